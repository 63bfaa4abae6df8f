// The LCP array: how many letters each suffix shares with the one that sorts before it.
#ifndef SIMA_LCP_ARRAY_H
#define SIMA_LCP_ARRAY_H

#include "sima.h"

// Fills `shared` by rank, from 0, given the sorted suffixes. `by_index` is as much room to work in.
// `shared` may be `starts` itself.
sima_status sima_fill_lcp_array(sima_context *context, const sima_string *string,
                                const int32_t *starts, int32_t *by_index, int32_t *shared);

// Moves the first 0 of a string's array to the end, or drops it, if the given array seems to.
void sima_follow_lcp_convention(const sima_array *given, sima_array *actual);

#endif
