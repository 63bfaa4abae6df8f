// A fast path for Morris and Pratt, where a long border grows by one at each position.
#ifndef SIMA_GROWING_RUNS_H
#define SIMA_GROWING_RUNS_H

#include "base/context.h"

// A border this long is likely to go on, and one is looked for after this many plain steps.
#define SIMA_PLAIN_BORDER_STEPS SIMA_TUNED(64, 4)

// Computes the borders after `known`, up to `wanted`, for as long as the path applies. Returns the
// last position that is then known.
int32_t sima_grow_border(const sima_string *string, int32_t *borders, int32_t known,
                         int32_t wanted);

#endif
