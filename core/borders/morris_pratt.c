#include "borders/morris_pratt.h"

#include "borders/growing_runs.h"

// The twin of sima_next_border for letters that need more than a byte.
static inline int32_t next_wide_border(const uint32_t *letters, const int32_t *borders,
                                       int32_t border, uint32_t letter) {
  while (letters[border] != letter) {
    if (border == 0) return 0;
    border = borders[border];
  }
  return border + 1;
}

static void morris_pratt(const sima_string *string, int32_t *borders, int32_t known,
                         int32_t wanted) {
  if (known == 0 && wanted > 0) borders[++known] = 0;
  int32_t border = borders[known];
  if (string->width == 1) {
    const uint8_t *letters = string->letters;
    for (ptrdiff_t i = known; i < wanted; i++) {
      borders[i + 1] = border = sima_next_border(letters, borders, border, letters[i]);
    }
  } else {
    const uint32_t *letters = string->letters;
    for (ptrdiff_t i = known; i < wanted; i++) {
      borders[i + 1] = border = next_wide_border(letters, borders, border, letters[i]);
    }
  }
}

void sima_fill_borders(const sima_string *string, int32_t *borders, int32_t known, int32_t wanted) {
  while (known < wanted) {
    int32_t next = known + sima_min(SIMA_PLAIN_BORDER_STEPS, wanted - known);
    morris_pratt(string, borders, known, next);
    known = sima_grow_border(string, borders, next, wanted);
  }
}
