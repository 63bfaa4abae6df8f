// sima_strings(array, k): a row for each string on at most k letters with a cover array.
#include "calls/arguments.h"
#include "catalog.h"

typedef struct strings_state {
  sima_strings *rows;
  sima_word row;
} strings_state;

static sima_status strings_open(sima_call *call, void *state) {
  strings_state *scan = state;
  int64_t letters = 0;
  sima_array covers = {0};
  sima_status status = sima_argument_integer(call, 1, "k", &letters);
  if (status == SIMA_OK) status = sima_argument_array(call, 0, &covers);
  if (status == SIMA_OK) status = sima_strings_open(&call->core, &covers, letters, &scan->rows);
  sima_free(&call->core, covers.entries);
  return status;
}

static sima_status strings_next(void *state) {
  strings_state *scan = state;
  return sima_strings_next(scan->rows, &scan->row);
}

static sima_status strings_column(sima_call *call, void *state, int column) {
  (void)column;
  return sima_result_word(call, &((strings_state *)state)->row);
}

static void strings_close(void *state) {
  sima_strings_close(((strings_state *)state)->rows);
}

const sima_table sima_sql_strings = {
    .name = "sima_strings",
    .summary = "Every string on at most k letters with this cover array.",
    .columns = "string TEXT",
    .column_count = 1,
    .arguments = {"array", "k"},
    .required_arguments = 2,
    .state_size = sizeof(strings_state),
    .open = strings_open,
    .next = strings_next,
    .column = strings_column,
    .close = strings_close,
};
