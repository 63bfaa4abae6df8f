// The core's allocator: SQLite's heap, behind a little stack space that short rows never outgrow.
#ifndef SIMA_SCRATCH_H
#define SIMA_SCRATCH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Sanitizer builds make this 1, so that every block is the heap's and has its bounds checked.
#ifndef SIMA_SCRATCH_UNITS
#define SIMA_SCRATCH_UNITS 1024
#endif

// Blocks lie one after another, each behind a unit that holds its size. None is reused.
typedef struct sima_scratch {
  size_t used;  // start it at 0
  uint64_t units[SIMA_SCRATCH_UNITS];
} sima_scratch;

static inline bool sima_scratch_holds(const sima_scratch *scratch, const void *block) {
  return scratch && (uintptr_t)block - (uintptr_t)scratch->units < sizeof scratch->units;
}

// The `resize` of a sima_context. Its owner is a sima_scratch, or NULL for the heap alone.
void *sima_scratch_resize(void *owner, void *block, size_t size);

#endif
