// cover_edges(array): a row for each edge of the pruned cover graph.
#include "calls/arguments.h"
#include "catalog.h"

typedef struct edges_state {
  sima_edges *rows;
  sima_edge row;
} edges_state;

static sima_status edges_open(sima_call *call, void *state) {
  edges_state *scan = state;
  sima_array covers = {0};
  sima_status status = sima_argument_array(call, 0, &covers);
  if (status == SIMA_OK) status = sima_edges_open(&call->core, &covers, &scan->rows);
  sima_free(&call->core, covers.entries);
  return status;
}

static sima_status edges_next(void *state) {
  edges_state *scan = state;
  return sima_edges_next(scan->rows, &scan->row);
}

static sima_status edges_column(sima_call *call, void *state, int column) {
  const sima_edge *edge = &((edges_state *)state)->row;
  const int32_t values[] = {edge->source, edge->target, edge->cover_end};
  return sima_result_integer(call, values[column]);
}

static void edges_close(void *state) {
  sima_edges_close(((edges_state *)state)->rows);
}

const sima_table sima_sql_cover_edges = {
    .name = "cover_edges",
    .summary = "A row for each edge of the pruned cover graph.",
    .columns = "source INTEGER, target INTEGER, cover_end INTEGER",
    .column_count = 3,
    .arguments = {"array"},
    .required_arguments = 1,
    .state_size = sizeof(edges_state),
    .open = edges_open,
    .next = edges_next,
    .column = edges_column,
    .close = edges_close,
};
