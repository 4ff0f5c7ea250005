#!/usr/bin/env bash
# The usual environment variables.
# shellcheck source-path=SCRIPTDIR
. "$(dirname "$0")/preamble.bash"

colored() { script -qc "env TERM=xterm $1 '$plot' eval nope" /dev/null < /dev/null | grep -c '\[1;31m'; }
same "an empty NO_COLOR" 1 "$(colored NO_COLOR=)"
same NO_COLOR 0 "$(colored NO_COLOR=1)"
same "a dumb terminal" 0 "$(colored TERM=dumb)"

mkdir home
lines 'print(1)' > a.plot
env -u PLOT_CACHE HOME="$work/home" XDG_CACHE_HOME=relative "$plot" a.plot > /dev/null
same "a relative XDG_CACHE_HOME" ./home/.cache/plot "$(find . -name plot)"

# .NET ignores this setting in that file, so it would only mislead.
same "a young generation's size" 0 "$(grep -ci Gen0Size "$plot.runtimeconfig.json")"
