// What SQLite needs of a system, inside a web page: a clock and random bytes, which the page
// supplies. There are no files, so every database is in memory.
#include <sqlite3.h>
#include <stddef.h>

#include "page.h"

// The start of 1970, in milliseconds since Julian day 0.
#define UNIX_EPOCH 210866760000000

static int refuse_file(sqlite3_vfs *vfs, const char *name, sqlite3_file *file, int flags,
                       int *flags_out) {
  (void)vfs, (void)name, (void)flags, (void)flags_out;
  file->pMethods = NULL;
  return SQLITE_CANTOPEN;
}

static int refuse_path(sqlite3_vfs *vfs, const char *name, int size, char *path) {
  (void)vfs, (void)name, (void)size, (void)path;
  return SQLITE_CANTOPEN;
}

static int find_no_file(sqlite3_vfs *vfs, const char *name, int flags, int *found) {
  (void)vfs, (void)name, (void)flags;
  *found = 0;
  return SQLITE_OK;
}

static int get_random_bytes(sqlite3_vfs *vfs, int size, char *bytes) {
  (void)vfs;
  page_randomize(bytes, size);
  return size;
}

static int get_time(sqlite3_vfs *vfs, sqlite3_int64 *time) {
  (void)vfs;
  *time = UNIX_EPOCH + (sqlite3_int64)page_now();
  return SQLITE_OK;
}

int sqlite3_os_init(void) {
  static sqlite3_vfs vfs = {
      .iVersion = 2,
      .szOsFile = sizeof(sqlite3_file),
      .mxPathname = 512,
      .zName = "page",
      .xOpen = refuse_file,
      .xAccess = find_no_file,
      .xFullPathname = refuse_path,
      .xRandomness = get_random_bytes,
      .xCurrentTimeInt64 = get_time,
  };
  return sqlite3_vfs_register(&vfs, 1);
}

int sqlite3_os_end(void) {
  return SQLITE_OK;
}
