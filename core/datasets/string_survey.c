#include "datasets/string_survey.h"

#include "datasets/column_names.h"
#include "datasets/columns.h"
#include "text/scanner.h"

static bool is_as_long(sima_cell cell, int32_t length) {
  size_t letters = cell.text.size;
  if (letters > (size_t)length && cell.form != SIMA_BLOB_CELL) {
    const uint8_t *bytes = cell.text.data;
    for (size_t i = 0; i < cell.text.size; i++) letters -= (bytes[i] & 0xC0) == 0x80;
  }
  return letters == (size_t)length;
}

// An index counts from 0 or 1, and has no leading zeros.
static bool counts_the_rows(sima_bytes cell, sima_column_survey *column) {
  sima_scanner text = sima_scanner_over(cell);
  bool is_padded = cell.size > 1 && *text.at == '0';
  int64_t number = sima_scan_digits(&text);
  bool counts = column->filled == 0 ? number <= 1 : number == column->number + 1;
  column->number = number;
  return counts && !is_padded && text.at == text.end;
}

// A string of digits seldom has a point or a digit above 3, and a measurement nearly always does.
static bool is_measurement(sima_bytes cell) {
  sima_scanner small = sima_scanner_over(cell);
  sima_scanner any = small;
  sima_skip_any_of(&small, "0123");
  sima_skip_any_of(&any, "0123456789.-:");
  return any.at == any.end && small.at < small.end;
}

static bool is_no_string(sima_bytes cell) {
  static const char *const markers[] = {"na", "null", "none",  "nan", "n/a", "\\n",
                                        "-",  "true", "false", "yes", "no",  "ok"};
  for (size_t i = 0; cell.size <= strlen("false") && i < sizeof markers / sizeof *markers; i++) {
    if (sima_is_text_in_any_case(cell, markers[i])) return true;
  }
  return false;
}

void sima_survey_row(const sima_dataset *rows, int32_t named, int32_t length,
                     sima_column_survey *survey) {
  for (int32_t column = 1; column <= rows->reach; column++) {
    sima_cell cell = rows->cells[column];
    if (cell.text.size == 0 || column == rows->array || column == rows->label) continue;
    sima_column_survey *seen = &survey[column];
    bool tells = !counts_the_rows(cell.text, seen);
    seen->filled++;
    if (rows->cells[named].text.size > 0 || is_no_string(cell.text)) continue;
    seen->telling += tells;
    if (is_measurement(cell.text)) continue;
    seen->beside += length > 0;
    seen->fitting += tells && is_as_long(cell, length);
  }
}

// Half of the cells are enough, unless the name says that they are notes.
static bool mostly_fits(const sima_column_survey *seen, sima_bytes name) {
  return seen->fitting > 0 && 2 * seen->fitting >= seen->beside + sima_is_name_of_notes(name);
}

sima_status sima_find_strings(const sima_dataset *rows, const sima_choices *choices, int32_t named,
                              const sima_column_survey *survey, int32_t *column) {
  sima_name_list candidates = {0};
  for (int32_t other = 1; other <= rows->width; other++) {
    const sima_column_survey *seen = &survey[other];
    sima_bytes name = sima_column_name(rows, other);
    if (other == named || (seen->telling > 0 && sima_is_near_string_name(name)) ||
        (survey[named].filled == 0 && mostly_fits(seen, name))) {
      sima_list_name(&candidates, name);
      *column = other;
    }
  }
  if (candidates.count == 0) *column = 0;
  if (candidates.count < 2) return SIMA_OK;
  return sima_refuse_rivals(rows->context, choices, "the data", SIMA_STRING_COLUMN, &candidates);
}
