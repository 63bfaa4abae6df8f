// The least that any function must do for a long input.
//
//   floor_of(value, size)   reads every byte of an ASCII value, and writes a text of this size
#include <sqlite3ext.h>
#include <stdlib.h>
#include <string.h>

#include "calls/huge_pages.h"
#include "entry_point.h"

SQLITE_EXTENSION_INIT1

// It takes its memory as the extension does, so that the two wait alike for fresh pages.
static void floor_of(sqlite3_context *result, int count, sqlite3_value **arguments) {
  (void)count;
  const void *bytes = sqlite3_value_blob(arguments[0]);
  if (memchr(bytes, 0xFF, (size_t)sqlite3_value_bytes(arguments[0]))) abort();
  size_t size = (size_t)sqlite3_value_int64(arguments[1]);
  char *text = sima_advise_huge_pages(sqlite3_malloc64(size + 1), size + 1);
  if (!text) abort();
  memset(text, 'a', size);
  sqlite3_result_text64(result, text, size, sqlite3_free, SQLITE_UTF8);
}

SIMA_EXPORT int sqlite3_floor_init(sqlite3 *db, char **error, const sqlite3_api_routines *api);
SIMA_EXPORT int sqlite3_floor_init(sqlite3 *db, char **error, const sqlite3_api_routines *api) {
  SQLITE_EXTENSION_INIT2(api)
  (void)error;
  return sqlite3_create_function(db, "floor_of", 2, SQLITE_UTF8, 0, floor_of, 0, 0);
}
