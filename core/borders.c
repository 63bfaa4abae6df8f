#include "borders.h"

#include "context.h"

// The twin of sima_next_border for letters that need more than a byte.
static inline int32_t next_wide_border(const uint32_t *letters, const int32_t *borders,
                                       int32_t border, uint32_t letter) {
  while (letters[border] != letter) {
    if (border == 0) return 0;
    border = borders[border];
  }
  return border + 1;
}

// Once in this many letters of a growing border, it is worth asking how long the match goes on.
#define MATCH_PROBE SIMA_TUNED(64, 4)

void sima_fill_borders(const sima_string *string, int32_t *borders, int32_t known, int32_t wanted) {
  const sima_string whole = *string;
  if (known == 0 && wanted > 0) borders[++known] = 0;
  int32_t border = borders[known];
  while (known < wanted) {
    if (whole.width == 1) {
      const uint8_t *letters = whole.letters;
      border = sima_next_border(letters, borders, border, letters[known]);
    } else {
      const uint32_t *letters = whole.letters;
      border = next_wide_border(letters, borders, border, letters[known]);
    }
    borders[++known] = border;
    if ((uint32_t)border % MATCH_PROBE == MATCH_PROBE - 1) {
      int32_t growth = sima_match_length(&whole, border, known, wanted);
      for (int32_t i = 1; i <= growth; i++) borders[known + i] = border + i;
      known += growth;
      border += growth;
    }
  }
}

sima_status sima_extend_borders(sima_border_table *table, int32_t wanted) {
  if (!table->entries || wanted > table->capacity) {
    int32_t capacity = sima_max(wanted, sima_doubled(table->capacity, table->string->length));
    sima_status status = sima_resize_entries(table->context, &table->entries, capacity);
    if (status != SIMA_OK) return status;
    table->capacity = capacity;
  }
  if (wanted > table->known) {
    sima_fill_borders(table->string, table->entries, table->known, wanted);
    table->known = wanted;
  }
  return SIMA_OK;
}
