// The kernels in vector form. Each takes whole vectors while it can, and its twin does the rest.
#include "kernels/kernels.h"
#include "kernels/lanes.h"

#ifdef SIMA_LANES
// Long scans test this many bytes for each branch they take.
#define SIMA_STRIDE ((size_t)4 * SIMA_LANES)
#define SIMA_UNROLL _Pragma("GCC unroll 8")
#endif

size_t sima_common_prefix(const uint8_t *a, const uint8_t *b, size_t limit) {
  size_t at = 0;
#ifdef SIMA_LANES
  while (limit - at >= SIMA_LANES) {
    uint64_t differing = lanes_bits(~lanes_equal(lanes_load(a + at), lanes_load(b + at)));
    if (differing) return at + lanes_first(differing);
    for (at += SIMA_LANES; limit - at >= SIMA_STRIDE; at += SIMA_STRIDE) {
      lanes same = lanes_of(0xFF);
      SIMA_UNROLL for (size_t k = 0; k < SIMA_STRIDE; k += SIMA_LANES) {
        same &= lanes_equal(lanes_load(a + at + k), lanes_load(b + at + k));
      }
      if (lanes_bits(~same)) break;
    }
  }
#endif
  return at + sima_common_prefix_portable(a + at, b + at, limit - at);
}

size_t sima_ascii_prefix(const uint8_t *bytes, size_t size) {
  size_t at = 0;
#ifdef SIMA_LANES
  while (size - at >= SIMA_LANES) {
    uint64_t high = lanes_bits(lanes_load(bytes + at));
    if (high) return at + lanes_first(high);
    for (at += SIMA_LANES; size - at >= SIMA_STRIDE; at += SIMA_STRIDE) {
      lanes all = lanes_of(0);
      SIMA_UNROLL for (size_t k = 0; k < SIMA_STRIDE; k += SIMA_LANES) {
        all |= lanes_load(bytes + at + k);
      }
      if (lanes_bits(all)) break;
    }
  }
#endif
  return at + sima_ascii_prefix_portable(bytes + at, size - at);
}

#ifdef SIMA_LANES
// Fills each vector with one letter of the opening.
static inline void spread_opening(const uint8_t *letters, lanes opening[SIMA_OPENING]) {
  SIMA_UNROLL for (int k = 0; k < SIMA_OPENING; k++) opening[k] = lanes_of(letters[k]);
}

// The lanes at which the first `count` letters of the opening occur, lane 0 starting at `start`.
static inline lanes occurrences(const uint8_t *start, const lanes *opening, int count) {
  lanes found = lanes_of(0xFF);
  SIMA_UNROLL for (int k = 0; k < count; k++) {
    found &= lanes_equal(lanes_load(start + k), opening[k]);
  }
  return found;
}
#endif

size_t sima_find_opening(const uint8_t *letters, size_t from, size_t limit) {
#ifdef SIMA_LANES
  lanes opening[SIMA_OPENING];
  spread_opening(letters, opening);
  for (; from + SIMA_LANES <= limit; from += SIMA_LANES) {
    uint64_t found = lanes_bits(occurrences(letters + from, opening, SIMA_OPENING));
    if (found) return from + lanes_first(found);
  }
#endif
  return sima_find_opening_portable(letters, from, limit);
}

void sima_write_short_borders(const uint8_t *letters, size_t length, size_t from, size_t to,
                              char *out) {
#ifdef SIMA_LANES
  // Within the opening, a prefix would be taken for its own border.
  for (; from < to && from < SIMA_OPENING; from++, out += 2) {
    sima_write_short_borders_portable(letters, from, from + 1, out);
  }
  lanes opening[SIMA_OPENING];
  spread_opening(letters, opening);
  for (; from < to && from + SIMA_LANES <= length; from += SIMA_LANES) {
    lanes longest = lanes_of(0);
    SIMA_UNROLL for (int k = 1; k < SIMA_OPENING; k++) {
      lanes found = occurrences(letters + from + 1 - k, opening, k);
      longest = lanes_max(longest, found & (uint8_t)k);
    }
    lanes_interleave(out, longest + '0', lanes_of(','));
    out += 2 * sizeof(lanes);
  }
#else
  (void)length;
#endif
  if (from < to) sima_write_short_borders_portable(letters, from, to, out);
}
