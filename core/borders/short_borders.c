// The lengths of all the borders at a position are one machine word. A border goes on if the next
// letter also follows it at the start of the string, so one AND and one shift advance them all.
// Unlike Morris and Pratt's algorithm, this has no branch to mispredict.
#include "borders/short_borders.h"

#include "base/bits.h"
#include "kernels/kernels.h"

void sima_short_border_array(const sima_string *string, sima_short_array *array) {
  const uint8_t *letters = string->letters;
  int length = string->length;
  uint64_t places[UINT8_MAX + 1];
  uint64_t left_out = sima_find_places(letters, length, places);
  for (; left_out != 0; left_out &= left_out - 1) places[letters[sima_lowest_bit(left_out)]] = 0;
  uint64_t borders = 1;  // the empty border is always there
  array->entries[1] = 0;
  for (int i = 1; i < length; i++) {
    borders = (borders & places[letters[i]]) << 1 | 1;
    array->entries[i + 1] = (uint8_t)sima_highest_bit(borders);
  }
}
