// The verdict on one row.
#include "datasets/array_signs.h"
#include "datasets/check.h"
#include "datasets/doubts.h"
#include "text/scanner.h"

// Excel cuts a cell at this many characters, and does not say so.
#define EXCEL_CELL_LIMIT 32767

static sima_status rule(const sima_dataset *rows, sima_verdict *verdict, sima_verdict ruling,
                        const char *reason) {
  *verdict = ruling;
  sima_describe_fault(rows->context, 0, "%s", reason);
  return SIMA_OK;
}

// SIMA_REFUSED is a search that could not decide, and what is not decided does not pass.
sima_status sima_verdict_of(sima_status status, sima_verdict *verdict) {
  if (status != SIMA_UNREADABLE && status != SIMA_INVALID && status != SIMA_REFUSED) return status;
  *verdict = SIMA_INVALID_ROW;
  return SIMA_OK;
}

static sima_status judge_without_array(const sima_dataset *rows, sima_verdict *verdict) {
  if (rows->cells[rows->string].text.size > 0) {
    return rule(rows, verdict, SIMA_WRONG_ROW, "the array is missing");
  }
  *verdict = SIMA_BLANK_ROW;
  for (int32_t column = 1; column <= rows->reach; column++) {
    sima_bytes text = rows->cells[column].text;
    if (column == rows->array && text.size > 0 && memchr(text.data, '#', text.size)) {
      return rule(rows, verdict, SIMA_INVALID_ROW, "the array's cell holds only a comment");
    }
    // A neighbour may have slid out of the array's column, unless it is the number of the row.
    sima_scanner after_digits = sima_scanner_over(text);
    sima_scan_digits(&after_digits);
    bool is_neighbour = column == rows->array + 1 ||
                        (column == rows->array - 1 && after_digits.at < after_digits.end);
    if (sima_holds_array(text) || (is_neighbour && sima_stands_for_array(text))) {
      return rule(rows, verdict, SIMA_INVALID_ROW,
                  "the array's cell is empty, but another seems to hold the array; check the "
                  "cells and their separators");
    }
  }
  return SIMA_OK;
}

static bool has_bracket(sima_bytes text) {
  return text.size > 0 && (memchr(text.data, '[', text.size) || memchr(text.data, '(', text.size) ||
                           memchr(text.data, '{', text.size));
}

sima_status sima_read_row(const sima_dataset *rows, sima_reading *reading) {
  *reading = (sima_reading){SIMA_VALID_ROW, .is_doubted = true};
  if (rows->doubt) return rule(rows, &reading->verdict, SIMA_INVALID_ROW, rows->doubt);
  sima_bytes text = rows->cells[rows->array].text;
  sima_status status = sima_read_array(rows->context, text, &reading->array);
  if (status != SIMA_OK) {
    reading->array.length = 0;
    reading->is_doubted = false;
    return sima_verdict_of(status, &reading->verdict);
  }
  if (reading->array.length == 0 && !has_bracket(text)) {
    return judge_without_array(rows, &reading->verdict);
  }
  // A string as long as the array shows that nothing was cut.
  if (text.size != EXCEL_CELL_LIMIT || has_bracket(text) ||
      rows->cells[rows->string].text.size == (size_t)reading->array.length) {
    return SIMA_OK;
  }
  return rule(rows, &reading->verdict, SIMA_INVALID_ROW,
              "the cell has exactly 32,767 characters, which is Excel's limit, so it may have been "
              "cut; if it is whole, put brackets around it");
}

// `sima infer` puts an apostrophe before a string that a spreadsheet would run as a formula.
static void drop_apostrophe(sima_cell cell, int32_t length, sima_string *string) {
  sima_scanner text = sima_scanner_over(cell.text);
  if (sima_is_quoted(cell) && string->length == length + 1 && sima_scan_byte(&text, '\'') &&
      sima_scan_one_of(&text, SIMA_FORMULA_MARKS)) {
    string->letters = (const char *)string->letters + string->width;
    string->length--;
  }
}

static sima_status judge_string(const sima_dataset *rows, sima_kind kind, const sima_array *array,
                                sima_string string, sima_verdict *verdict) {
  sima_context *context = rows->context;
  sima_cell cell = rows->cells[rows->string];
  drop_apostrophe(cell, array->length, &string);
  bool matches = false;
  sima_status status = sima_verify(context, array, &string, kind, &matches);
  if (status != SIMA_OK || matches) return status;
  status = sima_validate(context, array, kind);
  if (status != SIMA_OK) return sima_verdict_of(status, verdict);
  *verdict = SIMA_WRONG_ROW;
  status = sima_explain(context, array, &string, kind, &matches);
  if (cell.form == SIMA_TRIMMED_CELL && string.length < array->length) {
    sima_extend_fault(context,
                      "; spaces around the cell were dropped, so put quotes around it if they are "
                      "letters");
  }
  return status;
}

sima_status sima_judge_row(const sima_dataset *rows, sima_kind kind, sima_verdict *verdict,
                           int32_t *length) {
  sima_context *context = rows->context;
  sima_cell cell = rows->cells[rows->string];
  sima_string string = {0};
  sima_status status = sima_read_string(
      context, cell.text, cell.form == SIMA_BLOB_CELL ? SIMA_BYTES : SIMA_UTF8, &string);
  sima_reading reading = {SIMA_VALID_ROW, .array = {.length = string.length}};
  if (status == SIMA_OK &&
      (rows->doubt || !sima_quickly_verified(rows->cells[rows->array].text, &string, kind))) {
    status = sima_read_row(rows, &reading);
    if (status == SIMA_OK && reading.verdict == SIMA_VALID_ROW) {
      status =
          string.length > 0
              ? judge_string(rows, kind, &reading.array, string, &reading.verdict)
              : sima_verdict_of(sima_validate(context, &reading.array, kind), &reading.verdict);
    }
  }
  *verdict = reading.verdict;
  *length = reading.array.length;
  sima_free(context, reading.array.entries);
  sima_free(context, string.storage);
  return status;
}
