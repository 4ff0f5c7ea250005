#!/usr/bin/env pwsh
# Builds the kernel, then starts the driver that runs the stages and leaves out/bin/plot.
Push-Location -LiteralPath $PSScriptRoot
try {
  if (-not (Get-Command dotnet -ErrorAction SilentlyContinue) -or -not $(dotnet --version *> $null; $LASTEXITCODE -eq 0)) {
    [Console]::Error.WriteLine('bootstrap: install the .NET 10 SDK from https://dotnet.microsoft.com/download and put dotnet on PATH')
    exit 1
  }
  $log = dotnet build kernel/Bootstrap --configuration Release --nologo --verbosity quiet --disable-build-servers 2>&1
  if ($LASTEXITCODE -ne 0) {
    [Console]::Error.WriteLine(($log + 'bootstrap: the kernel did not build') -join "`n")
    exit 1
  }
  dotnet out/dotnet/bin/Plot.Bootstrap/release/plot.dll bootstrap . @args
  exit $LASTEXITCODE
}
finally {
  Pop-Location
}
