# awk -v order="FOLDER..." -f layers.awk FILE...   Fails if a file of core/ includes a header from a
# folder that comes later in the order than its own, or lies in a folder that is not in the order.
# It prints each module with those that it includes, for tsort to find a circle among them.

BEGIN {
  count = split(order, folders)
  for (i = 1; i <= count; i++) rank[folders[i]] = i
}

function refuse(fault) {
  print FILENAME ":" FNR ": " fault > "/dev/stderr"
  failed = 1
}

FNR == 1 {
  folder = split(FILENAME, path, "/") > 2 ? path[2] : ""
  if (FILENAME != "core/sima.h" && !(folder in rank)) refuse("its folder is not in docs/architecture.md")
}

/^#include <sqlite/ { refuse("the core must know nothing of SQLite") }

/^#include "/ && $2 != "\"sima.h\"" {
  split($2, included, /["\/.]/)
  print folder "/" substr(path[3], 1, index(path[3], ".") - 1), included[2] "/" included[3]
  if (!(included[2] in rank) || !(folder in rank) || rank[included[2]] > rank[folder]) {
    refuse(folder " may not include " $2)
  }
}

END { exit failed }
