// string_seeds(string): a row for each range of seeds that start at one position.
#include "calls/arguments.h"
#include "catalog.h"

typedef struct seeds_state {
  sima_encoding encoding;
  sima_seeds *rows;
  sima_seed row;
} seeds_state;

static sima_status seeds_open(sima_call *call, void *state) {
  seeds_state *scan = state;
  scan->encoding = sima_argument_encoding(call, 0);
  sima_bytes text;
  sima_status status = sima_argument_bytes(call, 0, &text);
  if (status != SIMA_OK) return status;
  return sima_seeds_open(&call->core, text, scan->encoding, &scan->rows);
}

static sima_status seeds_next(void *state) {
  seeds_state *scan = state;
  return sima_seeds_next(scan->rows, &scan->row);
}

static sima_status seeds_column(sima_call *call, void *state, int column) {
  enum { POSITION, SHORTEST, LONGEST, SEED };
  seeds_state *scan = state;
  switch (column) {
    case POSITION: return sima_result_integer(call, scan->row.position);
    case SHORTEST: return sima_result_integer(call, scan->row.shortest);
    case LONGEST: return sima_result_integer(call, scan->row.longest);
    default: break;
  }
  sima_bytes seed;
  sima_status status = sima_seeds_text(scan->rows, &seed);
  return status == SIMA_OK ? sima_result_copy(call, seed, scan->encoding) : status;
}

static void seeds_close(void *state) {
  sima_seeds_close(((seeds_state *)state)->rows);
}

const sima_table sima_sql_string_seeds = {
    .name = "string_seeds",
    .summary = "Every seed of a string, as ranges of lengths, shortest first.",
    .columns = "position INTEGER, shortest INTEGER, longest INTEGER, seed BLOB",
    .column_count = 4,
    .arguments = {"string"},
    .required_arguments = 1,
    .state_size = sizeof(seeds_state),
    .open = seeds_open,
    .next = seeds_next,
    .column = seeds_column,
    .close = seeds_close,
};
