#include "command/source.h"

#include "datasets/columns.h"
#include "text/quote.h"

sima_status sima_status_of_sql(const sima_queried_rows *queried, int rc) {
  if (rc == SQLITE_OK || rc == SQLITE_ROW) return SIMA_OK;
  if (rc == SQLITE_DONE) return SIMA_DONE;
  // The message may quote the database, and so it is shown as any text from a file is.
  sima_buffer shown = {.context = queried->rows.context};
  bool is_latest = queried->db && sqlite3_errcode(queried->db) == rc;
  sima_append_shown(&shown,
                    sima_bytes_of(is_latest ? sqlite3_errmsg(queried->db) : sqlite3_errstr(rc)));
  if (shown.text.bytes) sima_describe_fault(shown.context, 0, "%s", shown.text.bytes);
  sima_buffer_free(&shown);
  return rc == SQLITE_NOMEM ? SIMA_NO_MEMORY : SIMA_UNREADABLE;
}

sima_status sima_source_open(sima_context *context, const char *name, const sima_command *command,
                             sima_source *source) {
  static const char signature[] = "SQLite format 3";
  source->rows = &source->queried.rows;
  source->queried.rows.context = source->csv.rows.context = context;
  sima_status status = sima_load_content(context, name, &source->content);
  if (status != SIMA_OK) return status;
  sima_bytes content = {source->content.bytes, source->content.size};
  if (content.size >= sizeof signature && memcmp(content.data, signature, sizeof signature) == 0) {
    return sima_open_table(name, &source->content, command, &source->queried);
  }
  if (command->table) {
    return SIMA_FAIL(context, SIMA_REFUSED, 0, "--table is given, but this is no SQLite database");
  }
  status = sima_claims_start(context, content, &command->choices, &source->csv);
  if (source->csv.header.is_json) return sima_open_json(content, command, &source->queried);
  source->rows = &source->csv.rows;
  return status;
}

void sima_source_close(sima_context *context, sima_source *source) {
  sima_queried_rows *queried = &source->queried;
  sqlite3_finalize(queried->query);
  sqlite3_close(queried->db);
  sqlite3_free(queried->table);
  sima_lines_close(queried->cutter.lines);
  sima_buffer_free(&queried->cutter.value);
  sima_buffer_free(&queried->texts);
  sima_remove_columns(&queried->rows);
  sima_claims_release(&source->csv);
  sima_release_content(context, &source->content);
}
