# Sourced by the scripts that time whole jobs. It builds hpbench first, so that no timing includes that.
hpbench=$(dirname "${BASH_SOURCE[0]}")/../bin/hpbench
"$hpbench" --version >/dev/null
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Prints a command's wall time, or its messages if it fails.
seconds() {
  local TIMEFORMAT=${format:-%R} LC_NUMERIC=C
  { time "$@" >/dev/null 2>"$work/messages"; } 2>&1 || {
    cat "$work/messages" >&2
    return 1
  }
}
