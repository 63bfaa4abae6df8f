// string_runs(string [, least_length]): a row for each tandem repeat.
#include "calls/arguments.h"
#include "catalog.h"

typedef struct runs_state {
  sima_encoding encoding;
  sima_runs *rows;
  sima_run row;
} runs_state;

static sima_status runs_open(sima_call *call, void *state) {
  runs_state *scan = state;
  scan->encoding = sima_argument_encoding(call, 0);
  sima_bytes text;
  int64_t least = 0;
  sima_status status = sima_argument_bytes(call, 0, &text);
  if (status == SIMA_OK && call->count > 1)
    status = sima_argument_integer(call, 1, "least_length", &least);
  return status == SIMA_OK ? sima_runs_open(&call->core, text, scan->encoding, least, &scan->rows)
                           : status;
}

static sima_status runs_next(void *state) {
  runs_state *scan = state;
  return sima_runs_next(scan->rows, &scan->row);
}

static sima_status runs_column(sima_call *call, void *state, int column) {
  enum { UNIT = 3 };
  runs_state *scan = state;
  const int32_t values[] = {scan->row.position, scan->row.length, scan->row.period};
  if (column < UNIT) return sima_result_integer(call, values[column]);
  sima_bytes unit;
  sima_status status = sima_runs_text(scan->rows, &unit);
  return status == SIMA_OK ? sima_result_copy(call, unit, scan->encoding) : status;
}

static void runs_close(void *state) {
  sima_runs_close(((runs_state *)state)->rows);
}

const sima_table sima_sql_string_runs = {
    .name = "string_runs",
    .summary = "Every run, or exact tandem repeat, of a string.",
    .columns = "position INTEGER, length INTEGER, period INTEGER, unit BLOB",
    .column_count = 4,
    .arguments = {"string", "least_length"},
    .required_arguments = 1,
    .state_size = sizeof(runs_state),
    .open = runs_open,
    .next = runs_next,
    .column = runs_column,
    .close = runs_close,
};
