// The indexes at which the prefix of length c occurs are one machine word: those of the prefix of
// length c - 1, at which letter c follows. Its occurrences cover the string up to the first gap
// between them. A shortest cover has no cover itself, and no prefix has two such covers, so the
// prefixes that have a cover are passed over and no entry is written twice.
#include "covers/short_covers.h"

#include "base/bits.h"
#include "kernels/kernels.h"

void sima_short_minimal_array(const sima_string *string, sima_short_array *array) {
  const uint8_t *letters = string->letters;
  uint64_t places[UINT8_MAX + 1];
  sima_find_places(letters, string->length, places);
  *array = (sima_short_array){0};
  uint64_t later = ~UINT64_C(1);  // the occurrences after the first
  uint64_t covered = 0;           // the positions whose entry is not 0
  for (int cover = 1; (later &= places[letters[cover - 1]] >> (cover - 1)) != 0; cover++) {
    int reach = covered >> cover & 1 ? 0 : cover;
    for (uint64_t rest = later; rest != 0 && sima_lowest_bit(rest) <= reach;) {
      reach = sima_lowest_bit(rest) + cover;
      array->entries[reach] = (uint8_t)cover;
      covered |= sima_bit(reach);
      rest &= rest - 1;
    }
  }
}
