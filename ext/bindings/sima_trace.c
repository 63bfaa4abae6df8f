// sima_trace(array): a row for each position of the inferred string.
#include "calls/arguments.h"
#include "catalog.h"

typedef struct trace_state {
  sima_trace *rows;
  sima_step row;
} trace_state;

static sima_status trace_open(sima_call *call, void *state) {
  trace_state *scan = state;
  sima_array covers = {0};
  sima_status status = sima_argument_array(call, 0, &covers);
  if (status == SIMA_OK) status = sima_trace_open(&call->core, &covers, &scan->rows);
  sima_free(&call->core, covers.entries);
  return status;
}

static sima_status trace_next(void *state) {
  trace_state *scan = state;
  return sima_trace_next(scan->rows, &scan->row);
}

static sima_status trace_column(sima_call *call, void *state, int column) {
  enum { POSITION, COVER, PRUNED, COMPONENT, LETTER, BORDER };
  const sima_step *step = &((trace_state *)state)->row;
  switch (column) {
    case POSITION: return sima_result_integer(call, step->position);
    case COVER: return sima_result_integer(call, step->cover);
    case PRUNED: return sima_result_integer(call, step->pruned);
    case COMPONENT: return sima_result_integer(call, step->component);
    case LETTER: return sima_result_copy(call, (sima_bytes){&step->letter, 1}, SIMA_UTF8);
    default: return sima_result_integer(call, step->border);
  }
}

static void trace_close(void *state) {
  sima_trace_close(((trace_state *)state)->rows);
}

const sima_table sima_sql_trace = {
    .name = "sima_trace",
    .summary = "A row for each position of the inferred string.",
    .columns =
        "position INTEGER, cover INTEGER, pruned INTEGER, component INTEGER, letter TEXT, border "
        "INTEGER",
    .column_count = 6,
    .arguments = {"array"},
    .required_arguments = 1,
    .state_size = sizeof(trace_state),
    .open = trace_open,
    .next = trace_next,
    .column = trace_column,
    .close = trace_close,
};
