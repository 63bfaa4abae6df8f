// A fast path for Breslauer's algorithm, where a block of the string repeats an earlier one.
#ifndef SIMA_REPEATED_BLOCKS_H
#define SIMA_REPEATED_BLOCKS_H

#include "sima.h"

// Takes Breslauer's steps after `*reached`, and moves that on to within a block of `wanted`.
sima_status sima_step_through_blocks(sima_context *context, int32_t *entries, int32_t *reached,
                                     int32_t wanted);

#endif
