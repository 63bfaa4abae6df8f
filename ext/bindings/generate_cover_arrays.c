// generate_cover_arrays(length [, prefix]): a row for each valid minimal array.
#include "calls/arguments.h"
#include "catalog.h"

typedef struct generator_state {
  sima_generator *rows;
  sima_array row;
} generator_state;

static sima_status generator_open(sima_call *call, void *state) {
  generator_state *scan = state;
  int64_t length = 0;
  sima_array prefix = {0};
  bool has_prefix = call->count > 1;
  sima_status status = sima_argument_integer(call, 0, "the length", &length);
  if (status == SIMA_OK && has_prefix) status = sima_argument_array(call, 1, &prefix);
  if (status == SIMA_OK) {
    status = sima_generator_open(&call->core, length, has_prefix ? &prefix : NULL, &scan->rows);
  }
  sima_free(&call->core, prefix.entries);
  return status;
}

static sima_status generator_next(void *state) {
  generator_state *scan = state;
  return sima_generator_next(scan->rows, &scan->row);
}

static sima_status generator_column(sima_call *call, void *state, int column) {
  (void)column;
  const generator_state *scan = state;
  sima_text text = {0};
  return sima_result_json(call, sima_write_array(&call->core, &scan->row, &text), &text);
}

static void generator_close(void *state) {
  sima_generator_close(((generator_state *)state)->rows);
}

const sima_table sima_sql_generate_cover_arrays = {
    .name = "generate_cover_arrays",
    .summary = "Every valid minimal cover array of a length.",
    .columns = "array TEXT",
    .column_count = 1,
    .arguments = {"length", "prefix"},
    .required_arguments = 1,
    .state_size = sizeof(generator_state),
    .open = generator_open,
    .next = generator_next,
    .column = generator_column,
    .close = generator_close,
};
