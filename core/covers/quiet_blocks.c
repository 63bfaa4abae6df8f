// This applies to a block to which nothing has been handed down, and in which every entry is
// shorter than the carried border will be at the block's start. The sweep would pass over every
// entry there, and the required borders simply count down.
#include "covers/quiet_blocks.h"

// The bits of all the entries together bound the greatest, and that lets the compiler vectorise the
// loop.
bool sima_sweep_quiet_block(const int32_t *covers, int32_t *required, int32_t *carried,
                            int32_t last) {
  int32_t shortest = *carried - SIMA_SWEEP_BLOCK;
  if (shortest <= 0) return false;
  covers += last - SIMA_SWEEP_BLOCK;
  required += last - SIMA_SWEEP_BLOCK;
  uint32_t entry_bits = 0;
  int32_t handed_bits = 0;
  for (int32_t i = 1; i <= SIMA_SWEEP_BLOCK; i++) {
    entry_bits |= (uint32_t)covers[i];
    handed_bits |= required[i];
  }
  if (handed_bits != 0 || entry_bits > (uint32_t)shortest) return false;
  for (int32_t i = 1; i <= SIMA_SWEEP_BLOCK; i++) required[i] = shortest + i;
  *carried = shortest;
  return true;
}
