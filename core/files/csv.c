#include "files/csv.h"

#include <inttypes.h>

#define NO_BREAK_SPACE "\xC2\xA0"

// Few cells have padding, and this one test of the byte at an edge rules out every sort of it.
static inline bool may_be_padding(uint8_t byte) {
  return byte <= ' ' || byte >= 0x80;
}

// A tab is padding unless it separates the cells.
static inline void skip_padding(sima_scanner *text, int separator) {
  while (text->at < text->end && may_be_padding(*text->at) &&
         (sima_scan_byte(text, ' ') || (separator != '\t' && sima_scan_byte(text, '\t')) ||
          sima_scan_text(text, NO_BREAK_SPACE))) {
  }
}

static inline void drop_last_padding(sima_scanner *text) {
  while (text->at < text->end && may_be_padding(text->end[-1]) &&
         (sima_scan_last_text(text, " ") || sima_scan_last_text(text, "\t") ||
          sima_scan_last_text(text, NO_BREAK_SPACE))) {
  }
}

// The first quote in the text that is not doubled, or NULL. Sets `escaped` if one before it is.
static const uint8_t *closing_quote(sima_scanner text, bool *escaped) {
  for (;; *escaped = true) {
    const uint8_t *quote = memchr(text.at, '"', sima_unread(text).size);
    if (!quote) return NULL;
    text.at = quote + 1;
    if (!sima_scan_byte(&text, '"')) return quote;
  }
}

bool sima_is_empty_row(sima_bytes text) {
  sima_scanner rest = sima_scanner_over(text);
  do {
    skip_padding(&rest, SIMA_NO_SEPARATOR);
  } while (sima_scan_one_of(&rest, SIMA_SEPARATORS) || sima_scan_text(&rest, "\"\""));
  return rest.at == rest.end;
}

static SIMA_ALWAYS_INLINE sima_cell scan_cell(sima_scanner *record, int separator) {
  const sima_scanner whole = *record;
  sima_scanner text = whole;
  skip_padding(&text, separator);
  record->at = NULL;

  sima_scanner inside = text;
  if (sima_scan_byte(&inside, '"')) {
    bool escaped = false;
    const uint8_t *quote = closing_quote(inside, &escaped);
    if (!quote) return (sima_cell){sima_unread(inside), SIMA_OPEN_CELL};
    sima_scanner after = {quote + 1, text.end};
    skip_padding(&after, separator);
    bool is_last = separator == SIMA_NO_SEPARATOR ? sima_is_empty_row(sima_unread(after))
                                                  : after.at == after.end;
    if (is_last || *after.at == separator) {
      if (!is_last) record->at = after.at + 1;
      inside.end = quote;
      return (sima_cell){sima_unread(inside), escaped ? SIMA_ESCAPED_CELL : SIMA_QUOTED_CELL};
    }
  }

  const uint8_t *stop =
      separator == SIMA_NO_SEPARATOR ? NULL : memchr(text.at, separator, sima_unread(text).size);
  if (stop) record->at = stop + 1;
  text.end = stop = stop ? stop : text.end;
  drop_last_padding(&text);
  bool trimmed = text.at > whole.at || text.end < stop;
  return (sima_cell){sima_unread(text), trimmed ? SIMA_TRIMMED_CELL : SIMA_BARE_CELL};
}

sima_cell sima_scan_cell(sima_scanner *record, int separator) {
  return scan_cell(record, separator);
}

sima_cell sima_cell_at(sima_bytes line, int separator, int32_t column) {
  sima_scanner rest = sima_scanner_over(line);
  while (rest.at && --column > 0) sima_scan_cell(&rest, separator);
  return rest.at ? sima_scan_cell(&rest, separator) : (sima_cell){0};
}

sima_status sima_csv_open(sima_context *context, sima_bytes content, int separator, sima_csv *csv) {
  csv->joined.context = csv->unescaped.context = context;
  csv->separator = separator;
  return sima_lines_open(context, content, &csv->lines);
}

void sima_csv_close(sima_csv *csv) {
  sima_lines_close(csv->lines);
  sima_buffer_free(&csv->joined);
  sima_buffer_free(&csv->unescaped);
  *csv = (sima_csv){0};
}

sima_status sima_csv_next(sima_csv *csv) {
  sima_status status = sima_next_any_line(csv->lines, &csv->record);
  csv->line = csv->lines->number;
  csv->joined.text.size = 0;
  return status;
}

// Adds lines to the record, up to one that closes its open quote or to the end of the content.
static sima_status join_quoted_lines(sima_csv *csv) {
  sima_buffer *joined = &csv->joined;
  if (joined->text.size == 0) sima_append(joined, csv->record.data, csv->record.size);
  bool escaped = false;
  for (bool closed = false; !closed && joined->status == SIMA_OK;) {
    sima_bytes line;
    sima_status status = sima_next_any_line(csv->lines, &line);
    if (status == SIMA_DONE) break;
    if (status != SIMA_OK) return status;
    sima_append(joined, "\n", 1);
    sima_append(joined, line.data, line.size);
    closed = closing_quote(sima_scanner_over(line), &escaped) != NULL;
  }
  csv->record = (sima_bytes){joined->text.bytes, joined->text.size};
  if (joined->status != SIMA_TOO_BIG) return joined->status;
  return sima_refuse_long(joined->context, csv->line, "a quote that stays open");
}

static sima_status close_every_quote(sima_csv *csv) {
  for (sima_scanner rest = sima_scanner_over(csv->record); rest.at;) {
    ptrdiff_t start = rest.at - (const uint8_t *)csv->record.data;
    if (sima_scan_cell(&rest, csv->separator).type != SIMA_OPEN_CELL) continue;
    int64_t quote_line = csv->lines->number;
    sima_status status = join_quoted_lines(csv);
    if (status != SIMA_OK) return status;
    rest = sima_scanner_over(csv->record);
    rest.at += start;
    if (sima_is_quoted(sima_scan_cell(&rest, csv->separator))) continue;
    return SIMA_FAIL(csv->joined.context, SIMA_UNREADABLE, 0,
                     "line %" PRId64
                     " opens a quote that is not closed; close it at the end of the cell, and "
                     "double any quote inside",
                     quote_line);
  }
  return SIMA_OK;
}

// Room is made for the whole record at once, so that earlier cells do not move.
static sima_bytes unescaped_text(sima_csv *csv, sima_bytes text) {
  sima_text *room = &csv->unescaped.text;
  sima_reserve(&csv->unescaped, csv->record.size);
  if (csv->unescaped.status != SIMA_OK) return text;
  size_t start = room->size;
  for (sima_scanner rest = sima_scanner_over(text); rest.at < rest.end; rest.at++) {
    room->bytes[room->size++] = (char)*rest.at;
    rest.at += *rest.at == '"';
  }
  return (sima_bytes){room->bytes + start, room->size - start};
}

// Returns false if the record ends inside a quote.
static bool take_cells(sima_csv *csv, sima_cell *cells, int32_t room) {
  const int separator = csv->separator;
  csv->count = csv->last_filled = 0;
  csv->unescaped.text.size = 0;
  for (sima_scanner rest = sima_scanner_over(csv->record); rest.at;) {
    sima_cell cell = scan_cell(&rest, separator);
    if (cell.type == SIMA_OPEN_CELL) return false;
    if (cell.type == SIMA_ESCAPED_CELL) cell.text = unescaped_text(csv, cell.text);
    int64_t column = ++csv->count;
    if (column <= room) cells[column] = cell;
    if (cell.text.size > 0) csv->last_filled = column;
  }
  return true;
}

sima_status sima_csv_split(sima_csv *csv, sima_cell *cells, int32_t room) {
  sima_status status = SIMA_OK;
  while (status == SIMA_OK && !take_cells(csv, cells, room)) status = close_every_quote(csv);
  return status == SIMA_OK ? csv->unescaped.status : status;
}
