// Signs that a line of a CSV file is not what its cells say.
#ifndef SIMA_DOUBTS_H
#define SIMA_DOUBTS_H

#include "datasets/dataset.h"
#include "files/csv.h"

// Whether text is just what a cell of arrays may hold in place of one: numbers that are no
// date, or a word such as NA.
bool sima_stands_for_array(sima_bytes text);

// Whether a line that is not read as a row could be one. Only what reads as words cannot.
bool sima_could_be_row(const sima_dataset *rows, sima_bytes line);

// Why the current row, once it is split, cannot be trusted; or NULL.
const char *sima_doubt_of_row(const sima_dataset *rows, const sima_csv *csv);

const char *sima_doubt_of_header(const sima_dataset *rows);

// Whether a cell could be the first entry of an array that was split at its separators.
bool sima_is_lone_entry(sima_bytes text);

#endif
