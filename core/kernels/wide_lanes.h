// Thirty-two bytes at a time, in AVX2: the twins of lanes.h. Only a function marked SIMA_WIDE may
// use them, and it may run only if sima_has_wide_lanes.
#ifndef SIMA_WIDE_LANES_H
#define SIMA_WIDE_LANES_H

#include "kernels/lanes.h"

#if defined(SIMA_LANES) && defined(__x86_64__) && !defined(_WIN32)  // whose stack is not aligned so
#include <immintrin.h>

#define SIMA_WIDE __attribute__((target("avx2")))

typedef uint8_t wide_lanes __attribute__((vector_size(32)));

static inline bool sima_has_wide_lanes(void) {
  return __builtin_cpu_supports("avx2");
}

SIMA_WIDE static inline wide_lanes wide_lanes_load(const uint8_t *bytes) {
  return (wide_lanes)_mm256_loadu_si256((const __m256i *)bytes);
}

SIMA_WIDE static inline uint64_t wide_lanes_bits(wide_lanes a) {
  return (uint32_t)_mm256_movemask_epi8((__m256i)a);
}

SIMA_WIDE static inline wide_lanes wide_lanes_max(wide_lanes a, wide_lanes b) {
  return (wide_lanes)_mm256_max_epu8((__m256i)a, (__m256i)b);
}

SIMA_WIDE static inline void wide_lanes_interleave(char *out, wide_lanes a, wide_lanes b) {
  __m256i low = _mm256_unpacklo_epi8((__m256i)a, (__m256i)b);
  __m256i high = _mm256_unpackhi_epi8((__m256i)a, (__m256i)b);
  _mm256_storeu_si256((__m256i *)out, _mm256_permute2x128_si256(low, high, 0x20));
  _mm256_storeu_si256((__m256i *)out + 1, _mm256_permute2x128_si256(low, high, 0x31));
}

#endif
#endif
