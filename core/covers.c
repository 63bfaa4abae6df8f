#include "covers.h"

#include "array.h"

// Breslauer, "An on-line string superprimitivity test" (1992). The only candidate at a position is
// the shortest cover of its longest border, which must already reach its own last occurrence.
void sima_fill_minimal(const int32_t *borders, int32_t *minimal, int32_t *reach, int32_t known,
                       int32_t wanted, int32_t length) {
  int32_t slots = sima_reach_slots(length);
  reach[0] = 0;
  for (int32_t i = known + 1; i <= sima_min(wanted, slots); i++) reach[i] = i;
  for (int32_t i = known + 1; i <= wanted; i++) {
    int32_t candidate = sima_shortest_cover(minimal, borders[i]);
    if (candidate < slots) {
      if (reach[candidate] >= i - candidate) {
        reach[candidate] = i;
      } else {
        candidate = 0;
      }
    }
    minimal[i] = candidate;
  }
}

static int32_t minimal_agreement(const int32_t *entries, int32_t stored, const int32_t *borders,
                                 int32_t length, int32_t *reach) {
  reach[0] = 0;
  for (int32_t i = 1; i <= stored; i++) {
    if (!sima_entry_agrees(entries, i, borders[i], reach)) return i - 1;
  }
  for (int32_t i = stored + 1; i <= length; i++) {
    int32_t candidate = borders[i] > stored ? borders[i] : sima_shortest_cover(entries, borders[i]);
    if (reach[candidate] >= i - candidate) return i - 1;
    reach[i] = i;
  }
  return length;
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
  if (kind == SIMA_MINIMAL) return minimal_agreement(entries, stored, borders, length, scratch);
  sima_borders_to_maximal(borders, length, scratch);
  int32_t agreed = sima_agreement(entries, borders, stored);
  while (agreed >= stored && agreed < length && borders[agreed + 1] == 0) agreed++;
  return agreed;
}
