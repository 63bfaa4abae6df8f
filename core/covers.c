#include "covers.h"

#include "array.h"

// Breslauer, "An on-line string superprimitivity test" (1992). The only candidate at a position is
// the shortest cover of its longest border, which must already reach its own last occurrence.
// Returns false if the border has a cover that does not.
static inline bool find_shortest(ptrdiff_t position, ptrdiff_t border, int32_t *minimal,
                                 int32_t *reach, ptrdiff_t longest) {
  ptrdiff_t cover = sima_shortest_cover(minimal, (int32_t)border);
  if (sima_reaches(reach, cover, position)) {
    reach[cover] = (int32_t)position;
    minimal[position] = (int32_t)cover;
    return true;
  }
  if (position <= longest) reach[position] = (int32_t)position;
  minimal[position] = 0;
  return cover == border;
}

// Positions are taken in blocks, and covers up to SHORT_COVER count as short.
enum { COVER_BLOCK = SIMA_TUNED(8192, 16), SHORT_COVER = SIMA_TUNED(256, 5) };

// The same for the rest of a block in which the border only grows. Each short cover of the prefix
// that the block repeats has just been seen to go on, so it goes on wherever it does in the prefix.
static void copy_short_covers(ptrdiff_t from, ptrdiff_t last, ptrdiff_t period, int32_t *minimal,
                              int32_t *reach, ptrdiff_t longest) {
  SIMA_UNROLL for (ptrdiff_t i = from; i <= last; i++) {
    int32_t cover = minimal[i] = minimal[i - period];
    if (cover == 0 || cover > SHORT_COVER) find_shortest(i, i - period, minimal, reach, longest);
  }
  for (ptrdiff_t i = last - SHORT_COVER + 1; i <= last; i++) reach[minimal[i]] = (int32_t)i;
  reach[0] = 0;
}

void sima_fill_minimal(const int32_t *borders, int32_t *minimal, int32_t *reach, int32_t known,
                       int32_t wanted, int32_t length) {
  ptrdiff_t longest = sima_longest_candidate(length);
  ptrdiff_t i = known + 1;
  while (wanted - i >= COVER_BLOCK) {
    ptrdiff_t last = i + COVER_BLOCK - 1;
    ptrdiff_t period = i - borders[i];
    bool repeats = last - borders[last] == period && borders[i] > SHORT_COVER;
    for (ptrdiff_t end = i + SHORT_COVER; i <= end; i++) {
      repeats &= find_shortest(i, borders[i], minimal, reach, longest);
    }
    if (repeats) {
      copy_short_covers(i, last, period, minimal, reach, longest);
      i = last + 1;
    }
  }
  for (; i <= wanted; i++) find_shortest(i, borders[i], minimal, reach, longest);
}

// Li and Smyth, "Computing the cover array in linear time" (2002). Each prefix hangs in a tree
// below its longest cover. It is live while it, or a prefix below it, is as long as the current
// period; the longest cover at a position is the nearest live prefix at or above the border.
//
// state[j] counts the live children of a live prefix, and for a dead one is ~(a prefix above it).
void sima_borders_to_maximal(int32_t *entries, int32_t length, int32_t *state) {
  int32_t period = 1;
  state[0] = 0;
  for (int32_t i = 1; i <= length; i++) {
    int32_t border = entries[i];
    for (; period < i - border; period++) {
      for (int32_t dying = period; dying > 0 && state[dying] == 0; dying = entries[dying]) {
        state[dying] = ~entries[dying];
        state[entries[dying]]--;
      }
    }
    int32_t cover = border;
    if (state[border] < 0) {
      cover = entries[border];
      while (state[cover] < 0) cover = ~state[cover];
      state[border] = ~cover;
    }
    entries[i] = cover;
    state[cover]++;
    state[i] = 0;
  }
}

int32_t sima_cover_agreement(const int32_t *entries, int32_t stored, int32_t *borders,
                             int32_t length, sima_kind kind, int32_t *scratch) {
  if (kind == SIMA_MAXIMAL) {
    sima_borders_to_maximal(borders, length, scratch);
  } else {
    scratch[0] = 0;
    sima_fill_minimal(borders, borders, scratch, 0, length, length);
  }
  int32_t agreed = sima_agreement(entries, borders, stored);
  while (agreed >= stored && agreed < length && borders[agreed + 1] == 0) agreed++;
  return agreed;
}
