// string_covers(string): a row for each proper cover of the whole string.
#include "calls/arguments.h"
#include "catalog.h"

typedef struct covers_state {
  sima_bytes text;
  sima_encoding encoding;
  sima_covers *rows;
  sima_cover row;
} covers_state;

static sima_status covers_open(sima_call *call, void *state) {
  covers_state *scan = state;
  scan->encoding = sima_argument_encoding(call, 0);
  sima_status status = sima_argument_bytes(call, 0, &scan->text);
  if (status != SIMA_OK) return status;
  return sima_covers_open(&call->core, scan->text, scan->encoding, &scan->rows);
}

static sima_status covers_next(void *state) {
  covers_state *scan = state;
  return sima_covers_next(scan->rows, &scan->row);
}

static sima_status covers_column(sima_call *call, void *state, int column) {
  enum { LENGTH, COVER, OCCURRENCES, POSITIONS };
  covers_state *scan = state;
  sima_bytes cover = {scan->text.data, scan->row.size};
  sima_text text = {0};
  switch (column) {
    case LENGTH: return sima_result_integer(call, scan->row.length);
    case COVER: return sima_result_copy(call, cover, scan->encoding);
    case OCCURRENCES: return sima_result_integer(call, scan->row.occurrences);
    default: return sima_result_json(call, sima_covers_positions(scan->rows, &text), &text);
  }
}

static void covers_close(void *state) {
  sima_covers_close(((covers_state *)state)->rows);
}

const sima_table sima_sql_string_covers = {
    .name = "string_covers",
    .summary = "Every cover of the whole string.",
    .columns = "length INTEGER, cover, occurrences INTEGER, positions TEXT",
    .column_count = 4,
    .arguments = {"string"},
    .required_arguments = 1,
    .state_size = sizeof(covers_state),
    .open = covers_open,
    .next = covers_next,
    .column = covers_column,
    .close = covers_close,
};
