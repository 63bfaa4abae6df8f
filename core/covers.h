// Cover arrays from border arrays. Neither algorithm looks at a letter.
#ifndef SIMA_COVERS_H
#define SIMA_COVERS_H

#include "context.h"

// The shortest cover of the prefix of this length, counting the prefix itself.
static inline int32_t sima_shortest_cover(const int32_t *minimal, int32_t length) {
  return minimal[length] ? minimal[length] : length;
}

// reach[c] is the longest prefix that the prefix of length c is known to cover. A prefix longer
// than half the string covers all that it is a border of, so all such share the last slot.
static inline int32_t sima_reach_slots(int32_t length) {
  return length - length / 2;
}

// Computes minimal[known + 1..wanted] for a string of `length` letters, and updates `reach`.
void sima_fill_minimal(const int32_t *borders, int32_t *minimal, int32_t *reach, int32_t known,
                       int32_t wanted, int32_t length);

// Rewrites a border array as the maximal cover array. `scratch` is as long.
void sima_borders_to_maximal(int32_t *entries, int32_t length, int32_t *scratch);

// sima_fill_minimal as a check of one position, all earlier ones having passed.
// `reach` has a slot for every position. Knowing the answer beforehand is much faster.
static inline bool sima_entry_agrees(const int32_t *minimal, ptrdiff_t position, ptrdiff_t border,
                                     int32_t *reach) {
  ptrdiff_t entry = minimal[position];
  ptrdiff_t candidate = minimal[border];
  candidate = candidate ? candidate : border;
  if (entry == 0) {
    reach[position] = (int32_t)position;
    return reach[candidate] + candidate < position;
  }
  if (entry != candidate || reach[entry] + entry < position) return false;
  reach[entry] = (int32_t)position;
  return true;
}

// How many of `length` entries are those that the borders give, before the first that is not. The
// entries past `stored` are 0. `scratch` is as long as the borders, which may be overwritten.
int32_t sima_cover_agreement(const int32_t *entries, int32_t stored, int32_t *borders,
                             int32_t length, sima_kind kind, int32_t *scratch);

#endif
