// A library to preload on glibc. It fails the allocation whose number is FAILING_ALLOCATION,
// from 1. If that is 0, it prints how many there were to standard error.
#include <stdio.h>
#include <stdlib.h>

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): glibc's own names
void *__libc_malloc(size_t size);
void *__libc_realloc(void *block, size_t size);
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

static long allocations;

static long failing_allocation(void) {
  const char *number = getenv("FAILING_ALLOCATION");
  return number ? strtol(number, NULL, 10) : -1;
}

void *malloc(size_t size) {
  return ++allocations == failing_allocation() ? NULL : __libc_malloc(size);
}

void *realloc(void *block, size_t size) {
  return ++allocations == failing_allocation() ? NULL : __libc_realloc(block, size);
}

__attribute__((destructor)) static void print_allocations(void) {
  if (failing_allocation() == 0) fprintf(stderr, "%ld\n", allocations);
}
