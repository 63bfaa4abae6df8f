// Rows of cells under named columns. A CSV file, a JSON file and a database table all become one
// of these, so that one set of rules chooses their columns and judges their rows.
#ifndef SIMA_DATASET_H
#define SIMA_DATASET_H

#include "base/buffer.h"
#include "files/cell.h"

// What the user asked for. All zeros gives the usual columns.
typedef struct sima_choices {
  sima_column_names names;
  bool no_strings;
  bool strings_are_unused;             // then two columns of them are no error
  const char *array_how, *string_how;  // how to name each column, if not as SQL's argument
} sima_choices;

// Columns are numbered from 1. Column 0 stands for none, and its cell is always empty.
typedef struct sima_dataset sima_dataset;
struct sima_dataset {
  sima_context *context;
  sima_status (*rewind)(sima_dataset *rows);  // must come before the first row
  sima_status (*next)(sima_dataset *rows);    // SIMA_DONE after the last row
  // Adds a line for each thing that was skipped or assumed since the rewind. It may be NULL.
  void (*describe)(const sima_dataset *rows, sima_buffer *notes);

  int32_t width;
  sima_text *names;
  int32_t label, array, string;  // the columns that are read
  const char *line_unit;         // what `line` counts, such as "row"

  int64_t line;
  sima_cell *cells;
  int32_t reach;      // the cells past this one are empty
  const char *doubt;  // why the row cannot be trusted to be what its cells say, or NULL
  sima_bytes record;  // the row as it was written, if there is a doubt
};

// The current row's cell in a column, with NULL data if it is empty.
static inline sima_bytes sima_cell_text(const sima_dataset *rows, int32_t column) {
  return rows->cells[column].text.size > 0 ? rows->cells[column].text : (sima_bytes){NULL, 0};
}

static inline bool sima_is_read(const sima_dataset *rows, int32_t column) {
  return column == rows->label || column == rows->array || column == rows->string;
}

static inline sima_claim sima_claim_of(const sima_dataset *rows) {
  return (sima_claim){rows->line, sima_cell_text(rows, rows->label),
                      sima_cell_text(rows, rows->array), sima_cell_text(rows, rows->string)};
}

#endif
