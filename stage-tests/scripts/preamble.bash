# Each script starts with this, and takes the compiler's path. It works in a new folder, and fails if any `same` did.
set -u
plot=$(realpath "$1")
work=$(mktemp -d)
failed=0
finish() {
  local status=$?
  rm -rf "$work"
  exit $((failed ? 1 : status))
}
trap finish EXIT
cd "$work" || exit 2
export PLOT_CACHE=$work/cache
unset PLOT_PATH NO_COLOR

# same LABEL EXPECTED ACTUAL
same() {
  [ "$2" = "$3" ] || { printf '%s: expected %q, got %q\n' "$1" "$2" "$3"; failed=1; }
}

lines() { printf '%s\n' "$@"; }

plot() { "$plot" "$@"; }

# await FILE PID waits for a file to appear, unless the process that is to make it ends.
await() {
  while [ ! -e "$1" ] && kill -0 "$2" 2> /dev/null; do sleep 0.05; done
}
