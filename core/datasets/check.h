// Verdicts on rows, and the report that sums them up. Every way to check rows comes here.
#ifndef SIMA_CHECK_H
#define SIMA_CHECK_H

#include "datasets/dataset.h"

typedef enum sima_verdict {
  SIMA_VALID_ROW,
  SIMA_INVALID_ROW,  // no string has its array, or the row cannot be trusted
  SIMA_WRONG_ROW,    // its string does not have its array
  SIMA_BLANK_ROW,    // it claims nothing
  SIMA_VERDICTS,
} sima_verdict;

// The first of each sort of fault that a report lists.
#define SIMA_LISTED_FAULTS 20

// A spreadsheet runs a cell that starts with one of these.
#define SIMA_FORMULA_MARKS "=+-@\t\r\n"

typedef struct sima_report_style {
  bool as_prose;  // and not as JSON
  bool lists_all;
  sima_bytes source;  // the name of the file, for the JSON; the data may be NULL
} sima_report_style;

struct sima_check {
  sima_context *context;
  sima_kind kind;
  sima_report_style style;
  const char *line_unit;
  int64_t counts[SIMA_VERDICTS];
  int64_t strings;     // that were checked
  sima_buffer faults;  // as the report will have them
  sima_buffer notes;   // a sentence on each line
};

// verdict.c. The reason for a bad row is left in the context.

// What is known of a row once its array has been read.
typedef struct sima_reading {
  sima_verdict verdict;  // SIMA_VALID_ROW if there is an array to judge
  bool is_doubted;       // if it is invalid: the fault is not in its array's text
  sima_array array;      // free its entries
} sima_reading;

// Reads the current row's array, and gives the verdict on a row that has none or is in doubt.
sima_status sima_read_row(const sima_dataset *rows, sima_reading *reading);

// Turns the status of judging an array into a verdict. Other failures are passed on.
sima_status sima_verdict_of(sima_status status, sima_verdict *verdict);

// Judges the current row. `length` is set to its array's, or to 0 if that is not known.
sima_status sima_judge_row(const sima_dataset *rows, sima_kind kind, sima_verdict *verdict,
                           int32_t *length);

// report.c

void sima_check_start(sima_check *check, sima_context *context, sima_kind kind,
                      const sima_report_style *style);
void sima_check_release(sima_check *check);

// Counts the verdict on the current row, and lists it if it is bad.
sima_status sima_count_verdict(sima_check *check, const sima_dataset *rows, sima_verdict verdict);

static inline bool sima_has_passed(const sima_check *check) {
  return check->counts[SIMA_VALID_ROW] > 0 &&
         check->counts[SIMA_INVALID_ROW] + check->counts[SIMA_WRONG_ROW] == 0;
}

// dataset_check.c

// Checks every row. `kind` may be NULL, for what the array's column is named for.
sima_status sima_check_dataset(sima_dataset *rows, const sima_choices *choices,
                               const sima_kind *kind, const sima_report_style *style,
                               sima_text *report, bool *passed);

#endif
