// Asking the system for large pages of memory.
#ifndef SIMA_HUGE_PAGES_H
#define SIMA_HUGE_PAGES_H

#include <stddef.h>

#define SIMA_LEAST_HUGE_BLOCK ((size_t)4 << 20)

// The first touch of a page costs more than the work that is done on it, and a huge page stands for
// hundreds. This asks for them in a large block, on Linux. It returns the block, which may be NULL.
void *sima_advise_huge_pages(void *block, size_t size);

#endif
