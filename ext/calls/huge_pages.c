#include "calls/huge_pages.h"

#ifdef __linux__
#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

// Strict C11 hides these two, and in the single file it is too late to ask for them.
#ifndef MADV_HUGEPAGE
#define MADV_HUGEPAGE 14
__attribute__((visibility("default"))) int madvise(void *start, size_t size, int advice);
#endif

// The advice covers the first and the last page whole. Less would split the block's mapping, and
// realloc would then have to copy it. A refusal does no harm.
void *sima_advise_huge_pages(void *block, size_t size) {
  if (size < SIMA_LEAST_HUGE_BLOCK || !block) return block;
  size_t offset = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
  madvise((char *)block - offset, offset + size, MADV_HUGEPAGE);
  return block;
}

#else

void *sima_advise_huge_pages(void *block, size_t size) {
  (void)size;
  return block;
}

#endif
