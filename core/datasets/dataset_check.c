// Checking every row of a dataset, and saying what was read and what was not.
#include <inttypes.h>

#include "base/polling.h"
#include "datasets/check.h"
#include "datasets/column_names.h"
#include "datasets/columns.h"
#include "datasets/csv_rows.h"
#include "datasets/string_survey.h"
#include "kinds/kinds.h"
#include "text/quote.h"

// So many rows make the first guess at where the strings are.
#define SAMPLED_ROWS SIMA_TUNED(1000, 2)

static sima_status check_rows(sima_dataset *rows, int32_t named, int64_t most,
                              sima_column_survey *survey, sima_check *check) {
  sima_check empty = *check;
  sima_check_release(check);
  sima_check_start(check, empty.context, empty.kind, &empty.style);
  check->line_unit = rows->line_unit;
  memset(survey, 0, ((size_t)rows->width + 1) * sizeof *survey);

  int32_t longest = 0;
  sima_status status = rows->rewind(rows);
  for (int64_t count = 0; status == SIMA_OK && count < most; count++) {
    sima_verdict verdict;
    int32_t length = 0;
    status = sima_stops_at(rows->context, count) ? sima_stopped(rows->context) : rows->next(rows);
    if (status == SIMA_OK) status = sima_judge_row(rows, check->kind, &verdict, &length);
    if (status == SIMA_OK) status = sima_count_verdict(check, rows, verdict);
    if (status == SIMA_OK) sima_survey_row(rows, named, length, survey);
    longest = sima_max(longest, length);
  }
  // A file that is just [] is more likely a list of no rows than a row with no entries.
  if (rows->width == 1 && rows->names[1].size == 0 && longest == 0 &&
      check->counts[SIMA_VALID_ROW] == 1) {
    check->counts[SIMA_BLANK_ROW] += check->counts[SIMA_VALID_ROW]--;
  }
  return status == SIMA_DONE ? SIMA_OK : status;
}

// All the rows decide which column holds the strings. If the sample misled, they are read again.
static sima_status check_and_find_strings(sima_dataset *rows, const sima_choices *choices,
                                          sima_column_survey *survey, sima_check *check) {
  int32_t named = rows->string;
  int32_t column = 0;
  sima_status status = SIMA_OK;
  if (!named && rows->width > 1 + (rows->label > 0)) {
    status = check_rows(rows, 0, SAMPLED_ROWS, survey, check);
    if (status == SIMA_OK && sima_find_strings(rows, choices, 0, survey, &column) == SIMA_OK)
      rows->string = column;
  }
  if (status == SIMA_OK) status = check_rows(rows, named, INT64_MAX, survey, check);
  if (status == SIMA_OK) status = sima_find_strings(rows, choices, named, survey, &column);
  if (status != SIMA_OK || column == rows->string) return status;
  rows->string = column;
  return check_rows(rows, named, INT64_MAX, survey, check);
}

static void name_column(const sima_dataset *rows, int32_t column, sima_buffer *notes) {
  sima_bytes name = sima_column_name(rows, column);
  if (name.size > 0) {
    sima_print(notes, "the column %s", sima_quote_bytes(name).text);
  } else {
    sima_print(notes, "the unnamed column %" PRId32, column);
  }
}

static void describe_columns(const sima_dataset *rows, const sima_column_survey *survey,
                             bool found_strings, sima_check *check) {
  sima_buffer *notes = &check->notes;
  sima_print(notes, "Checked %ss", sima_kind_name(check->kind));
  if (rows->width > 1 || rows->names[1].size > 0) {
    sima_append_text(notes, " in ");
    name_column(rows, rows->array, notes);
  }
  sima_append_text(notes, rows->string ? ", and strings in " : ", and no strings");
  if (rows->string) name_column(rows, rows->string, notes);
  sima_append_text(notes, ".\n");
  if (found_strings) {
    sima_append_text(notes,
                     "No column has a usual name for strings, so that one was chosen by its name "
                     "or by the lengths of its cells.\n");
  }
  const char *joint = "Did not read ";
  for (int32_t column = 1; column <= rows->width; column++) {
    if (sima_is_read(rows, column) ||
        rows->names[column].size + (size_t)survey[column].filled == 0) {
      continue;
    }
    sima_append_text(notes, joint);
    name_column(rows, column, notes);
    joint = " or ";
  }
  if (*joint == ' ') sima_append_text(notes, ".\n");
}

sima_status sima_check_dataset(sima_dataset *rows, const sima_choices *choices,
                               const sima_kind *kind, const sima_report_style *style,
                               sima_text *report, bool *passed) {
  sima_context *context = rows->context;
  *passed = false;
  if (kind && !sima_kind_key(*kind)) return sima_refuse_kind(context);
  sima_column_survey *survey = sima_resize(context, NULL, (size_t)rows->width + 1, sizeof *survey);
  if (!survey) return SIMA_NO_MEMORY;
  sima_check check;
  sima_check_start(&check, context,
                   kind ? *kind : sima_kind_of_column(sima_column_name(rows, rows->array)), style);
  int32_t named = rows->string;
  sima_status status = choices->no_strings || choices->names.string.size > 0
                           ? check_rows(rows, named, INT64_MAX, survey, &check)
                           : check_and_find_strings(rows, choices, survey, &check);
  if (status == SIMA_OK) {
    describe_columns(rows, survey, rows->string != named, &check);
    if (rows->describe) rows->describe(rows, &check.notes);
    status = sima_check_write(&check, report);
    *passed = status == SIMA_OK && sima_has_passed(&check);
  }
  sima_check_release(&check);
  sima_free(context, survey);
  return status;
}

sima_status sima_check_file(sima_context *context, sima_bytes content,
                            const sima_column_names *names, const sima_kind *kind,
                            sima_text *report) {
  sima_choices choices = {0};
  if (names) choices.names = *names;
  sima_claims file = {.rows.context = context};
  bool passed;
  sima_status status = sima_refuse_file_name(context, content);
  if (status == SIMA_OK) status = sima_claims_start(context, content, &choices, &file);
  if (status == SIMA_OK) {
    status =
        sima_check_dataset(&file.rows, &choices, kind, &(sima_report_style){0}, report, &passed);
  }
  sima_claims_release(&file);
  return status;
}
