// Cover arrays from border arrays. Neither algorithm looks at a letter.
#ifndef SIMA_COVERS_H
#define SIMA_COVERS_H

#include "context.h"

// The shortest cover of the prefix of this length, counting the prefix itself.
static inline int32_t sima_shortest_cover(const int32_t *minimal, int32_t length) {
  return minimal[length] ? minimal[length] : length;
}

// Breslauer's algorithm keeps reach[c], the longest prefix that the prefix of length c is known to
// cover, for each c with no cover of its own. Two occurrences of such a prefix overlap by less than
// half, so one that is a border anywhere is at most this long. reach[0] is 0.
static inline int32_t sima_longest_candidate(int32_t length) {
  return length - length / 3;
}

static inline bool sima_reaches(const int32_t *reach, ptrdiff_t cover, ptrdiff_t position) {
  return reach[cover] + cover >= position;
}

// Computes minimal[known + 1..wanted] for a string of `length` letters, and updates `reach`.
// `minimal` may be `borders` itself.
void sima_fill_minimal(const int32_t *borders, int32_t *minimal, int32_t *reach, int32_t known,
                       int32_t wanted, int32_t length);

// Rewrites a border array as the maximal cover array. `scratch` is as long.
void sima_borders_to_maximal(int32_t *entries, int32_t length, int32_t *scratch);

// Rewrites a border array as a cover array, and returns how many of its `length` entries agree with
// `entries`, which are 0 past `stored`. `scratch` is as long as the borders.
int32_t sima_cover_agreement(const int32_t *entries, int32_t stored, int32_t *borders,
                             int32_t length, sima_kind kind, int32_t *scratch);

#endif
