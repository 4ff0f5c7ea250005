#!/usr/bin/env bash
# Links and locks mean to plot what they mean to other programs.
# shellcheck source-path=SCRIPTDIR
. "$(dirname "$0")/preamble.bash"

mkdir -p real/sub
ln -s real/sub link
ln -s nowhere dangling
lines right > real/f.txt
lines wrong > f.txt
cat > real/main.plot <<'P'
import: system
write(read-file("link/../f.txt"))
write-file("link/../made", "")
print(map(file-exists?, ["real/made", "link/../made", "dangling", "missing/../f.txt", "link"]))
P
expected=$(lines right '[true, true, false, false, false]')
same links "$expected" "$(plot link/../main.plot 2>&1)"
same locks "$expected" "$(flock real/main.plot flock real/f.txt flock real/made "$plot" link/../main.plot 2>&1)"

# An editor's lock, a link to nowhere, a FIFO, and a link that leads back up.
mkdir p
lines 'import: testing' 'deftest "a"' '  check 1 = 1' | tee p/a.plot > p/b.plot
ln -s user@host.123 'p/.#a.plot'
ln -s nowhere p/gone.plot
mkfifo p/pipe.plot
ln -s . p/again
expected=$(lines 'p/a.plot: 1 passed' 'p/b.plot: 1 passed' '2 files, all passed')
same "test, started by dotnet" "$expected" "$(dotnet "$plot.dll" test p 2>&1)"
same "check, started by dotnet" 0 "$(dotnet "$plot.dll" check p 2>&1; echo $?)"
