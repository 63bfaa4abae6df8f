// What the benchmark needs that is too slow in Tcl, or out of its reach.
//
//   noise(length, letters)   a seeded, uniformly random string on these ASCII letters
//   keep_memory_warm()       freed memory stays with the process from now on (glibc only)
#include <sqlite3ext.h>
#include <stdint.h>
#include <stdlib.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "entry_point.h"

SQLITE_EXTENSION_INIT1

static void noise(sqlite3_context *result, int count, sqlite3_value **arguments) {
  (void)count;
  int length = sqlite3_value_int(arguments[0]);
  const unsigned char *letters = sqlite3_value_text(arguments[1]);
  uint64_t choices = (uint64_t)sqlite3_value_bytes(arguments[1]);
  char *text = sqlite3_malloc(length + 1);
  if (!text) abort();
  uint64_t state = 1;
  for (int i = 0; i < length; i++) {
    state = state * 6364136223846793005U + 1442695040888963407U;
    text[i] = (char)letters[(state >> 32) * choices >> 32];
  }
  sqlite3_result_text(result, text, length, sqlite3_free);
}

static void keep_memory_warm(sqlite3_context *result, int count, sqlite3_value **arguments) {
  (void)result, (void)count, (void)arguments;
#ifdef __GLIBC__
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
#endif
}

SIMA_EXPORT int sqlite3_noise_init(sqlite3 *db, char **error, const sqlite3_api_routines *api);
SIMA_EXPORT int sqlite3_noise_init(sqlite3 *db, char **error, const sqlite3_api_routines *api) {
  SQLITE_EXTENSION_INIT2(api)
  (void)error;
  sqlite3_create_function(db, "keep_memory_warm", 0, SQLITE_UTF8, 0, keep_memory_warm, 0, 0);
  return sqlite3_create_function(db, "noise", 2, SQLITE_UTF8, 0, noise, 0, 0);
}
