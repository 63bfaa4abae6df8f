// The rows of a dataset with the strings that their arrays give, as CSV or as JSON Lines.
#ifndef SIMA_INFERRED_ROWS_H
#define SIMA_INFERRED_ROWS_H

#include "datasets/check.h"

typedef struct sima_inferrer {
  sima_dataset *rows;
  sima_kind kind;
  const sima_bytes *alphabet;  // in UTF-8, or NULL for the usual letters
  bool as_json;
  sima_buffer out;  // the caller may take its text and empty it at any time
  int64_t counts[SIMA_VERDICTS];
} sima_inferrer;

// Rewinds the rows, and writes the header if there is one.
sima_status sima_start_inferring(sima_inferrer *inferrer);

// Writes the next row, with its error if it is bad; or gives SIMA_DONE. If the rest cannot be read,
// it fails, and writes a last row that says so.
sima_status sima_infer_next_row(sima_inferrer *inferrer);

#endif
