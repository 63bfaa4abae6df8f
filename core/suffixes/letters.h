// The letters of a string of either width, as numbers.
#ifndef SIMA_LETTERS_H
#define SIMA_LETTERS_H

#include "base/context.h"

static inline uint32_t sima_code_at(sima_string string, int32_t index) {
  return string.width == 1 ? ((const uint8_t *)string.letters)[index]
                           : ((const uint32_t *)string.letters)[index];
}

static inline void sima_prefetch_letter(sima_string string, int32_t index) {
  SIMA_PREFETCH((const uint8_t *)string.letters + (size_t)index * (size_t)string.width);
}

#endif
