// A fast path for the sweep, where it only carries one border along.
#ifndef SIMA_QUIET_BLOCKS_H
#define SIMA_QUIET_BLOCKS_H

#include "base/context.h"

#define SIMA_SWEEP_BLOCK SIMA_TUNED(64, 3)

// Sweeps the block that ends at `last` and returns true, if the path applies. The other parameters
// are the fields of a sima_sweep.
bool sima_sweep_quiet_block(const int32_t *covers, int32_t *required, int32_t *carried,
                            int32_t last);

#endif
