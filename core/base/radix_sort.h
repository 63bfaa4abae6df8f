// Ordering numbers in linear time.
#ifndef SIMA_RADIX_SORT_H
#define SIMA_RADIX_SORT_H

#include "sima.h"

// Fills `indexes` with 0 to count - 1 in the order of their keys. `spare` is room for as many.
sima_status sima_radix_sort(sima_context *context, int32_t *indexes, int32_t *spare, int32_t count,
                            const uint32_t *keys);

#endif
