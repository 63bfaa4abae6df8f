#include "calls/interrupt.h"

#include <sqlite3ext.h>
#include <stddef.h>
#include <string.h>

SQLITE_EXTENSION_INIT3

#define FIRST_VERSION 3041000

typedef int interrupt_test(sqlite3 *db);

// Older headers have no name for the routine. SQLite only ever appends to its table of routines, so
// an extension finds it by its distance from one that every supported version has.
#define ROUTINE_OFFSET \
  (offsetof(sqlite3_api_routines, filename_wal) + 18 * sizeof(interrupt_test *))

#if SQLITE_VERSION_NUMBER >= FIRST_VERSION
_Static_assert(offsetof(sqlite3_api_routines, is_interrupted) == ROUTINE_OFFSET, "it has moved");
#endif

bool sima_is_interrupted(void *db) {
  interrupt_test *routine = NULL;
#ifndef SQLITE_CORE
  if (sqlite3_libversion_number() >= FIRST_VERSION) {
    memcpy(&routine, (const char *)sqlite3_api + ROUTINE_OFFSET, sizeof routine);
  }
#elif SQLITE_VERSION_NUMBER >= FIRST_VERSION
  routine = sqlite3_is_interrupted;
#endif
  return routine && routine(db);
}
