// The kernels that compare. Each takes whole vectors while it can, and its twin does the rest.
#include "kernels/kernels.h"
#include "kernels/lanes.h"

#ifdef SIMA_LANES
// Long scans test this many bytes for each branch they take.
#define SIMA_STRIDE ((size_t)4 * SIMA_LANES)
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
