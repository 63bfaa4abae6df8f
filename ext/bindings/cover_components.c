// cover_components(array): a row for each component of the cover graph.
#include "calls/arguments.h"
#include "catalog.h"

typedef struct components_state {
  sima_components *rows;
  sima_component row;
} components_state;

static sima_status components_open(sima_call *call, void *state) {
  components_state *scan = state;
  sima_array covers = {0};
  sima_status status = sima_argument_array(call, 0, &covers);
  if (status == SIMA_OK) status = sima_components_open(&call->core, &covers, &scan->rows);
  sima_free(&call->core, covers.entries);
  return status;
}

static sima_status components_next(void *state) {
  components_state *scan = state;
  return sima_components_next(scan->rows, &scan->row);
}

static sima_status components_column(sima_call *call, void *state, int column) {
  enum { COMPONENT, FIRST_POSITION, SIZE, LETTER, POSITIONS };
  components_state *scan = state;
  sima_text text = {0};
  switch (column) {
    case COMPONENT: return sima_result_integer(call, scan->row.number);
    case FIRST_POSITION: return sima_result_integer(call, scan->row.first_position);
    case SIZE: return sima_result_integer(call, scan->row.size);
    case LETTER: return sima_result_copy(call, (sima_bytes){&scan->row.letter, 1}, SIMA_UTF8);
    default: return sima_result_json(call, sima_components_positions(scan->rows, &text), &text);
  }
}

static void components_close(void *state) {
  sima_components_close(((components_state *)state)->rows);
}

const sima_table sima_sql_cover_components = {
    .name = "cover_components",
    .summary = "A row for each set of positions that must hold one letter.",
    .columns =
        "component INTEGER, first_position INTEGER, size INTEGER, letter TEXT, positions TEXT",
    .column_count = 5,
    .arguments = {"array"},
    .required_arguments = 1,
    .state_size = sizeof(components_state),
    .open = components_open,
    .next = components_next,
    .column = components_column,
    .close = components_close,
};
