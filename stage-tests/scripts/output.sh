#!/usr/bin/env bash
# Output that is slow, full or closed, and signals that end a program before its output has gone.
# shellcheck source-path=SCRIPTDIR
. "$(dirname "$0")/preamble.bash"

lines 'import: system' 'write-file("ready", "")' 'for i from 1 to 100000 print("line ", i)' > many.plot
same "a non-blocking pipe" 100000 "$(
  { dd oflag=nonblock count=0 status=none; plot many.plot; touch ready; } | { await ready $$; sleep 0.5; wc -l; }
)"
plot eval 1 > /dev/full 2> errors
same "full output" "1 plot: error: cannot write the output: No space left on device" "$? $(cat errors)"
same "closed output" 1 "$(plot eval 1 >&- 2> /dev/null; echo $?)"
same "full errors" 1 "$(plot eval nope 2> /dev/full; echo $?)"
same "closed errors" 1 "$(plot eval nope 2>&-; echo $?)"

lines 'import: system' 'print("started")' 'write-file("ready", "")' 'while true false' > endless.plot
for signal in HUP INT TERM; do
  rm ready
  env --default-signal "$plot" endless.plot > kept &
  await ready $!
  kill -s $signal $!
  wait $! 2> /dev/null
  outcome="$? $(cat kept)"
  same $signal "$((128 + $(kill -l $signal))) started" "$outcome"
done
