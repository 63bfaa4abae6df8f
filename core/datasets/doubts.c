#include "datasets/doubts.h"

#include "datasets/array_signs.h"
#include "datasets/columns.h"
#include "text/array_tokens.h"

static bool has_any_of(sima_bytes text, const char *bytes) {
  for (size_t i = 0; i < text.size; i++) {
    if (sima_is_one_of(((const uint8_t *)text.data)[i], bytes)) return true;
  }
  return false;
}

static bool starts_with_number(sima_bytes bytes) {
  sima_scanner text = sima_scanner_over(bytes);
  sima_skip_any_of(&text, "\"'$[({-");
  return sima_at_digit(&text);
}

bool sima_is_lone_entry(sima_bytes text) {
  const uint8_t *bytes = text.data;
  while (text.size > 0 && sima_is_one_of(bytes[text.size - 1], SIMA_SEPARATORS)) text.size--;
  return starts_with_number(text) && !has_any_of(text, " \t,;&|[({");
}

static bool has_year(sima_bytes bytes) {
  for (sima_scanner text = sima_scanner_over(bytes); text.at < text.end;) {
    int64_t number = sima_scan_digits(&text);
    if (number >= 1900 && number < 2200) return true;
    text.at += text.at < text.end;
  }
  return false;
}

// How often words stand on both sides of a wide gap, or of a separator with no space after it. A
// sentence has neither.
static int64_t count_cell_breaks(sima_scanner text) {
  static const char filler[] = SIMA_SEPARATORS " \"";
  int64_t breaks = 0;
  for (sima_skip_any_of(&text, filler); text.at < text.end; text.at++) {
    const uint8_t *start = text.at;
    sima_skip_any_of(&text, filler);
    if (text.at == text.end) break;
    sima_bytes gap = {start, (size_t)(text.at - start)};
    breaks +=
        gap.size > 2 || (gap.size > 0 && text.at[-1] != ' ' && has_any_of(gap, SIMA_SEPARATORS));
  }
  return breaks;
}

bool sima_stands_for_array(sima_bytes bytes) {
  sima_scanner text = sima_scanner_over(bytes);
  sima_skip_any_of(&text, SIMA_SEPARATORS " \"");
  while (text.end > text.at && sima_is_one_of(text.end[-1], SIMA_SEPARATORS " \"")) text.end--;
  if (text.at == text.end) return false;
  sima_bytes rest = sima_unread(text);
  sima_skip_any_of(&text, "[({");
  if (sima_means_missing(text)) return true;
  return starts_with_number(rest) && !has_year(rest) &&
         (*text.at == '0' || !has_any_of(rest, " ") || sima_is_like_a_list(rest));
}

bool sima_could_be_row(const sima_dataset *rows, sima_bytes line) {
  if (sima_holds_array(line) || memchr(line.data, 0, line.size) || sima_stands_for_array(line)) {
    return true;
  }
  for (const char *separator = SIMA_SEPARATORS; *separator; separator++) {
    if (sima_stands_for_array(sima_cell_at(line, *separator, rows->array).text)) return true;
  }
  // A title may have one break, before a date.
  return count_cell_breaks(sima_scanner_over(line)) > (has_year(line) ? 1 : 0);
}

// UTF-8 that is joined to UTF-16 reads as one line of rare characters.
static bool is_garbled(const sima_csv *csv) {
  return csv->lines->decoder.encoding.utf16 && !has_any_of(csv->record, " " SIMA_SEPARATORS) &&
         *(const uint8_t *)csv->record.data >= 0x80;
}

// Whether a cell ends as "a;0" does, where a line with another separator was cut inside its array.
static bool ends_inside_array(sima_bytes bytes) {
  sima_scanner text = sima_scanner_over(bytes);
  const uint8_t *end = text.end;
  while (text.end > text.at && sima_is_digit(text.end[-1])) text.end--;
  return text.end < end && text.end > text.at &&
         (sima_is_one_of(text.end[-1], SIMA_SEPARATORS "\"[") || sima_scan_last_text(&text, "  "));
}

// A fraction, a date or a time is no entry.
static bool starts_with_entry(sima_bytes bytes) {
  sima_scanner text = sima_scanner_over(bytes);
  sima_skip_any_of(&text, "\"'$-");
  sima_scan_digits(&text);
  bool goes_on = sima_scan_one_of(&text, ".-/:") && sima_scan_digits(&text) > 0;
  return starts_with_number(bytes) && !goes_on;
}

static bool is_one_of_two(sima_bytes text, char first, char second) {
  return text.size == 1 &&
         (*(const char *)text.data == first || *(const char *)text.data == second);
}

// A lone entry beside a number is harmless if a string of one letter shows that it is whole, or if
// the two end the line and are valid however they are read, as 0 and 1 are.
static bool may_be_split(const sima_dataset *rows, const sima_csv *csv) {
  const sima_cell *array = &rows->cells[rows->array];
  if (array->text.size > 32 || !sima_is_lone_entry(array->text)) return false;
  for (int32_t column = 1; column <= rows->reach && !sima_is_quoted(*array); column++) {
    sima_bytes text = rows->cells[column].text;
    if (column < rows->array && ends_inside_array(text)) return true;
    if (csv->count < rows->width && count_cell_breaks(sima_scanner_over(text)) > 0) return true;
  }
  if (rows->array == rows->width || !starts_with_entry(array[1].text)) return false;
  if (sima_is_quoted(*array) && !sima_is_quoted(array[1])) return false;
  sima_bytes string = rows->cells[rows->string].text;
  if (string.size == 1 && sima_is_letter(*(const uint8_t *)string.data)) return false;
  return csv->last_filled > rows->array + 1 || !is_one_of_two(array[1].text, '0', '1');
}

// Two stray quotes make one cell of all the lines between them.
static bool has_swallowed_rows(sima_bytes cell) {
  return has_any_of(cell, "\n") && has_any_of(cell, SIMA_SEPARATORS) &&
         (sima_holds_array(cell) || count_cell_breaks(sima_scanner_over(cell)) > 0);
}

static bool swallows_rows(const sima_dataset *rows) {
  for (int32_t column = 1; column <= rows->reach; column++) {
    if (column != rows->array && has_swallowed_rows(rows->cells[column].text)) return true;
  }
  return false;
}

const char *sima_doubt_of_row(const sima_dataset *rows, const sima_csv *csv) {
  if (csv->count < rows->array && (sima_could_be_row(rows, csv->record) || is_garbled(csv))) {
    return "the line looks like a row, but has too few cells to reach the array's column; check "
           "its separators and its quotes";
  }
  if (csv->lines->number > csv->line && swallows_rows(rows)) {
    return "a quoted cell runs on over lines that look like rows; check its quotes";
  }
  if (may_be_split(rows, csv)) {
    return "the array seems to be split over several cells; put quotes around it, or brackets if "
           "it has just one entry";
  }
  return NULL;
}

const char *sima_doubt_of_header(const sima_dataset *rows) {
  for (int32_t column = 1; column <= rows->width; column++) {
    sima_bytes name = sima_column_name(rows, column);
    if (!sima_holds_array(name) && !has_swallowed_rows(name)) continue;
    return "the header holds an array or a row; check its line end and its quotes";
  }
  return NULL;
}
