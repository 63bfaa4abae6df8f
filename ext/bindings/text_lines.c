// text_lines(content): a row for each line of a file that is not empty.
#include "calls/arguments.h"
#include "catalog.h"

typedef struct lines_state {
  sima_lines *rows;
  sima_line row;
} lines_state;

static sima_status lines_open(sima_call *call, void *state) {
  lines_state *scan = state;
  sima_bytes content;
  sima_status status = sima_argument_bytes(call, 0, &content);
  return status == SIMA_OK ? sima_lines_open(&call->core, content, &scan->rows) : status;
}

static sima_status lines_next(void *state) {
  lines_state *scan = state;
  return sima_lines_next(scan->rows, &scan->row);
}

static sima_status lines_column(sima_call *call, void *state, int column) {
  enum { LINE, TEXT };
  const sima_line *line = &((lines_state *)state)->row;
  return column == LINE ? sima_result_integer(call, line->number)
                        : sima_result_copy(call, line->text, SIMA_UTF8);
}

static void lines_close(void *state) {
  sima_lines_close(((lines_state *)state)->rows);
}

const sima_table sima_sql_text_lines = {
    .name = "text_lines",
    .summary = "A row for each line of a file that is not empty.",
    .columns = "line INTEGER, text TEXT",
    .column_count = 2,
    .arguments = {"content"},
    .required_arguments = 1,
    .state_size = sizeof(lines_state),
    .open = lines_open,
    .next = lines_next,
    .column = lines_column,
    .close = lines_close,
};
