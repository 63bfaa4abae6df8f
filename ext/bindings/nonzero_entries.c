// nonzero_entries(array): a row for each entry that is not 0.
#include "calls/arguments.h"
#include "catalog.h"

typedef struct nonzero_state {
  sima_context *context;
  sima_array array;
  int32_t position;
} nonzero_state;

static sima_status nonzero_open(sima_call *call, void *state) {
  nonzero_state *scan = state;
  scan->context = &call->core;
  return sima_argument_array(call, 0, &scan->array);
}

static sima_status nonzero_next(void *state) {
  nonzero_state *scan = state;
  scan->position = sima_next_nonzero(&scan->array, scan->position);
  return scan->position > 0 ? SIMA_OK : SIMA_DONE;
}

static sima_status nonzero_column(sima_call *call, void *state, int column) {
  const nonzero_state *scan = state;
  const int32_t values[] = {scan->position, scan->array.entries[scan->position]};
  return sima_result_integer(call, values[column]);
}

static void nonzero_close(void *state) {
  nonzero_state *scan = state;
  sima_free(scan->context, scan->array.entries);
}

const sima_table sima_sql_nonzero_entries = {
    .name = "nonzero_entries",
    .summary = "A row for each entry that is not 0.",
    .columns = "position INTEGER, value INTEGER",
    .column_count = 2,
    .arguments = {"array"},
    .required_arguments = 1,
    .state_size = sizeof(nonzero_state),
    .open = nonzero_open,
    .next = nonzero_next,
    .column = nonzero_column,
    .close = nonzero_close,
};
