// Memory and errors, through the caller's context.
#ifndef SIMA_CONTEXT_H
#define SIMA_CONTEXT_H

#include <stdlib.h>

#include "sima.h"

#if defined(__GNUC__)
#define SIMA_PRINTF(format_at, arguments_at) \
  __attribute__((format(printf, format_at, arguments_at)))
#else
#define SIMA_PRINTF(format_at, arguments_at)
#endif

// For a function that is fast only when a constant argument is folded into it.
#if defined(__GNUC__)
#define SIMA_ALWAYS_INLINE __attribute__((always_inline)) inline
#else
#define SIMA_ALWAYS_INLINE inline
#endif

// Hints that change no result: memory that will soon be needed, and a branch to lay out straight.
#if defined(__GNUC__)
#define SIMA_LIKELY(condition) __builtin_expect(condition, 1)
#define SIMA_PREFETCH(address) __builtin_prefetch(address)
#else
#define SIMA_LIKELY(condition) (condition)
#define SIMA_PREFETCH(address) ((void)(address))
#endif

// A size that is chosen for speed and changes no result. Builds that define SIMA_SMALL_SIZES take
// the second, so that short test inputs reach every path.
#ifdef SIMA_SMALL_SIZES
#define SIMA_TUNED(fast, small) (small)
#else
#define SIMA_TUNED(fast, small) (fast)
#endif

// Clang chooses well by itself, and warns when it cannot obey.
#if defined(__GNUC__) && !defined(__clang__)
#define SIMA_UNROLL _Pragma("GCC unroll 8")
#else
#define SIMA_UNROLL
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

// Records a fault in the context.
void sima_describe_fault(sima_context *context, int32_t position, const char *format, ...)
    SIMA_PRINTF(3, 4);

// Adds to the message of the fault that is recorded.
void sima_extend_fault(sima_context *context, const char *more);

// Records a fault and has the value `status`: return SIMA_FAIL(context, status, position, ...).
#define SIMA_FAIL(context, status, ...) (sima_describe_fault(context, __VA_ARGS__), status)

// Like realloc, for `count` items. NULL means no memory, even for no items. The message for that is
// then in the context already, so the caller only returns SIMA_NO_MEMORY.
static inline void *sima_resize(sima_context *context, void *block, size_t count,
                                size_t item_size) {
  void *resized = NULL;
  if (count <= SIZE_MAX / item_size) {
    size_t size = count ? count * item_size : 1;
    resized = context->resize ? context->resize(context->owner, block, size) : realloc(block, size);
  }
  if (!resized) sima_describe_fault(context, 0, "out of memory");
  return resized;
}

// A zeroed block, or NULL.
void *sima_new(sima_context *context, size_t size);

// Makes room for entries 0 to `length`, and sets entry 0 to 0. `*entries` may be NULL, and is
// unchanged on failure.
static inline sima_status sima_resize_entries(sima_context *context, int32_t **entries,
                                              int32_t length) {
  int32_t *resized = sima_resize(context, *entries, (size_t)length + 1, sizeof *resized);
  if (!resized) return SIMA_NO_MEMORY;
  resized[0] = 0;
  *entries = resized;
  return SIMA_OK;
}

// New entries as sima_resize_entries makes them, or NULL.
static inline int32_t *sima_new_entries(sima_context *context, int32_t length) {
  int32_t *entries = NULL;
  sima_resize_entries(context, &entries, length);
  return entries;
}

// The failures that have no place in the input. Each records its message and returns its status.
static inline sima_status sima_too_big(sima_context *context) {
  return SIMA_FAIL(context, SIMA_TOO_BIG, 0,
                   "a string, an array or a text is past the length limit");
}

static inline sima_status sima_stopped(sima_context *context) {
  return SIMA_FAIL(context, SIMA_INTERRUPTED, 0, "interrupted");
}

static inline sima_status sima_refuse_kind(sima_context *context) {
  return SIMA_FAIL(context, SIMA_REFUSED, 0, "the call does not take this kind of array");
}

// The steps that a search may take on an array of this length.
static inline int64_t sima_search_budget(const sima_context *context, int32_t length) {
  return context->search_budget ? context->search_budget : (1 << 24) + 256 * (int64_t)length;
}

// The first release had no sima_watch, and a program may set only the fields that it had. So it is
// this tag, and not a pointer other than NULL, which says that the context is watched.
#define SIMA_WATCH_TAG UINT64_C(0x9E3779B97F4A7C15)

// Whether the caller wants the work to end. If so, return sima_stopped(context).
static inline bool sima_must_stop(const sima_context *context) {
  return context->watch_tag == SIMA_WATCH_TAG && context->must_stop(context->watcher);
}

#endif
