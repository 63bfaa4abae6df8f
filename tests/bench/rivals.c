// libdivsufsort and zlib, as the benchmark's rivals.
//
//   divsufsort(string)         sorts the suffixes of the string's bytes, and gives only the first
//   divsufsort_array(string)   the whole suffix array, as suffix_array writes it
//   inflated_size(blob)        inflates one gzip member, and keeps nothing of it
#include <divsufsort.h>
#include <sqlite3ext.h>
#include <stdlib.h>
#include <zlib.h>

#include "entry_point.h"

SQLITE_EXTENSION_INIT1

// The start of each suffix, from 0, for the caller to free. The string is not empty.
static saidx_t *sorted_suffixes(sqlite3_value *string) {
  const sauchar_t *letters = sqlite3_value_blob(string);
  int length = sqlite3_value_bytes(string);
  saidx_t *starts = sqlite3_malloc64((size_t)length * sizeof *starts);
  if (!starts || divsufsort(letters, starts, length) != 0) abort();
  return starts;
}

static void first_suffix(sqlite3_context *result, int count, sqlite3_value **arguments) {
  (void)count;
  saidx_t *starts = sorted_suffixes(arguments[0]);
  sqlite3_result_int(result, starts[0] + 1);
  sqlite3_free(starts);
}

static void all_suffixes(sqlite3_context *result, int count, sqlite3_value **arguments) {
  (void)count;
  saidx_t *starts = sorted_suffixes(arguments[0]);
  sqlite3_str *json = sqlite3_str_new(NULL);
  for (int i = 0; i < sqlite3_value_bytes(arguments[0]); i++) {
    sqlite3_str_appendf(json, "%c%d", i ? ',' : '[', starts[i] + 1);
  }
  sqlite3_str_appendall(json, "]");
  sqlite3_result_text(result, sqlite3_str_finish(json), -1, sqlite3_free);
  sqlite3_free(starts);
}

static void inflated_size(sqlite3_context *result, int count, sqlite3_value **arguments) {
  (void)count;
  Bytef chunk[16384];
  z_stream stream = {.next_in = (Bytef *)sqlite3_value_blob(arguments[0]),
                     .avail_in = (uInt)sqlite3_value_bytes(arguments[0])};
  for (int rc = inflateInit2(&stream, 16 + MAX_WBITS); rc == Z_OK;
       rc = inflate(&stream, Z_NO_FLUSH)) {
    stream.next_out = chunk;
    stream.avail_out = sizeof chunk;
  }
  sqlite3_result_int64(result, (sqlite3_int64)stream.total_out);
  inflateEnd(&stream);
}

SIMA_EXPORT int sqlite3_rivals_init(sqlite3 *db, char **error, const sqlite3_api_routines *api);
SIMA_EXPORT int sqlite3_rivals_init(sqlite3 *db, char **error, const sqlite3_api_routines *api) {
  SQLITE_EXTENSION_INIT2(api)
  (void)error;
  sqlite3_create_function(db, "inflated_size", 1, SQLITE_UTF8, 0, inflated_size, 0, 0);
  sqlite3_create_function(db, "divsufsort", 1, SQLITE_UTF8, 0, first_suffix, 0, 0);
  return sqlite3_create_function(db, "divsufsort_array", 1, SQLITE_UTF8, 0, all_suffixes, 0, 0);
}
