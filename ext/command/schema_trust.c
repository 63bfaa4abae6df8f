// An untrusted schema may use only what SQLite marks as innocuous. Some versions, such as 3.40,
// left that mark off their JSON functions, and no call can add it. There, a schema that mentions
// JSON is trusted, but only once all else that is not harmless has been replaced by something that
// refuses.
#include "command/schema_trust.h"

#include <stdbool.h>
#include <stddef.h>

#include "entry_point.h"

#define TEXT_OF(number) #number
#define LACKS(flag) "NOT flags & " TEXT_OF(flag)
#define IS_JSON "(name GLOB 'json*' OR name GLOB '->*')"

static const char unmarked_json[] =
    "SELECT 1 FROM pragma_function_list WHERE " LACKS(SQLITE_INNOCUOUS) " AND " IS_JSON;

// A table has no count of arguments. The modules that stay are innocuous in a current SQLite.
static const char risky_names[] = "SELECT name, narg FROM pragma_function_list WHERE " LACKS(
    SQLITE_INNOCUOUS) " AND NOT " IS_JSON
                      " UNION ALL SELECT 'pragma_' || name, NULL FROM pragma_pragma_list"
                      " UNION ALL SELECT name, NULL FROM pragma_module_list WHERE name NOT IN"
                      " ('fts3', 'fts4', 'fts5', 'geopoly', 'json_each', 'json_tree', 'rtree', "
                      "'rtree_i32')";

static int find_row(sqlite3 *db, const char *text, bool *is_found) {
  sqlite3_stmt *query = NULL;
  int rc = sqlite3_prepare_v2(db, text, -1, &query, NULL);
  if (rc != SQLITE_OK) return rc;
  *is_found = sqlite3_step(query) == SQLITE_ROW;
  return sqlite3_finalize(query);
}

static void refuse_call(sqlite3_context *call, int count, sqlite3_value **arguments) {
  (void)count, (void)arguments;
  sqlite3_result_error(call, "unsafe use of a function", -1);
}

static int refuse_table(sqlite3 *db, void *owner, int count, const char *const *arguments,
                        sqlite3_vtab **table, char **error) {
  (void)db, (void)owner, (void)count, (void)table;
  *error = sqlite3_mprintf("unsafe use of virtual table \"%s\"", arguments[0]);
  return *error ? SQLITE_ERROR : SQLITE_NOMEM;
}

static int replace_risky_names(sqlite3 *db, sqlite3 *plain) {
  static const sqlite3_module refusal = {.xCreate = refuse_table, .xConnect = refuse_table};
  sqlite3_stmt *query = NULL;
  int rc = sqlite3_prepare_v2(plain, risky_names, -1, &query, NULL);
  while (rc == SQLITE_OK && sqlite3_step(query) == SQLITE_ROW) {
    const char *name = (const char *)sqlite3_column_text(query, 0);
    if (!name) {
      rc = SQLITE_NOMEM;
    } else if (sqlite3_column_type(query, 1) == SQLITE_NULL) {
      rc = sqlite3_create_module(db, name, &refusal, NULL);
    } else {
      rc = sqlite3_create_function(db, name, sqlite3_column_int(query, 1),
                                   SQLITE_UTF8 | SQLITE_DIRECTONLY, NULL, refuse_call, NULL, NULL);
    }
  }
  int last = sqlite3_finalize(query);
  return rc == SQLITE_OK ? last : rc;
}

// The lists come from an empty database, where no table can stand in for them. A SQLite that is
// built without them trusts nothing.
static int allow_json(sqlite3 *db, bool *must_trust) {
  sqlite3 *plain = NULL;
  int rc = sqlite3_open(":memory:", &plain);
  if (rc == SQLITE_OK) rc = find_row(plain, unmarked_json, must_trust);
  if (rc == SQLITE_OK && *must_trust) rc = replace_risky_names(db, plain);
  sqlite3_close(plain);
  *must_trust &= rc == SQLITE_OK;
  return rc == SQLITE_ERROR ? SQLITE_OK : rc;
}

// To load a schema runs none of it, and SQLite asks again about each call that it compiles.
int sima_begin_untrusted(sqlite3 *db) {
  bool mentions_json = false;
  bool must_trust = false;
  sqlite3_db_config(db, SQLITE_DBCONFIG_DEFENSIVE, 1, NULL);
  sqlite3_db_config(db, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 1, NULL);
  int rc = sqlite3_sima_init(db, NULL, NULL);
  if (rc == SQLITE_OK) {
    rc =
        sqlite3_exec(db, "PRAGMA cell_size_check = ON; PRAGMA ignore_check_constraints = ON; BEGIN",
                     NULL, NULL, NULL);
  }
  if (rc == SQLITE_OK) {
    rc = find_row(db, "SELECT 1 FROM sqlite_master WHERE sql LIKE '%json%' OR sql LIKE '%->%'",
                  &mentions_json);
  }
  if (rc == SQLITE_OK && mentions_json) rc = allow_json(db, &must_trust);
  sqlite3_db_config(db, SQLITE_DBCONFIG_TRUSTED_SCHEMA, (int)must_trust, NULL);
  return rc;
}
