// What the words in a column's name suggest, beyond the usual names of columns.h.
#ifndef SIMA_COLUMN_NAMES_H
#define SIMA_COLUMN_NAMES_H

#include "sima.h"

// The kind that a column of arrays is named for, or else SIMA_COVER.
sima_kind sima_kind_of_column(sima_bytes name);

// Whether a name, such as inferred_string, is near those of a column of strings.
bool sima_is_near_string_name(sima_bytes name);

// Whether a name, such as remark, is one that people give to a column of other things.
bool sima_is_name_of_notes(sima_bytes name);

#endif
