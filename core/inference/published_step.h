// The main loop of the algorithm SIMA of Moosa, Nazeen, Rahman and Reaz (arXiv:1108.5422).
#ifndef SIMA_PUBLISHED_STEP_H
#define SIMA_PUBLISHED_STEP_H

#include "covers/lettering.h"

// The rule's letter for a free position after the first: whichever of a and b does not extend the
// longest border.
static inline uint8_t sima_published_letter(const uint8_t *letters, int32_t border) {
  return letters[border] == 0;
}

// One turn of SIMA's main loop, which returns the new border. The paper paints a whole component
// when it comes to its first position. Here each later position copies its letter when its own turn
// comes, which gives the same string.
static inline int32_t sima_published_step(sima_lettering string, ptrdiff_t position,
                                          int32_t border) {
  if (string.borders[position] != 0) return sima_copy_letter(string, position, border);
  return sima_put_letter(string, position, border, sima_published_letter(string.letters, border));
}

#endif
