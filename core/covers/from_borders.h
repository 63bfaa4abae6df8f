// Cover arrays of either kind from border arrays. `kind` is SIMA_MINIMAL or SIMA_MAXIMAL.
#ifndef SIMA_FROM_BORDERS_H
#define SIMA_FROM_BORDERS_H

#include "sima.h"

// Rewrites the borders in `entries` as the cover array.
sima_status sima_borders_to_covers(sima_context *context, int32_t *entries, int32_t length,
                                   sima_kind kind);

// Rewrites only the borders after `done`, up to `wanted`, as shortest covers. A later call may go
// on from there, so a prefix with no cover holds a negative number, as breslauer.h explains.
sima_status sima_find_shortest_covers(sima_context *context, int32_t *entries, int32_t done,
                                      int32_t wanted);

// Sets `agreed` to how many of the first `length` entries of `covers` are those that the borders
// give. The borders are overwritten.
sima_status sima_compare_covers(sima_context *context, const sima_array *covers, int32_t *borders,
                                int32_t length, sima_kind kind, int32_t *agreed);

#endif
