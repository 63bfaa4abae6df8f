// The records of a CSV file and their cells, with quotes as in RFC 4180.
#ifndef SIMA_CSV_H
#define SIMA_CSV_H

#include "files/cell.h"
#include "files/lines.h"
#include "text/scanner.h"

// The separators that a file may have, and the value for a file whose lines are one cell each.
#define SIMA_SEPARATORS ",;\t|"
#define SIMA_NO_SEPARATOR (-1)

// Moves past a cell and its separator. After the last cell, `record->at` is NULL.
sima_cell sima_scan_cell(sima_scanner *record, int separator);

// The cell in a column numbered from 1. Its text is NULL if the line is too short.
sima_cell sima_cell_at(sima_bytes line, int separator, int32_t column);

// Whether text holds only spaces, separators and empty quotes, as a spreadsheet's empty row does.
bool sima_is_empty_row(sima_bytes text);

typedef struct sima_csv {
  sima_lines *lines;
  int separator;
  sima_bytes record;    // one line, until sima_csv_split finds that a quoted cell goes on
  int64_t line;         // on which it starts
  int64_t count;        // of its cells
  int64_t last_filled;  // the last of those that is not empty
  sima_buffer joined, unescaped;
} sima_csv;

// The reader starts zeroed, and is zeroed again by closing. Close it in any case.
sima_status sima_csv_open(sima_context *context, sima_bytes content, int separator, sima_csv *csv);
void sima_csv_close(sima_csv *csv);

// Moves to the next line, or gives SIMA_DONE.
sima_status sima_csv_next(sima_csv *csv);

// Reads the record to its end, and sets those of cells[1..room] that it has.
sima_status sima_csv_split(sima_csv *csv, sima_cell *cells, int32_t room);

#endif
