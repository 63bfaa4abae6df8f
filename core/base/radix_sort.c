#include "base/radix_sort.h"

#include <string.h>

#include "base/bits.h"
#include "base/polling.h"

// A pass costs a step for each value of a digit, so fewer keys take narrower digits.
#define WIDEST_DIGIT 11
#define FEWEST_FOR_RADIX SIMA_TUNED(48, 3)

// The place of a key is how many come before it. Counting those takes no branch.
static void sort_by_counting(int32_t *indexes, int32_t count, const uint32_t *keys) {
  for (int32_t i = 0; i < count; i++) {
    int32_t place = 0;
    for (int32_t j = 0; j < count; j++) place += keys[j] < (uint64_t)keys[i] + (j < i);
    indexes[place] = i;
  }
}

// A stable sort by the `width` bits from bit `shift` on. NULL for `from` stands for 0, 1, 2...
static sima_status sort_by_digit(sima_context *context, const int32_t *from, int32_t *to,
                                 int32_t count, const uint32_t *keys, int shift, int width) {
  uint32_t mask = (1U << width) - 1;
  int32_t next[(1 << WIDEST_DIGIT) + 1];
  memset(next, 0, (mask + 2) * sizeof *next);
  for (int32_t i = 0; i < count; i++) next[(keys[i] >> shift & mask) + 1]++;
  for (uint32_t digit = 1; digit <= mask; digit++) next[digit] += next[digit - 1];
  for (int32_t i = 0; i < count; i++) {
    if (sima_stops_at(context, i)) return sima_stopped(context);
    int32_t index = from ? from[i] : i;
    to[next[keys[index] >> shift & mask]++] = index;
  }
  return SIMA_OK;
}

sima_status sima_radix_sort(sima_context *context, int32_t *indexes, int32_t *spare, int32_t count,
                            const uint32_t *keys) {
  if (count < FEWEST_FOR_RADIX) {
    sort_by_counting(indexes, count, keys);
    return SIMA_OK;
  }
  uint32_t all_bits = 1;
  for (int32_t i = 0; i < count; i++) all_bits |= keys[i];
  int bits = sima_highest_bit(all_bits) + 1;
  int widest = sima_min(sima_highest_bit((uint64_t)count) + 2, WIDEST_DIGIT);
  int passes = (bits + widest - 1) / widest;
  int width = (bits + passes - 1) / passes;

  // The passes go to and fro between the two arrays, and the last ends in `indexes`.
  const int32_t *from = NULL;
  sima_status status = SIMA_OK;
  for (int pass = 0; pass < passes && status == SIMA_OK; pass++) {
    int32_t *to = (passes - pass) % 2 ? indexes : spare;
    status = sort_by_digit(context, from, to, count, keys, pass * width, width);
    from = to;
  }
  return status;
}
