#!/bin/sh
# verify.sh FILE [ARRAY_COLUMN [STRING_COLUMN]]   Runs `sima verify` on a file.
#
# It exits with 1 if a row is bad, and with 2 if the file cannot be read or has no rows. If SIMA
# names the extension, the command that was built or installed with it is used.
here=$(dirname "$(readlink -f "$0" 2>/dev/null || echo "$0")")
installed="$here/../build/bin" # make install changes this line
beside=$(dirname "${SIMA:-$installed}")
PATH="${SIMA:+$beside/bin:$beside/../bin:}$installed:$here/../../bin:$PATH"

command -v sima >/dev/null || { echo "verify.sh: run 'make command' first" >&2 && exit 2; }
[ -n "${1:-}" ] || { echo 'Name the file to check: verify.sh arrays.csv' >&2 && exit 2; }
file=$1
set -- verify --array="${2:-}" --string="${3:-}"
sima "$@" -- "$file"
status=$?
[ $status = 1 ] && [ -f "$file" ] && sima "$@" --json -- "$file" | grep -q ',"rows":0,' && exit 2
exit $status
