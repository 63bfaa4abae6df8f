// What each kind of array is called.
#ifndef SIMA_KINDS_H
#define SIMA_KINDS_H

#include "sima.h"

// As SQL and the command take it, such as "min". NULL for a kind that cannot be checked.
const char *sima_kind_key(sima_kind kind);

// In a sentence, such as "minimal cover array".
const char *sima_kind_name(sima_kind kind);

// As the name of a column, such as "minimal_cover_array".
const char *sima_kind_column(sima_kind kind);

#endif
