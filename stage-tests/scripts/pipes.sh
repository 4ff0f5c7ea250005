#!/usr/bin/env bash
# A pipe can be read only once, so the cache must not look into it.
# shellcheck source-path=SCRIPTDIR
. "$(dirname "$0")/preamble.bash"

lines 'print("file")' > file.plot
same "a file" file "$(plot /dev/stdin < file.plot 2>&1)"
for word in one two; do
  same "a pipe at that path" $word "$(lines "print(\"$word\")" | plot /dev/stdin 2>&1)"
done

lines 'import: part' 'print(n)' > main.plot
lines 'export: def n = 1' > part.plot
same "an import" 1 "$(plot main.plot 2>&1)"
rm part.plot
mkfifo part.plot
lines 'export: def n = 2' > part.plot &
same "an import from a FIFO" 2 "$(plot main.plot 2>&1)"
