// Memory and errors, through the caller's context.
#ifndef SIMA_CONTEXT_H
#define SIMA_CONTEXT_H

#include "sima.h"

#if defined(__GNUC__)
#define SIMA_PRINTF(format_at, arguments_at) \
  __attribute__((format(printf, format_at, arguments_at)))
#else
#define SIMA_PRINTF(format_at, arguments_at)
#endif

static inline int32_t sima_min(int32_t a, int32_t b) {
  return a < b ? a : b;
}

static inline int32_t sima_max(int32_t a, int32_t b) {
  return a > b ? a : b;
}

// Twice a length, or `limit` if that is less. It cannot overflow.
static inline int32_t sima_doubled(int32_t length, int32_t limit) {
  return length > limit / 2 ? limit : 2 * length;
}

// Like realloc, for `count` items. NULL means no memory, even for no items.
void *sima_resize(sima_context *context, void *block, size_t count, size_t item_size);

// A zeroed block, or NULL.
void *sima_new(sima_context *context, size_t size);

// Room for entries 0 to `length`, with entry 0 set to 0, or NULL.
int32_t *sima_new_entries(sima_context *context, int32_t length);

// Makes room for entries 0 to `length`. `*entries` may be NULL, and is unchanged on failure.
sima_status sima_resize_entries(sima_context *context, int32_t **entries, int32_t length);

// Records a fault in the context.
void sima_describe_fault(sima_context *context, int32_t position, const char *format, ...)
    SIMA_PRINTF(3, 4);

// Records a fault and has the value `status`: return SIMA_FAIL(context, status, position, ...).
#define SIMA_FAIL(context, status, ...) (sima_describe_fault(context, __VA_ARGS__), status)

#endif
