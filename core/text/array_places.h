// Where an entry stands in the text of an array.
#ifndef SIMA_ARRAY_PLACES_H
#define SIMA_ARRAY_PLACES_H

#include "sima.h"

// Sets `offset` to the character, from 1, at which the entry at `position` starts, or at which
// something stands in its place. It is 0 if the text ends first. The entries before that one must
// be readable.
sima_status sima_locate_entry(sima_context *context, sima_bytes text, int32_t position,
                              int64_t *offset);

#endif
