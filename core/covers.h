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
// `minimal` may be `borders` itself.
void sima_fill_minimal(const int32_t *borders, int32_t *minimal, int32_t *reach, int32_t known,
                       int32_t wanted, int32_t length);

// Rewrites a border array as the cover array of a kind, SIMA_MINIMAL or SIMA_MAXIMAL. `scratch`
// has room for entries 0 to `length`.
void sima_borders_to_covers(int32_t *entries, int32_t length, sima_kind kind, int32_t *scratch);

#endif
