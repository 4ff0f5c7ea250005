#!/usr/bin/env bash
# read-line decodes as read-file does, whatever the locale.
# shellcheck source-path=SCRIPTDIR
. "$(dirname "$0")/preamble.bash"

cat > lines.plot <<'P'
import: system
def attempt() try read-line() on e is io-error e.message
print(for s = attempt() then attempt(), while s collect s)
P
reads() { same "$1" "$3" "$(printf '%b' "$2" | LC_ALL=en_US.ISO-8859-1 plot lines.plot 2>&1)"; } 2> /dev/null
reads "line ends" 'caf\xc3\xa9\r\n\rb\nc' '["café", "", "b", "c"]'
reads "a mark" '\xef\xbb\xbf12\n' '["12"]'
reads UTF-16 '\xff\xfe1\0\x0a\x01\r\0\n\x002\0' '["1Ċ", "2"]'
reads UTF-32 '\0\0\xfe\xff\0\0\0a\0\0\0\n' '["a"]'
reads "a bad byte" 'a\ncaf\xe9\n\xef\xbf\xbd\n' \
  '["a", "standard input is not valid UTF-8 at line 2, column 4; save it as UTF-8", "�"]'
same "a long line" 200005 "$(head -c 200000 /dev/zero | tr '\0' x | plot lines.plot | wc -c)"
same "closed input" '[]' "$(plot lines.plot <&- 2>&1)"

# The second line comes only when the first has been read. dd leaves the pipe non-blocking.
lines 'import: system' 'write-file("ready", read-line())' 'print(read-line())' > slow.plot
same "non-blocking input" b "$(
  { lines a; await ready $$; sleep 0.2; lines b; } | { dd iflag=nonblock count=0 status=none; plot run --interpret slow.plot 2>&1; touch ready; }
)"
