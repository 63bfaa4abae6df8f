// array_records(content [, array_column [, string_column]]): a row for each row of a CSV file.
#include "calls/arguments.h"
#include "catalog.h"

typedef struct claims_state {
  sima_claims *rows;
  sima_claim row;
} claims_state;

static sima_status claims_open(sima_call *call, void *state) {
  claims_state *scan = state;
  sima_bytes content;
  sima_column_names names = {0};
  sima_status status = sima_argument_bytes(call, 0, &content);
  if (status == SIMA_OK && call->count > 1) status = sima_argument_bytes(call, 1, &names.array);
  if (status == SIMA_OK && call->count > 2) status = sima_argument_bytes(call, 2, &names.string);
  return status == SIMA_OK ? sima_claims_open(&call->core, content, &names, &scan->rows) : status;
}

static sima_status claims_next(void *state) {
  claims_state *scan = state;
  return sima_claims_next(scan->rows, &scan->row);
}

static sima_status claims_column(sima_call *call, void *state, int column) {
  enum { LINE, ID, ARRAY, STRING, IGNORED };
  const claims_state *scan = state;
  switch (column) {
    case LINE: return sima_result_integer(call, scan->row.line);
    case ID: return sima_result_copy(call, scan->row.id, SIMA_UTF8);
    case ARRAY: return sima_result_copy(call, scan->row.array, SIMA_UTF8);
    case STRING: return sima_result_copy(call, scan->row.string, SIMA_UTF8);
    default: return sima_result_copy(call, sima_claims_ignored(scan->rows), SIMA_UTF8);
  }
}

static void claims_close(void *state) {
  sima_claims_close(((claims_state *)state)->rows);
}

const sima_table sima_sql_array_records = {
    .name = "array_records",
    .summary = "A row for each row of a CSV or TSV file of arrays.",
    .columns = "line INTEGER, id TEXT, array TEXT, string TEXT",
    .column_count = 4,
    .arguments = {"content", "array_column", "string_column"},
    .required_arguments = 1,
    .hidden_column = "ignored TEXT",
    .state_size = sizeof(claims_state),
    .open = claims_open,
    .next = claims_next,
    .column = claims_column,
    .close = claims_close,
};
