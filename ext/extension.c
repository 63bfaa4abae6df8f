// The entry point: it registers every function and table.
//
//   .load build/sima
//   SELECT cover_array('abaababa');         -- [0,0,0,0,0,3,0,3]
//   SELECT sima_infer('0 0 0 0 0 3 0 3');   -- abaababa
#include "entry_point.h"
#include "functions/functions.h"
#include "tables/tables.h"

SQLITE_EXTENSION_INIT1

// The first version with SQLITE_INNOCUOUS.
#define OLDEST_SQLITE 3031000

static const sima_function functions[] = {
    // name, least and most arguments, whether the result is JSON, implementation
    {"sima_version", 0, 0, false, sima_sql_version},
    {"cover_array", 1, 2, true, sima_sql_cover_array},
    {"border_array", 1, 1, true, sima_sql_border_array},
    {"prefix_array", 1, 1, true, sima_sql_prefix_array},
    {"fibonacci_word", 1, 1, false, sima_sql_fibonacci_word},
    {"sima_infer", 1, 2, false, sima_sql_infer},
    {"sima_infer_published", 1, 1, false, sima_sql_infer_published},
    {"sima_infer_generic", 1, 1, false, sima_sql_infer_generic},
    {"border_infer", 1, 2, false, sima_sql_border_infer},
    {"prefix_infer", 1, 2, false, sima_sql_prefix_infer},
    {"cover_convert", 2, 2, true, sima_sql_cover_convert},
    {"cover_graph", 1, 2, false, sima_sql_cover_graph},
    {"sima_valid", 1, 2, false, sima_sql_valid},
    {"sima_error", 1, 2, false, sima_sql_error},
    {"sima_verify", 2, 3, false, sima_sql_verify},
    {"sima_info", 1, 1, true, sima_sql_info},
};

static const sima_table *const tables[] = {
    &sima_table_components, &sima_table_edges,   &sima_table_trace, &sima_table_generator,
    &sima_table_covers,     &sima_table_strings, &sima_table_fasta,
};

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

// Returns the first failure. When removing, it goes on past one.
static int register_all(sqlite3 *db, bool add) {
  int rc = SQLITE_OK;
  for (size_t i = 0; i < COUNT_OF(functions) && (rc == SQLITE_OK || !add); i++) {
    rc = sima_register_function(db, &functions[i], add);
    // SQLite replaces no function while a statement runs. If the first is there, so are the rest.
    if (rc == SQLITE_BUSY && i == 0) return SQLITE_OK;
  }
  for (size_t i = 0; i < COUNT_OF(tables) && (rc == SQLITE_OK || !add); i++) {
    rc = sima_register_table(db, tables[i], add);
  }
  return rc;
}

SIMA_EXPORT int sqlite3_sima_init(sqlite3 *db, char **error, const sqlite3_api_routines *api) {
  SQLITE_EXTENSION_INIT2(api)
  if (sqlite3_libversion_number() < OLDEST_SQLITE) {
    if (error) {
      *error = sqlite3_mprintf("sima needs SQLite 3.31 or later, not %s", sqlite3_libversion());
    }
    return SQLITE_ERROR;
  }
  int rc = register_all(db, true);
  // SQLite unloads an extension that fails, so nothing may be left pointing into it.
  if (rc != SQLITE_OK) register_all(db, false);
  return rc;
}

#ifndef SQLITE_CORE
// The name that SQLite tries before it guesses one from the file's, so the file can be renamed.
SIMA_EXPORT int sqlite3_extension_init(sqlite3 *db, char **error, const sqlite3_api_routines *api);
SIMA_EXPORT int sqlite3_extension_init(sqlite3 *db, char **error, const sqlite3_api_routines *api) {
  return sqlite3_sima_init(db, error, api);
}
#endif
