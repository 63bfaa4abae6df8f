#include "covers/from_borders.h"

#include "base/context.h"
#include "covers/breslauer.h"
#include "covers/li_smyth.h"
#include "covers/repeated_blocks.h"

#define COMPARED_BLOCK SIMA_TUNED(32, 3)

sima_status sima_find_shortest_covers(sima_context *context, int32_t *entries, int32_t done,
                                      int32_t wanted) {
  sima_status status = sima_step_through_blocks(context, entries, &done, wanted);
  if (status == SIMA_OK) sima_breslauer(entries, done, wanted);
  return status;
}

// Rewrites the borders as the cover array, except that a negative number may stand for 0.
static sima_status run_algorithm(sima_context *context, int32_t *entries, int32_t length,
                                 sima_kind kind) {
  if (kind == SIMA_MINIMAL) return sima_find_shortest_covers(context, entries, 0, length);
  int32_t *state = sima_new_entries(context, length);
  if (!state) return SIMA_NO_MEMORY;
  sima_status status = sima_li_smyth(context, entries, length, state);
  sima_free(context, state);
  return status;
}

sima_status sima_borders_to_covers(sima_context *context, int32_t *entries, int32_t length,
                                   sima_kind kind) {
  sima_status status = run_algorithm(context, entries, length, kind);
  if (status == SIMA_OK && kind == SIMA_MINIMAL) sima_drop_reaches(entries, length);
  return status;
}

// With no early exit, the compiler vectorises this.
static bool block_agrees(const int32_t *claimed, const int32_t *results) {
  int32_t differing = 0;
  for (int i = 1; i <= COMPARED_BLOCK; i++) differing |= claimed[i] ^ sima_max(results[i], 0);
  return differing == 0;
}

sima_status sima_compare_covers(sima_context *context, const sima_array *covers, int32_t *borders,
                                int32_t length, sima_kind kind, int32_t *agreed) {
  sima_status status = run_algorithm(context, borders, length, kind);
  if (status != SIMA_OK) return status;
  const int32_t *results = borders;
  int32_t stored = sima_min(covers->stored, length);
  int32_t count = 0;
  while (stored - count >= COMPARED_BLOCK &&
         block_agrees(covers->entries + count, results + count)) {
    count += COMPARED_BLOCK;
  }
  while (count < length && sima_entry(covers, count + 1) == sima_max(results[count + 1], 0)) {
    count++;
  }
  *agreed = count;
  return SIMA_OK;
}
