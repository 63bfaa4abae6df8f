// Finding the column of strings. A column is a candidate if its name is near a usual one, or if
// most of its cells are as long as their arrays. `named` is the column that has a usual name, or 0.
// That is always a candidate, and the others are judged only where it has no string.
#ifndef SIMA_STRING_SURVEY_H
#define SIMA_STRING_SURVEY_H

#include "datasets/dataset.h"

typedef struct sima_column_survey {
  int64_t filled;   // cells that are not empty
  int64_t telling;  // those of them that do not merely count the rows
  int64_t beside;   // those of them that stand beside an array
  int64_t fitting;  // those of them that are as long as it
  int64_t number;   // what the last cell held, if that was a number
} sima_column_survey;

// Adds the current row, whose array has this length, to survey[1..width].
void sima_survey_row(const sima_dataset *rows, int32_t named, int32_t length,
                     sima_column_survey *survey);

// Sets `column` to the one candidate, or to 0. Several are an error.
sima_status sima_find_strings(const sima_dataset *rows, const sima_choices *choices, int32_t named,
                              const sima_column_survey *survey, int32_t *column);

#endif
