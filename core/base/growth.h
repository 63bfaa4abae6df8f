// A block of items that grows at its end, with no limit but memory.
#ifndef SIMA_GROWTH_H
#define SIMA_GROWTH_H

#include "base/context.h"

// Returns the block with room for `count` items, or NULL with the block as it was.
static inline void *sima_grow(sima_context *context, void *block, size_t *capacity, size_t count,
                              size_t item_size) {
  if (block && count <= *capacity) return block;
  size_t ample = count + count / (count < 1 << 20 ? 1 : 8);
  block = sima_resize(context, block, ample, item_size);
  if (block) *capacity = ample;
  return block;
}

#endif
