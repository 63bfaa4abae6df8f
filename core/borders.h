// Border arrays, by the algorithm of Morris and Pratt.
#ifndef SIMA_BORDERS_H
#define SIMA_BORDERS_H

#include "kernels/kernels.h"
#include "sima.h"

// How many letters agree from the indexes `early` and `late` on, while `late` is below `end`.
static inline int32_t sima_match_length(const sima_string *string, int32_t early, int32_t late,
                                        int32_t end) {
  size_t width = (size_t)string->width;
  const uint8_t *a = (const uint8_t *)string->letters + (size_t)early * width;
  const uint8_t *b = (const uint8_t *)string->letters + (size_t)late * width;
  if (late == end || *a != *b) return 0;
  size_t size = sima_common_prefix(a, b, (size_t)(end - late) * width);
  return (int32_t)(width == 1 ? size : size / sizeof(uint32_t));
}

// The longest border of a string after `letter` is added, given that it was `border` before.
// letters[k] follows the prefix of length k, and borders[1..border] are known.
static inline int32_t sima_next_border(const uint8_t *letters, const int32_t *borders,
                                       int32_t border, uint8_t letter) {
  while (letters[border] != letter) {
    if (border == 0) return 0;
    border = borders[border];
  }
  return border + 1;
}

// Computes borders[known + 1..wanted], given borders[0..known].
void sima_fill_borders(const sima_string *string, int32_t *borders, int32_t known, int32_t wanted);

// The border array of a string, computed no further than it is asked for. Free `entries`.
typedef struct sima_border_table {
  sima_context *context;
  const sima_string *string;
  int32_t *entries;  // entries[0..known]
  int32_t known;
  int32_t capacity;
} sima_border_table;

// Makes the entries up to `wanted` known.
sima_status sima_extend_borders(sima_border_table *table, int32_t wanted);

#endif
