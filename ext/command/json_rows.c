// JSON as a dataset. The columns are the keys of all its objects, and a row that is itself an array
// stands in the array's column.
#include <inttypes.h>

#include "command/source.h"
#include "datasets/columns.h"

// Each key is looked for among all the others.
#define MOST_KEYS 1000

static sima_status rewind_json(sima_dataset *rows) {
  sima_queried_rows *json = (sima_queried_rows *)rows;
  sima_json_cutter *cutter = &json->cutter;
  sima_lines_close(cutter->lines);
  *cutter = (sima_json_cutter){.line = 1, .value = cutter->value};
  return sima_lines_open(rows->context, json->content, &cutter->lines);
}

static sima_bytes json_column(const sima_queried_rows *json, int column) {
  const void *text = sqlite3_column_text(json->query, column);
  return (sima_bytes){text, (size_t)sqlite3_column_bytes(json->query, column)};
}

// Sets `column` to the key's. A new key adds one.
static sima_status find_key(sima_dataset *rows, sima_bytes key, int32_t *column) {
  for (*column = 1; *column <= rows->width; ++*column) {
    sima_text name = rows->names[*column];
    if (name.size == key.size && memcmp(name.bytes, key.data, key.size) == 0) return SIMA_OK;
  }
  if (rows->width < MOST_KEYS) return sima_add_column(rows, key);
  return SIMA_FAIL(rows->context, SIMA_UNREADABLE, 0,
                   "line %" PRId64 " brings the number of different keys past %d", rows->line,
                   MOST_KEYS);
}

// No cell is longer than its JSON, but for a number that SQLite writes afresh.
static sima_status keep_cell(sima_queried_rows *json, int32_t column, sima_bytes text) {
  sima_text *room = &json->texts.text;
  sima_cell *cell = &json->rows.cells[column];
  if (cell->text.data) json->rows.doubt = "the object has one key twice";
  if (text.size > json->texts.capacity - room->size) return sima_too_big(json->rows.context);
  cell->text = (sima_bytes){room->bytes + room->size, text.size};
  sima_append(&json->texts, text.data, text.size);
  return SIMA_OK;
}

static sima_status read_object(sima_queried_rows *json) {
  enum { LONGEST_NUMBER = 32 };
  sima_dataset *rows = &json->rows;
  json->has_keys = true;
  json->texts.text.size = 0;
  sima_reserve(&json->texts, rows->record.size + (uint64_t)MOST_KEYS * LONGEST_NUMBER);
  if (json->texts.status != SIMA_OK) return json->texts.status;
  sqlite3_reset(json->query);
  int rc = sqlite3_bind_text64(json->query, 1, rows->record.data, rows->record.size, SQLITE_STATIC,
                               SQLITE_UTF8);
  while ((rc == SQLITE_OK || rc == SQLITE_ROW) && (rc = sqlite3_step(json->query)) == SQLITE_ROW) {
    int32_t column;
    sima_bytes key = json_column(json, 0);
    sima_bytes value = json_column(json, 1);
    if (sqlite3_errcode(json->db) == SQLITE_NOMEM) return sima_status_of_sql(json, SQLITE_NOMEM);
    sima_status status = find_key(rows, key.data ? key : sima_bytes_of(""), &column);
    if (status == SIMA_OK) status = keep_cell(json, column, value);
    if (status != SIMA_OK) return status;
  }
  if (rc == SQLITE_DONE) return SIMA_OK;
  if (rc != SQLITE_ERROR) return sima_status_of_sql(json, rc);
  return SIMA_FAIL(rows->context, SIMA_UNREADABLE, 0, "line %" PRId64 " is not valid JSON",
                   rows->line);
}

static sima_status read_json_row(sima_queried_rows *json) {
  sima_dataset *rows = &json->rows;
  sima_status status = sima_cut_json(&json->cutter);
  if (status != SIMA_OK) return status;
  rows->line = json->cutter.value_line;
  rows->record = sima_buffer_bytes(&json->cutter.value);
  rows->doubt = strstr(rows->record.data, "\\u0000")
                    ? "the row has \\u0000, at which SQLite's JSON may cut a text short"
                    : NULL;
  for (int32_t column = 1; column <= rows->width; column++) rows->cells[column] = (sima_cell){0};
  if (*(const char *)rows->record.data == '{') return read_object(json);
  if (rows->array) rows->cells[rows->array].text = rows->record;
  return SIMA_OK;
}

static sima_status next_json_row(sima_dataset *rows) {
  sima_queried_rows *json = (sima_queried_rows *)rows;
  sima_status status = read_json_row(json);
  sima_decoder *decoder = &json->cutter.lines->decoder;
  return status == SIMA_UNREADABLE ? sima_decoder_confirm(decoder, status) : status;
}

static void describe_json(const sima_dataset *rows, sima_buffer *notes) {
  sima_append_text(notes, "The file was read as JSON.\n");
  sima_describe_decoding(&((const sima_queried_rows *)rows)->cutter.lines->decoder, notes);
}

sima_status sima_open_json(sima_bytes content, const sima_command *command,
                           sima_queried_rows *json) {
  sima_dataset *rows = &json->rows;
  *rows =
      (sima_dataset){rows->context, rewind_json, next_json_row, describe_json, .line_unit = "line"};
  json->content = content;
  json->texts.context = json->cutter.value.context = rows->context;
  int rc = sqlite3_open(":memory:", &json->db);
  if (rc == SQLITE_OK) {
    // SQLite would give true as 1, which could pass for a string of one letter.
    rc = sqlite3_prepare_v2(json->db,
                            "SELECT key, CASE WHEN type IN ('true', 'false') THEN type ELSE value "
                            "END FROM json_each(?)",
                            -1, &json->query, NULL);
  }
  // A first pass finds every key.
  sima_status status = sima_status_of_sql(json, rc);
  if (status == SIMA_OK) status = rewind_json(rows);
  while (status == SIMA_OK) status = next_json_row(rows);
  if (status != SIMA_DONE) return status;
  status = json->has_keys ? SIMA_OK : sima_add_column(rows, sima_bytes_of("array"));
  return status == SIMA_OK ? sima_choose_columns(rows, &command->choices, "the JSON") : status;
}
