#include "calls/scratch.h"

#include <sqlite3ext.h>
#include <string.h>

#include "calls/huge_pages.h"

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/asan_interface.h>
#endif

SQLITE_EXTENSION_INIT3

static void *resize_on_heap(void *block, size_t size) {
  char *resized = sqlite3_realloc64(block, size);
#ifdef __SANITIZE_ADDRESS__
  // SQLite rounds a size up, and ASan would miss an overflow into the bytes that it adds.
  if (resized) {
    ASAN_UNPOISON_MEMORY_REGION(resized, size);
    ASAN_POISON_MEMORY_REGION(resized + size, sqlite3_msize(resized) - size);
  }
#endif
  return sima_advise_huge_pages(resized, size);
}

static void *allocate_block(sima_scratch *scratch, size_t size) {
  size_t units = size / sizeof(uint64_t) + 2;
  if (!scratch || units > SIMA_SCRATCH_UNITS - scratch->used) return resize_on_heap(NULL, size);
  uint64_t *header = scratch->units + scratch->used;
  scratch->used += units;
  *header = size;
  return header + 1;
}

void *sima_scratch_resize(void *owner, void *block, size_t size) {
  if (!block) return allocate_block(owner, size);
  if (!sima_scratch_holds(owner, block)) return resize_on_heap(block, size);
  if (size == 0) return NULL;
  size_t old_size = (size_t)((uint64_t *)block)[-1];
  if (size <= old_size) return block;
  void *moved = allocate_block(owner, size);
  return moved ? memcpy(moved, block, old_size) : NULL;
}
