// Every line has one fate: it is the header, it is a row, or it is skipped and counted. A line that
// would be skipped but could be a row is a stray, which comes out with a doubt and fails a check.
#include "datasets/csv_rows.h"

#include <inttypes.h>
#include <stdio.h>

#include "datasets/array_signs.h"
#include "datasets/columns.h"
#include "datasets/doubts.h"
#include "text/quote.h"

static void count_skip(sima_claims *file, sima_skip sort) {
  if (file->skipped[sort].count++ == 0) file->skipped[sort].first_line = file->csv.line;
}

// Spreadsheets put no quotes around a label such as #1.
static bool is_labelled_row(const sima_claims *file, sima_bytes comment) {
  sima_scanner label = sima_scanner_over(sima_cell_at(comment, file->csv.separator, 1).text);
  sima_bytes array = sima_cell_at(comment, file->csv.separator, file->rows.array).text;
  bool is_number = sima_scan_digits(&label) > 0 && label.at == label.end;
  return file->rows.array > 1 && array.data && (is_number || sima_starts_like_array(array));
}

static bool is_markdown_rule(const sima_claims *file) {
  sima_scanner text = sima_scanner_over(file->csv.record);
  if (file->csv.line != file->header_end + 1 || file->csv.separator != '|') return false;
  sima_skip_any_of(&text, "|-:+ ");
  return text.at == text.end;
}

// Returns whether the current line is a row. If not, it is counted or given a doubt.
static bool decide_fate(sima_claims *file) {
  sima_dataset *rows = &file->rows;
  sima_bytes line = file->csv.record;
  sima_bytes comment = sima_comment_text(line);
  bool is_above = file->csv.line <= file->header.line;
  if (comment.data) {
    bool is_meant = comment.size == 0 || *(const char *)comment.data == ' ';
    if (!is_meant && !is_above && is_labelled_row(file, comment)) return true;
    if (is_meant || !sima_could_be_row(rows, comment)) {
      count_skip(file, SIMA_SKIPPED_COMMENT);
    } else {
      rows->doubt =
          "the line looks like a row, but starts with #; if it is a comment, put a space after "
          "that";
    }
  } else if (sima_is_empty_row(line) || is_markdown_rule(file) ||
             (file->csv.line < file->header.first_line && sima_stated_separator(line))) {
    count_skip(file, SIMA_SKIPPED_EMPTY);
  } else if (!is_above) {
    return true;
  } else if (sima_could_be_row(rows, line)) {
    rows->doubt =
        "the line looks like a row, but is above the header; move the header to the top, "
        "or put '# ' before the line if it is a title";
  } else {
    count_skip(file, SIMA_SKIPPED_TITLE);
  }
  return false;
}

// pandas and readr make up names for the columns that have none.
static bool has_own_name(const sima_dataset *rows, int32_t column) {
  sima_scanner name = sima_scanner_over(sima_column_name(rows, column));
  return name.at < name.end && !sima_scan_text(&name, "Unnamed: ") && !sima_scan_text(&name, "...");
}

// An array that was split at its commas pushes the cells after it to the right. If those are empty,
// all that shows is a number in the array's column and another in the next.
static sima_status check_width(const sima_claims *file) {
  const sima_dataset *rows = &file->rows;
  const sima_csv *csv = &file->csv;
  const sima_cell *array = &rows->cells[rows->array];
  bool is_split = rows->array < rows->width && !sima_is_quoted(array[0]) &&
                  !sima_is_quoted(array[1]) && sima_is_lone_entry(array[0].text) &&
                  sima_is_lone_entry(array[1].text);
  if (csv->last_filled > rows->width || (is_split && csv->count > rows->width)) {
    return SIMA_FAIL(rows->context, SIMA_UNREADABLE, 0,
                     "line %" PRId64 " has %" PRId64 " cells, but the header has %" PRId32
                     "; put quotes around a cell that holds the separator, or name every column",
                     csv->line, csv->count, rows->width);
  }
  if (!is_split || has_own_name(rows, rows->array + 1)) return SIMA_OK;
  return SIMA_FAIL(rows->context, SIMA_UNREADABLE, 0,
                   "line %" PRId64
                   " has an array that runs on into a column with no name; put the whole array in "
                   "one cell, with quotes around it",
                   csv->line);
}

static bool is_word_for_no_string(sima_cell cell) {
  return cell.text.size <= strlen("NULL") && !sima_is_quoted(cell) &&
         (sima_is_text(cell.text, "NA") || sima_is_text(cell.text, "NULL") ||
          sima_is_text(cell.text, "\\N"));
}

// A bare NA, NULL or \N is no string if the array is of another length. R puts quotes around all
// text, and so under a quoted header a bare NA never is.
static sima_status drop_missing_string(sima_claims *file) {
  sima_dataset *rows = &file->rows;
  sima_cell *string = &rows->cells[rows->string];
  if (!is_word_for_no_string(*string) || rows->cells[rows->array].text.size == 0) return SIMA_OK;
  bool is_na = sima_is_text(string->text, "NA");
  sima_array array = {0};
  sima_status status = sima_read_array(rows->context, sima_cell_text(rows, rows->array), &array);
  sima_free(rows->context, array.entries);
  if ((is_na && file->header_is_quoted) || (size_t)array.length != string->text.size) {
    string->text.size = 0;
    count_skip(file, SIMA_SKIPPED_STRING);
  }
  return status == SIMA_UNREADABLE ? SIMA_OK : status;
}

// Empties the cells that a longer row has left past the `count` of this one.
static void keep_cells(sima_dataset *rows, int64_t count) {
  for (; rows->reach > count; rows->reach--) rows->cells[rows->reach] = (sima_cell){0};
  rows->reach = count < rows->width ? (int32_t)count : rows->width;
}

static sima_status read_row(sima_claims *file) {
  sima_dataset *rows = &file->rows;
  sima_csv *csv = &file->csv;
  sima_status status = SIMA_OK;
  rows->doubt = NULL;
  for (bool is_row = false; !is_row && !rows->doubt; file->is_stray = !is_row) {
    status = sima_csv_next(csv);
    if (status != SIMA_OK) return status;
    bool in_header = csv->line >= file->header.line && csv->line <= file->header_end;
    is_row = !in_header && decide_fate(file);
    if (in_header && csv->line == file->header.line) rows->doubt = sima_doubt_of_header(rows);
  }
  rows->line = csv->line;
  if (file->is_stray) {
    keep_cells(rows, 0);
  } else {
    status = sima_csv_split(csv, rows->cells, rows->width);
    keep_cells(rows, csv->count);
    if (status == SIMA_OK) status = check_width(file);
    if (status == SIMA_OK) status = drop_missing_string(file);
    if (status == SIMA_OK) rows->doubt = sima_doubt_of_row(rows, csv);
  }
  rows->record = csv->record;
  return status;
}

static sima_status next_claim(sima_dataset *rows) {
  sima_status status = read_row((sima_claims *)rows);
  return status == SIMA_UNREADABLE ? sima_claims_confirm((sima_claims *)rows, status) : status;
}

static sima_status reopen_file(sima_claims *file, int separator) {
  memset(file->skipped, 0, sizeof file->skipped);
  sima_csv_close(&file->csv);
  return sima_csv_open(file->rows.context, file->content, separator, &file->csv);
}

// Under a header of one name, or under none, each line is one array, commas and all.
static sima_status rewind_claims(sima_dataset *rows) {
  sima_claims *file = (sima_claims *)rows;
  return reopen_file(file, rows->width > 1 ? file->header.separator : SIMA_NO_SEPARATOR);
}

static void describe_claims(const sima_dataset *rows, sima_buffer *notes) {
  static const char *const skipped[][2] = {
      [SIMA_SKIPPED_TITLE] = {"line of title was", "lines of title were"},
      [SIMA_SKIPPED_COMMENT] = {"comment was", "comments were"},
      [SIMA_SKIPPED_EMPTY] = {"line with no data was", "lines with no data were"},
      [SIMA_SKIPPED_STRING] = {"string such as NA was", "strings such as NA were"}};
  const sima_claims *file = (const sima_claims *)rows;
  for (int sort = 0; sort < SIMA_SKIP_SORTS; sort++) {
    int64_t count = file->skipped[sort].count;
    if (count == 0) continue;
    sima_print(notes, "%" PRId64 " %s skipped, %son line %" PRId64 ".\n", count,
               skipped[sort][count > 1], count > 1 ? "the first " : "",
               file->skipped[sort].first_line);
  }
  sima_describe_decoding(&file->csv.lines->decoder, notes);
}

// Makes the columns, up to the last that has a name. With no header, the last line of the title
// names the only one.
static sima_status read_columns(sima_claims *file, bool has_row_names) {
  sima_dataset *rows = &file->rows;
  sima_csv *csv = &file->csv;
  sima_remove_columns(rows);
  sima_status status = reopen_file(file, file->header.separator);
  csv->record = sima_bytes_of("");
  while (status == SIMA_OK && csv->line < file->header.line) status = sima_csv_next(csv);
  if (status != SIMA_OK) return status;
  if (!file->header.exists) return sima_add_column(rows, csv->record);

  if (sima_comment_text(csv->record).data) csv->record = sima_comment_text(csv->record);
  status = sima_csv_split(csv, NULL, 0);
  file->header_end = csv->lines->number;
  file->header_is_quoted = true;
  if (status == SIMA_OK && has_row_names) status = sima_add_column(rows, sima_bytes_of(""));
  sima_scanner rest = sima_scanner_over(csv->record);
  for (int64_t i = 0; status == SIMA_OK && i < csv->last_filled; i++) {
    sima_cell name = sima_scan_cell(&rest, csv->separator);
    if (name.text.size > 0 && !sima_is_quoted(name)) file->header_is_quoted = false;
    status = sima_add_column(rows, name.text);
  }
  return status;
}

// R's write.table gives its row names no place in the header, and so the first row has one cell
// more, with the array a column late.
static sima_status find_row_names(sima_claims *file, bool *found) {
  const sima_dataset *rows = &file->rows;
  sima_status status = sima_csv_next(&file->csv);
  if (status != SIMA_OK || rows->width == 1) return status == SIMA_DONE ? SIMA_OK : status;
  sima_bytes line = file->csv.record;
  int separator = file->csv.separator;
  sima_cell late = sima_cell_at(line, separator, rows->array + 1);
  *found = !sima_comment_text(line).data &&
           sima_cell_at(line, separator, rows->width + 1).text.size > 0 &&
           (file->header_is_quoted || sima_is_text(sima_cell_at(line, separator, 1).text, "1")) &&
           sima_holds_array(late.text) &&
           !sima_holds_array(sima_cell_at(line, separator, rows->array).text);
  return SIMA_OK;
}

static sima_status choose_claims_columns(sima_claims *file, const sima_choices *choices) {
  sima_dataset *rows = &file->rows;
  const sima_column_names *chosen = &choices->names;
  if (file->header.exists) {
    sima_choices own = *choices;
    bool is_pandas_series = rows->width == 2 && sima_is_text(sima_column_name(rows, 2), "0") &&
                            rows->names[1].size == 0;
    if (is_pandas_series && chosen->array.size == 0) own.names.array = sima_bytes_of("0");
    char subject[sizeof "line -9223372036854775807"];
    snprintf(subject, sizeof subject, "line %" PRId64, file->header.line);
    return sima_choose_columns(rows, &own, subject);
  }
  rows->array = 1;
  if (file->header.first_line == 0 || chosen->array.size + chosen->string.size == 0) return SIMA_OK;
  return SIMA_FAIL(rows->context, SIMA_UNREADABLE, 0,
                   "the file has no header, and so no column named %s; add one above line %" PRId64,
                   sima_quote_bytes(chosen->array.size > 0 ? chosen->array : chosen->string).text,
                   file->header.first_line);
}

sima_status sima_claims_start(sima_context *context, sima_bytes content,
                              const sima_choices *choices, sima_claims *file) {
  file->rows =
      (sima_dataset){context, rewind_claims, next_claim, describe_claims, .line_unit = "line"};
  file->content = content;
  file->ignored.context = context;
  bool has_row_names = false;
  sima_status status = sima_find_header(context, content, &choices->names, &file->header);
  if (status != SIMA_OK) return status;
  status = read_columns(file, false);
  if (status == SIMA_OK) status = choose_claims_columns(file, choices);
  if (status == SIMA_OK) status = find_row_names(file, &has_row_names);
  if (status == SIMA_OK && has_row_names) status = read_columns(file, true);
  if (status == SIMA_OK && has_row_names) status = choose_claims_columns(file, choices);
  return status == SIMA_UNREADABLE ? sima_claims_confirm(file, status) : status;
}

void sima_claims_release(sima_claims *file) {
  sima_buffer_free(&file->ignored);
  sima_csv_close(&file->csv);
  sima_remove_columns(&file->rows);
}
