// A CSV file of arrays as a dataset. Each row claims that its array is valid, and that its string,
// if it has one, has that array. SQL calls this reader array_records.
#ifndef SIMA_CSV_ROWS_H
#define SIMA_CSV_ROWS_H

#include "datasets/header.h"

typedef enum sima_skip {
  SIMA_SKIPPED_TITLE,
  SIMA_SKIPPED_COMMENT,
  SIMA_SKIPPED_EMPTY,   // also Excel's sep= line and a Markdown table's rule
  SIMA_SKIPPED_STRING,  // a word such as NA in place of one
  SIMA_SKIP_SORTS,
} sima_skip;

struct sima_claims {
  sima_dataset rows;
  sima_bytes content;
  sima_header header;
  int64_t header_end;  // its last line
  bool header_is_quoted;
  sima_csv csv;
  bool is_stray;  // the current line is no row, but has a doubt
  struct {
    int64_t count, first_line;
  } skipped[SIMA_SKIP_SORTS];
  sima_buffer ignored;
};

// Reads the header into a zeroed reader. Give that to sima_claims_release in any case. Its rows
// are not known to be what was compressed until the last has been read, or sima_claims_confirm.
sima_status sima_claims_start(sima_context *context, sima_bytes content,
                              const sima_choices *choices, sima_claims *file);
void sima_claims_release(sima_claims *file);

static inline sima_status sima_claims_confirm(sima_claims *file, sima_status status) {
  return sima_decoder_confirm(&file->csv.lines->decoder, status);
}

#endif
