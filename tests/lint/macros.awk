# awk -f macros.awk SOURCE... SCRIPT...   Fails if a script defines a SIMA_ macro, with a -D option,
# that no C source uses. The compiler takes such an option in silence, and it does nothing.

FILENAME ~ /\.(c|h|inc)$/ {
  sub(/\/\/.*/, "")
  count = split($0, words, /[^A-Za-z0-9_]+/)
  for (i = 1; i <= count; i++) used[words[i]] = 1
  next
}

{
  for (rest = $0; match(rest, /-D *SIMA_[A-Za-z0-9_]+/); rest = substr(rest, RSTART + RLENGTH)) {
    name = substr(rest, RSTART, RLENGTH)
    sub(/-D */, "", name)
    if (name in used) continue
    print FILENAME ":" FNR ": no source uses " name > "/dev/stderr"
    failed = 1
  }
}

END { exit failed }
