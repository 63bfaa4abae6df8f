#include "command/table_rows.h"

#include <stdio.h>

#include "datasets/columns.h"
#include "text/quote.h"
#include "text/scanner.h"

sima_status sima_status_of_sql(sima_context *context, sqlite3 *db, int rc) {
  if (rc == SQLITE_OK || rc == SQLITE_ROW) return SIMA_OK;
  if (rc == SQLITE_DONE) return SIMA_DONE;
  // The message may quote the database, and so it is shown as any text from a file is.
  sima_buffer shown = {.context = context};
  bool is_latest = db && sqlite3_errcode(db) == rc;
  sima_append_shown(&shown, sima_bytes_of(is_latest ? sqlite3_errmsg(db) : sqlite3_errstr(rc)));
  if (shown.text.bytes) sima_describe_fault(context, 0, "%s", shown.text.bytes);
  sima_buffer_free(&shown);
  return rc == SQLITE_NOMEM ? SIMA_NO_MEMORY : SIMA_UNREADABLE;
}

static sima_status status_in_table(const sima_table_rows *table, int rc) {
  return sima_status_of_sql(table->rows.context, table->db, rc);
}

// `format` has one place for the table's name.
static sima_status prepare_on_table(const sima_table_rows *table, const char *format,
                                    sqlite3_stmt **query) {
  char *sql = sqlite3_mprintf(format, table->name);
  int rc = sql ? sqlite3_prepare_v2(table->db, sql, -1, query, NULL) : SQLITE_NOMEM;
  sqlite3_free(sql);
  return status_in_table(table, rc);
}

static sima_bytes text_in_column(sqlite3_stmt *query, int column) {
  const void *text = sqlite3_column_text(query, column);
  return (sima_bytes){text, (size_t)sqlite3_column_bytes(query, column)};
}

// A damaged page can hide rows from a scan, and raise no error there.
static sima_status check_pages(const sima_table_rows *table) {
  sqlite3_stmt *query = NULL;
  sima_status status = prepare_on_table(table, "PRAGMA quick_check(\"%w\")", &query);
  // An index may need a collation or a function that only its own program has.
  if (status == SIMA_UNREADABLE && sqlite3_errcode(table->db) == SQLITE_ERROR) return SIMA_OK;
  if (status == SIMA_OK) status = status_in_table(table, sqlite3_step(query));
  if (status == SIMA_OK && !sima_is_text(text_in_column(query, 0), "ok")) {
    status = SIMA_FAIL(table->rows.context, SIMA_UNREADABLE, 0,
                       "the database is damaged; PRAGMA integrity_check says where");
  }
  sqlite3_finalize(query);
  return status;
}

static sima_status start_scan(sima_table_rows *table) {
  sima_status status = check_pages(table);
  return status == SIMA_OK
             ? prepare_on_table(table, "SELECT * FROM \"%w\" NOT INDEXED", &table->query)
             : status;
}

static sima_status rewind_table(sima_dataset *rows) {
  sima_table_rows *table = (sima_table_rows *)rows;
  *table->current = rows;
  rows->line = 0;
  sqlite3_reset(table->query);
  return table->query ? SIMA_OK : start_scan(table);
}

static sima_status next_table_row(sima_dataset *rows) {
  sima_table_rows *table = (sima_table_rows *)rows;
  sima_status status = status_in_table(table, sqlite3_step(table->query));
  rows->line++;
  for (int column = 0; status == SIMA_OK && column < rows->width; column++) {
    sima_cell *cell = &rows->cells[column + 1];
    int type = sqlite3_column_type(table->query, column);
    cell->text.data = type == SQLITE_BLOB ? sqlite3_column_blob(table->query, column)
                                          : sqlite3_column_text(table->query, column);
    cell->text.size = (size_t)sqlite3_column_bytes(table->query, column);
    bool is_number = (type == SQLITE_INTEGER || type == SQLITE_FLOAT) && cell->text.data &&
                     !strchr(cell->text.data, 'I');  // JSON has no Inf
    cell->form = type == SQLITE_BLOB ? SIMA_BLOB_CELL
                 : is_number         ? SIMA_NUMBER_CELL
                                     : SIMA_BARE_CELL;
    if (!cell->text.data && sqlite3_errcode(table->db) == SQLITE_NOMEM) {
      status = status_in_table(table, SQLITE_NOMEM);
    }
  }
  return status;
}

static void describe_table(const sima_dataset *rows, sima_buffer *notes) {
  (void)rows, (void)notes;
}

// The transaction holds the rows still.
static sima_status confirm_table(sima_dataset *rows) {
  (void)rows;
  return SIMA_OK;
}

sima_status sima_open_table(sqlite3 *db, const char *name, sima_table_rows *table) {
  sima_dataset *rows = &table->rows;
  table->db = db;
  table->name = sqlite3_mprintf("%s", name);
  if (!table->name) return status_in_table(table, SQLITE_NOMEM);
  *rows = (sima_dataset){rows->context,     rewind_table,  next_table_row,
                         describe_table,    confirm_table, .table = sima_bytes_of(table->name),
                         .line_unit = "row"};
  snprintf(rows->subject, sizeof rows->subject, "the table %s", sima_quote_bytes(rows->table).text);
  sqlite3_stmt *query = NULL;
  sima_status status = prepare_on_table(table, "PRAGMA table_xinfo(\"%w\")", &query);
  while (status == SIMA_OK && (status = status_in_table(table, sqlite3_step(query))) == SIMA_OK) {
    enum { NAME = 1, HIDDEN = 6 };
    sima_bytes column = text_in_column(query, NAME);
    if (sqlite3_column_int(query, HIDDEN) == 1) continue;
    status = column.data ? sima_add_column(rows, column) : status_in_table(table, SQLITE_NOMEM);
  }
  sqlite3_finalize(query);
  if (status != SIMA_DONE) return status;
  return rows->width > 0 ? SIMA_OK : start_scan(table);  // which says that there is no such table
}

void sima_close_table(sima_table_rows *table) {
  sqlite3_finalize(table->query);
  sqlite3_free(table->name);
  sima_remove_columns(&table->rows);
}
