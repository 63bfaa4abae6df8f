// Components in one sweep from right to left, with no edges and no union-find.
//
// An entry c at position i says that the prefix of length c is a border there, and so one letter
// less of it is a border one position earlier. The sweep carries the longest such border along.
// When two borders meet at a position, the shorter is a border of the longer: that fact is handed
// down to the position where the longer ends, and the shorter need not be carried further.
//
// An entry no longer than the carried border adds nothing, as a valid array repeats it at the end
// of that border. This is the paper's Prune. Each remaining entry c starts one fact at position c,
// and a fact only moves left. So the work is at most the sum of the pruned array, which is at most
// twice the length.
#include "components.h"

#include <string.h>

#include "borders.h"
#include "context.h"

// Records that the prefix of length `shorter` is a border of the prefix of length `longer`.
static inline void hand_down(int32_t *sources, int32_t longer, int32_t shorter) {
  while (shorter != 0 && sources[longer] != shorter) {
    int32_t known = sources[longer];
    sources[longer] = sima_max(known, shorter);
    longer = sources[longer];
    shorter = sima_min(known, shorter);
  }
}

#define SOURCE_BLOCK SIMA_TUNED(64, 3)

// Carries a long border through the whole block that ends at `last`, if nothing there is handed
// down and every entry is too short to matter. Both loops are vectorised.
static bool carry_through_block(const int32_t *minimal, int32_t *sources, ptrdiff_t last,
                                int32_t carried) {
  uint32_t entry_bits = 0;
  int32_t handed_bits = 0;
  for (ptrdiff_t i = last - SOURCE_BLOCK + 1; i <= last; i++) {
    entry_bits |= (uint32_t)minimal[i];
    handed_bits |= sources[i];
  }
  if (handed_bits != 0 || entry_bits > (uint32_t)(carried - SOURCE_BLOCK)) return false;
  int32_t *block = sources + last - SOURCE_BLOCK;
  for (int32_t i = 1; i <= SOURCE_BLOCK; i++) block[i] = carried - SOURCE_BLOCK + i;
  return true;
}

bool sima_find_sources(const int32_t *minimal, int32_t length, int32_t *sources) {
  memset(sources + 1, 0, (size_t)length * sizeof *sources);
  int64_t sum_left = 2 * (int64_t)length;
  int32_t carried = 0;
  for (ptrdiff_t last = length; last >= 1; last -= SOURCE_BLOCK) {
    if (carried > SOURCE_BLOCK && carry_through_block(minimal, sources, last, carried)) {
      carried -= SOURCE_BLOCK;
      continue;
    }
    ptrdiff_t stop = last > SOURCE_BLOCK ? last - SOURCE_BLOCK : 0;
    for (ptrdiff_t i = last; i > stop; i--) {
      int32_t handed = sources[i];
      if (handed != 0 && handed != carried) {
        hand_down(sources, sima_max(handed, carried), sima_min(handed, carried));
        carried = sima_max(handed, carried);
      }
      int32_t entry = minimal[i];
      if ((uint32_t)entry > (uint32_t)carried) {
        sum_left -= (uint32_t)entry;
        if ((uint32_t)entry >= (size_t)i || sum_left < 0) return false;
        hand_down(sources, entry, carried);
        carried = entry;
      }
      sources[i] = carried;
      carried -= carried != 0;
    }
  }
  return true;
}

bool sima_find_components(const int32_t *minimal, int32_t length, int32_t *first) {
  if (!sima_find_sources(minimal, length, first)) return false;
  for (int32_t i = 1; i <= length; i++) first[i] = first[i] ? first[first[i]] : i;
  return true;
}

int32_t sima_number_components(const int32_t *minimal, int32_t length, int32_t *numbers) {
  sima_find_sources(minimal, length, numbers);
  int32_t count = 0;
  for (int32_t i = 1; i <= length; i++) numbers[i] = numbers[i] ? numbers[numbers[i]] : ++count;
  return count;
}

bool sima_generic_borders(const int32_t *minimal, int32_t length, int32_t *borders,
                          int32_t *scratch) {
  if (!sima_find_components(minimal, length, scratch)) return false;
  sima_string generic = {.letters = scratch + 1, .width = sizeof *scratch, .length = length};
  sima_fill_borders(&generic, borders, 0, length);
  return true;
}
