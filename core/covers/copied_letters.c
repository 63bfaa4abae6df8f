// This applies to a block that lies inside the border which is required at its end, if the first
// occurrence of that border lies wholly before the block. No position in the block is free, so the
// rule has no say. If the border also extends the last longest one, then it is the longest all
// through the block, and the required borders are the real ones already.
#include "covers/copied_letters.h"

#include <string.h>

#include "borders/morris_pratt.h"

bool sima_copy_letter_block(uint8_t *letters, int32_t *borders, int32_t chosen) {
  int32_t last = chosen + SIMA_LETTER_BLOCK;
  int32_t required = borders[last];
  if (required < SIMA_LETTER_BLOCK || required > chosen) return false;
  memcpy(letters + chosen, letters + required - SIMA_LETTER_BLOCK, SIMA_LETTER_BLOCK);
  if (required != borders[chosen] + SIMA_LETTER_BLOCK) {
    sima_string so_far = {.letters = letters, .width = 1, .length = last};
    sima_fill_borders(&so_far, borders, chosen, last);
  }
  return true;
}
