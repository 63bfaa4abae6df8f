# awk -f amalgamate.awk FILE...   Joins C files into one, with the project's headers in place.
# A header goes in once; a .inc file goes in wherever it is included.

function locate(name,    line) {
  if (("core/" name) in emitted) return "core/" name
  if ((getline line < ("core/" name)) < 0) return "ext/" name
  close("core/" name)
  return "core/" name
}

function emit(path,    line) {
  if (path in emitted && path !~ /\.inc$/) return
  emitted[path] = 1
  print "// ==== " path
  while ((getline line < path) > 0) {
    if (line ~ /^#include "/) {
      gsub(/^#include "|".*/, "", line)
      emit(locate(line))
    } else if (line ~ /^#include </) {
      print "SIMA_END_HIDDEN\n" line "\nSIMA_BEGIN_HIDDEN"
    } else if (line !~ /^SQLITE_EXTENSION_INIT[13]$/) {
      print line
    }
  }
  close(path)
}

BEGIN {
  print "// sqlite-sima in one file. It is generated: edit the sources instead."
  print "#include <sqlite3ext.h>"
  print "#ifndef SQLITE_CORE"
  print "static SQLITE_EXTENSION_INIT1"
  print "#endif"
  print ""
  print "// A loadable extension exports nothing of its own but the entry point."
  print "#if defined(__GNUC__) && !defined(SQLITE_CORE) && !defined(_WIN32)"
  print "#define SIMA_BEGIN_HIDDEN _Pragma(\"GCC visibility push(hidden)\")"
  print "#define SIMA_END_HIDDEN _Pragma(\"GCC visibility pop\")"
  print "#else"
  print "#define SIMA_BEGIN_HIDDEN"
  print "#define SIMA_END_HIDDEN"
  print "#endif"
  print "SIMA_BEGIN_HIDDEN"
  for (i = 1; i < ARGC; i++) emit(ARGV[i])
  print "SIMA_END_HIDDEN"
}
