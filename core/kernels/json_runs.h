// The two long runs of bytes that JSON of arrays is made of. Each loop ends at a NUL at the latest,
// and may read 16 bytes past that and 2 before its start.
#ifndef SIMA_JSON_RUNS_H
#define SIMA_JSON_RUNS_H

#include "kernels/lanes.h"

#ifdef SIMA_LANES

// The first quote, backslash or control character.
static inline const uint8_t *sima_end_of_plain_text(const uint8_t *at) {
  for (;; at += SIMA_LANES) {
    lanes bytes = lanes_load(at);
    uint64_t stops = lanes_bits((lanes)((bytes == '"') | (bytes == '\\') | (bytes < ' ')));
    if (stops) return at + lanes_first(stops);
  }
}

static inline lanes lanes_of_digits(lanes bytes) {
  return (lanes)((lanes)(bytes - '0') <= 9);
}

// The first byte after a bracket that does not go on with whole numbers, a comma after each, and
// perhaps a space after that. A digit after a leading zero is such a byte.
static inline const uint8_t *sima_end_of_plain_numbers(const uint8_t *at) {
  for (;; at += SIMA_LANES) {
    lanes bytes = lanes_load(at);
    lanes last = lanes_load(at - 1);
    lanes after_zero = (lanes)(last == '0') & ~lanes_of_digits(lanes_load(at - 2));
    lanes fine = (lanes_of_digits(bytes) & ~after_zero) |
                 ((lanes)(bytes == ',') & lanes_of_digits(last)) |
                 (lanes)((bytes == ' ') & (last == ','));
    uint64_t stops = lanes_bits(~fine);
    if (stops) return at + lanes_first(stops);
  }
}

#else

static inline const uint8_t *sima_end_of_plain_text(const uint8_t *at) {
  while (*at != '"' && *at != '\\' && *at >= ' ') at++;
  return at;
}

static inline const uint8_t *sima_end_of_plain_numbers(const uint8_t *at) {
  for (;; at++) {
    bool after_zero = at[-1] == '0' && (uint8_t)(at[-2] - '0') > 9;
    bool fine = ((uint8_t)(*at - '0') <= 9 && !after_zero) ||
                (*at == ',' && (uint8_t)(at[-1] - '0') <= 9) || (*at == ' ' && at[-1] == ',');
    if (!fine) return at;
  }
}

#endif
#endif
