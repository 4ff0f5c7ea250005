#!/bin/sh
# Builds the kernel, then starts the driver that runs the stages and leaves out/bin/plot.
set -eu
cd -- "$(dirname -- "$0")"
if ! dotnet --version >/dev/null 2>&1; then
  echo "bootstrap: install the .NET 10 SDK from https://dotnet.microsoft.com/download and put dotnet on PATH" >&2
  exit 1
fi
if ! log=$(dotnet build kernel/Bootstrap --configuration Release --nologo --verbosity quiet --disable-build-servers 2>&1); then
  printf '%s\nbootstrap: the kernel did not build\n' "$log" >&2
  exit 1
fi
exec dotnet out/dotnet/bin/Plot.Bootstrap/release/plot.dll bootstrap . "$@"
