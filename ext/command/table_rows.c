// A table of a SQLite database as a dataset. The database is only read, and is not trusted.
#include <stdio.h>

#include "command/source.h"
#include "datasets/columns.h"
#include "entry_point.h"
#include "text/quote.h"

#define MILLISECONDS_FOR_A_LOCK 2000

// A database from a pipe has no log beside it, so it is marked as one that keeps none.
static int open_copy(sima_content *content, sqlite3 **db, bool *lacks_log) {
  enum { WRITE_VERSION = 18, READ_VERSION = 19, WITH_LOG = 2, WITHOUT_LOG = 1 };
  if (content->size > READ_VERSION && content->bytes[READ_VERSION] == WITH_LOG) {
    content->bytes[WRITE_VERSION] = content->bytes[READ_VERSION] = WITHOUT_LOG;
    *lacks_log = true;
  }
  int rc = sqlite3_open(":memory:", db);
  sqlite3_int64 size = (sqlite3_int64)content->size;
  return rc != SQLITE_OK ? rc
                         : sqlite3_deserialize(*db, "main", content->bytes, size, size,
                                               SQLITE_DESERIALIZE_READONLY);
}

// The dot keeps a name such as file:x or :memory: from meaning something else.
static int open_in_place(const char *name, sqlite3 **db) {
  char *path = sqlite3_mprintf("%s%s", *name == '/' ? "" : "./", name);
  int rc = path ? sqlite3_open_v2(path, db, SQLITE_OPEN_READONLY, NULL) : SQLITE_NOMEM;
  sqlite3_free(path);
  return rc;
}

static int connect_read_only(const char *name, sima_content *content, sima_queried_rows *table) {
  sqlite3 **db = &table->db;
  int rc = content->is_mapped ? open_in_place(name, db) : open_copy(content, db, &table->lacks_log);
  if (rc != SQLITE_OK) return rc;
  sqlite3_db_config(*db, SQLITE_DBCONFIG_DEFENSIVE, 1, NULL);
  sqlite3_db_config(*db, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, NULL);
  sqlite3_busy_timeout(*db, MILLISECONDS_FOR_A_LOCK);
  rc = sqlite3_sima_init(*db, NULL, NULL);
  if (rc != SQLITE_OK) return rc;
  return sqlite3_exec(*db,
                      "PRAGMA cell_size_check = ON; PRAGMA ignore_check_constraints = ON; BEGIN",
                      NULL, NULL, NULL);
}

// `format` may have one place for the table's name.
static sima_status prepare_on_table(sima_queried_rows *table, const char *format) {
  sqlite3_finalize(table->query);
  table->query = NULL;
  char *sql = sqlite3_mprintf(format, table->table);
  int rc = sql ? sqlite3_prepare_v2(table->db, sql, -1, &table->query, NULL) : SQLITE_NOMEM;
  sqlite3_free(sql);
  return sima_status_of_sql(table, rc);
}

static sima_bytes text_in_column(sqlite3_stmt *query, int column) {
  const void *text = sqlite3_column_text(query, column);
  return (sima_bytes){text, (size_t)sqlite3_column_bytes(query, column)};
}

// Finds the one stored table that has a column of arrays. A view could run for ever, and so it is
// read only when it is named.
static sima_status find_table(sima_queried_rows *table, const sima_column_names *chosen) {
  sima_status status = prepare_on_table(table,
                                        "SELECT t.name, c.name FROM (SELECT name FROM "
                                        "sqlite_master WHERE type = 'table' AND rootpage "
                                        "LIMIT -1) AS t, pragma_table_xinfo(t.name) AS c");
  sima_name_list tables = {0};
  while (status == SIMA_OK) {
    status = sima_status_of_sql(table, sqlite3_step(table->query));
    if (status != SIMA_OK) break;
    sima_bytes name = text_in_column(table->query, 0);
    if (sima_role_of(text_in_column(table->query, 1), chosen) != SIMA_ARRAY_COLUMN) continue;
    if (table->table && sima_is_text(name, table->table)) continue;
    sima_list_name(&tables, name);
    sqlite3_free(table->table);
    table->table = sqlite3_mprintf("%s", name.data);
    if (!table->table) status = sima_status_of_sql(table, SQLITE_NOMEM);
  }
  if (status != SIMA_DONE || tables.count == 1) return status == SIMA_DONE ? SIMA_OK : status;
  if (tables.count > 1) {
    return SIMA_FAIL(table->rows.context, SIMA_UNREADABLE, 0,
                     "several tables have a column of arrays: %s; name one with --table",
                     tables.text);
  }
  return SIMA_FAIL(table->rows.context, SIMA_UNREADABLE, 0,
                   "no table has a column of arrays; name the column with --array, or a view with "
                   "--table");
}

// A damaged page can hide rows from a scan, and raise no error there.
static sima_status check_pages(sima_queried_rows *table) {
  sima_status status = prepare_on_table(table, "PRAGMA quick_check(\"%w\")");
  // An index may need a collation or a function that only its own program has.
  if (status == SIMA_UNREADABLE && sqlite3_errcode(table->db) == SQLITE_ERROR) return SIMA_OK;
  if (status == SIMA_OK) status = sima_status_of_sql(table, sqlite3_step(table->query));
  if (status != SIMA_OK || sima_is_text(text_in_column(table->query, 0), "ok")) return status;
  return SIMA_FAIL(table->rows.context, SIMA_UNREADABLE, 0,
                   "the database is damaged; PRAGMA integrity_check says where");
}

static sima_status rewind_table(sima_dataset *rows) {
  sqlite3_reset(((sima_queried_rows *)rows)->query);
  rows->line = 0;
  return SIMA_OK;
}

static sima_status next_table_row(sima_dataset *rows) {
  sima_queried_rows *table = (sima_queried_rows *)rows;
  sima_status status = sima_status_of_sql(table, sqlite3_step(table->query));
  rows->line++;
  for (int column = 0; status == SIMA_OK && column < rows->width; column++) {
    sima_cell *cell = &rows->cells[column + 1];
    int type = sqlite3_column_type(table->query, column);
    cell->form = type == SQLITE_BLOB ? SIMA_BLOB_CELL : SIMA_BARE_CELL;
    cell->text.data = type == SQLITE_BLOB ? sqlite3_column_blob(table->query, column)
                                          : sqlite3_column_text(table->query, column);
    cell->text.size = (size_t)sqlite3_column_bytes(table->query, column);
    if (!cell->text.data && sqlite3_errcode(table->db) == SQLITE_NOMEM) {
      status = sima_status_of_sql(table, SQLITE_NOMEM);
    }
  }
  return status;
}

static sima_quote quoted_name(const sima_queried_rows *table) {
  return sima_quote_bytes(sima_bytes_of(table->table ? table->table : ""));
}

static sima_status count_tables(sima_queried_rows *table) {
  sima_status status =
      prepare_on_table(table,
                       "SELECT count(*) FROM sqlite_master WHERE type = 'table' AND name NOT GLOB "
                       "'sqlite_*' AND name != %Q COLLATE NOCASE");
  if (status == SIMA_OK) status = sima_status_of_sql(table, sqlite3_step(table->query));
  if (status == SIMA_OK) table->other_tables = sqlite3_column_int(table->query, 0);
  return status;
}

static void describe_table(const sima_dataset *rows, sima_buffer *notes) {
  const sima_queried_rows *table = (const sima_queried_rows *)rows;
  sima_print(notes, "Read the table %s", quoted_name(table).text);
  if (table->other_tables > 0) sima_print(notes, ", and left %d more unread", table->other_tables);
  sima_append_text(notes, ".\n");
  if (!table->lacks_log) return;
  sima_append_text(
      notes,
      "The database came through a pipe, without any rows that are still in its -wal file.\n");
}

sima_status sima_open_table(const char *name, sima_content *content, const sima_command *command,
                            sima_queried_rows *table) {
  sima_dataset *rows = &table->rows;
  *rows = (sima_dataset){rows->context, rewind_table, next_table_row, describe_table,
                         .line_unit = "row"};
  int rc = connect_read_only(name, content, table);
  if (rc == SQLITE_OK && command->table) {
    table->table = sqlite3_mprintf("%s", command->table);
    if (!table->table) rc = SQLITE_NOMEM;
  }
  sima_status status = sima_status_of_sql(table, rc);
  if (status == SIMA_OK && !command->table) status = find_table(table, &command->choices.names);
  if (status == SIMA_OK) status = count_tables(table);
  if (status == SIMA_OK) status = check_pages(table);
  if (status == SIMA_OK) status = prepare_on_table(table, "SELECT * FROM \"%w\" NOT INDEXED");
  for (int i = 0; status == SIMA_OK && i < sqlite3_column_count(table->query); i++) {
    const char *column = sqlite3_column_name(table->query, i);
    status = column ? sima_add_column(rows, sima_bytes_of(column))
                    : sima_status_of_sql(table, SQLITE_NOMEM);
  }
  if (status != SIMA_OK) return status;
  char subject[sizeof "the table " + sizeof(sima_quote)];
  snprintf(subject, sizeof subject, "the table %s", quoted_name(table).text);
  return sima_choose_columns(rows, &command->choices, subject);
}
