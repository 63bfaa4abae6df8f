// Border arrays, by Morris and Pratt, "A linear pattern-matching algorithm" (1970).
#ifndef SIMA_MORRIS_PRATT_H
#define SIMA_MORRIS_PRATT_H

#include "sima.h"

// The longest border of a string after `letter` is added, given that it was `border` before.
// letters[k] follows the prefix of length k, and borders[1..border] are known.
static inline int32_t sima_next_border(const uint8_t *letters, const int32_t *borders,
                                       int32_t border, uint8_t letter) {
  while (letters[border] != letter) {
    if (border == 0) return 0;
    border = borders[border];
  }
  return border + 1;
}

// Computes borders[known + 1..wanted], given borders[0..known].
void sima_fill_borders(const sima_string *string, int32_t *borders, int32_t known, int32_t wanted);

#endif
