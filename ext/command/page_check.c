#include "command/page_check.h"

#include "datasets/columns.h"
#include "text/quote.h"
#include "text/scanner.h"

// A NULL table stands for all. Damage is a failure with the code SQLITE_CORRUPT.
static sima_status run_check(sima_sql *sql, const char *pragma, const char *table) {
  sqlite3_stmt *query = NULL;
  const char *finding = "";
  sima_stand_in_for_collations(sql);
  sima_status status =
      sima_prepare(sql, &query, table ? "PRAGMA main.%s(\"%w\")" : "PRAGMA main.%s", pragma, table);
  if (status == SIMA_OK) status = sima_next_result(sql, query);
  if (status == SIMA_OK) status = sima_column_text(sql, query, 0, &finding);
  bool is_sound = strcmp(finding, "ok") == 0;
  sqlite3_finalize(query);
  if (is_sound || (status != SIMA_OK && status != SIMA_DONE)) return status;
  return sima_status_of_sql(sql, SQLITE_CORRUPT);
}

// A check may need a function or a collation that only the database's own program has.
static sima_status check_or_warn(const sima_page_check *check, const char *pragma,
                                 const char *parts, const char *table) {
  sima_sql *sql = check->sql;
  sima_buffer *warnings = check->warnings;
  sima_status status = run_check(sql, pragma, table);
  if (status != SIMA_UNREADABLE) return status;
  if (sql->failure == SQLITE_CORRUPT) {
    return SIMA_FAIL(sql->context, status, 0,
                     "the database is damaged, as a check of the table %s found; PRAGMA "
                     "integrity_check says where",
                     sima_quote_bytes(sima_bytes_of(table)).text);
  }
  if (sql->failure != SQLITE_ERROR) return status;
  sima_print(warnings, "The %s of the table ", parts);
  sima_append_name(warnings, sima_bytes_of(table));
  const char *cause = sql->context->message;
  sima_print(warnings, " could not be checked, so damage could hide rows (%.*s).\n",
             (int)strcspn(cause, ";"), cause);
  return warnings->status;
}

// An older SQLite takes a name such as 2024_results for a number, and then checks every table. So
// that this is not done for each of many such names, the second starts one check of them all.
sima_status sima_check_pages_of_table(sima_page_check *check, const char *table) {
  if (strspn(table, "+-0123456789") > 0 && ++check->numbered_tables == 2) {
    sima_status status = run_check(check->sql, "quick_check", NULL);
    if (status == SIMA_NO_MEMORY) return status;
    check->all_are_sound = status == SIMA_OK;
  }
  return check->all_are_sound ? SIMA_OK : check_or_warn(check, "quick_check", "pages", table);
}

// Appends each root page that the query's program opens, with a comma before it. An authorizer
// would not hear of a table that is only joined with USING.
static sima_status list_roots(sima_sql *sql, sqlite3_stmt *query, sima_buffer *roots,
                              bool *has_virtual) {
  enum { OPCODE = 1, ROOT = 3 };
  sqlite3_stmt *program = NULL;
  sima_status status = sima_prepare(sql, &program, "EXPLAIN %s", sqlite3_sql(query));
  while (status == SIMA_OK && (status = sima_next_result(sql, program)) == SIMA_OK) {
    const char *opcode;
    status = sima_column_text(sql, program, OPCODE, &opcode);
    if (strcmp(opcode, "OpenRead") == 0 || strcmp(opcode, "ReopenIdx") == 0) {
      sima_print(roots, ",%u", (unsigned)sqlite3_column_int(program, ROOT));
    }
    *has_virtual |= strcmp(opcode, "VOpen") == 0;
  }
  sqlite3_finalize(program);
  return status == SIMA_DONE ? roots->status : status;
}

// A virtual table that the schema declares may keep its rows in any of the stored ones.
sima_status sima_check_pages_of_query(sima_page_check *check, sqlite3_stmt *query) {
  sima_sql *sql = check->sql;
  sima_buffer roots = {.context = sql->context};
  bool has_virtual = false;
  sqlite3_stmt *tables = NULL;
  sima_append_text(&roots, "1");
  sima_status status = list_roots(sql, query, &roots, &has_virtual);
  if (status == SIMA_OK) {
    status = sima_prepare(
        sql, &tables,
        "SELECT tbl_name, max(type = 'index') FROM sqlite_master WHERE rootpage IN (%s) OR (%d AND "
        "type = 'table' AND rootpage AND EXISTS (SELECT 1 FROM sqlite_master WHERE type = 'table' "
        "AND NOT ifnull(rootpage, 0))) GROUP BY tbl_name",
        roots.text.bytes, has_virtual);
  }
  while (status == SIMA_OK && (status = sima_next_result(sql, tables)) == SIMA_OK) {
    const char *table;
    status = sima_column_text(sql, tables, 0, &table);
    if (status == SIMA_OK) status = sima_check_pages_of_table(check, table);
    if (status == SIMA_OK && sqlite3_column_int(tables, 1)) {
      status = check_or_warn(check, "integrity_check", "indexes", table);
    }
  }
  sqlite3_finalize(tables);
  sima_buffer_free(&roots);
  return status == SIMA_DONE ? SIMA_OK : status;
}
