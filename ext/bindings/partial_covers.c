// partial_covers(string): for each length, the substring that covers the most positions.
#include "calls/arguments.h"
#include "catalog.h"

typedef struct partial_covers_state {
  sima_encoding encoding;
  sima_partial_covers *rows;
  sima_partial_cover row;
} partial_covers_state;

static sima_status partial_covers_open(sima_call *call, void *state) {
  partial_covers_state *scan = state;
  scan->encoding = sima_argument_encoding(call, 0);
  sima_bytes text;
  sima_status status = sima_argument_bytes(call, 0, &text);
  if (status != SIMA_OK) return status;
  return sima_partial_covers_open(&call->core, text, scan->encoding, &scan->rows);
}

static sima_status partial_covers_next(void *state) {
  partial_covers_state *scan = state;
  return sima_partial_covers_next(scan->rows, &scan->row);
}

static sima_status partial_covers_column(sima_call *call, void *state, int column) {
  enum { LENGTH, POSITION, COVERED, OCCURRENCES, COVER };
  partial_covers_state *scan = state;
  switch (column) {
    case LENGTH: return sima_result_integer(call, scan->row.length);
    case POSITION: return sima_result_integer(call, scan->row.position);
    case COVERED: return sima_result_integer(call, scan->row.covered);
    case OCCURRENCES: return sima_result_integer(call, scan->row.occurrences);
    default: break;
  }
  sima_bytes cover;
  sima_status status = sima_partial_covers_text(scan->rows, &cover);
  return status == SIMA_OK ? sima_result_copy(call, cover, scan->encoding) : status;
}

static void partial_covers_close(void *state) {
  sima_partial_covers_close(((partial_covers_state *)state)->rows);
}

const sima_table sima_sql_partial_covers = {
    .name = "partial_covers",
    .summary = "For each length, the substring that covers the most positions.",
    .columns = "length INTEGER, position INTEGER, covered INTEGER, occurrences INTEGER, cover BLOB",
    .column_count = 5,
    .arguments = {"string"},
    .required_arguments = 1,
    .state_size = sizeof(partial_covers_state),
    .open = partial_covers_open,
    .next = partial_covers_next,
    .column = partial_covers_column,
    .close = partial_covers_close,
};
