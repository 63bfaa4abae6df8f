// Small operations on arrays whose closing zeros are not stored.
#ifndef SIMA_ARRAY_H
#define SIMA_ARRAY_H

#include "sima.h"

static inline int32_t sima_entry(const sima_array *array, int32_t position) {
  return position <= array->stored ? array->entries[position] : 0;
}

// The last position up to `length` whose entry is not 0, or 0.
static inline int32_t sima_last_nonzero(const int32_t *entries, int32_t length) {
  while (length > 0 && entries[length] == 0) length--;
  return length;
}

// Moves an array out of its owner, which is left zeroed.
static inline sima_array sima_take(sima_array *array) {
  sima_array taken = *array;
  *array = (sima_array){0};
  return taken;
}

// Stores the entries up to `stored`, which is not less than are stored now.
sima_status sima_store_zeros(sima_context *context, sima_array *array, int32_t stored);

// How many of the entries 1 to `length` agree before the first that differs.
int32_t sima_agreement(const int32_t *a, const int32_t *b, int32_t length);

// Whether two arrays of one length have the same entries from position `from` on.
bool sima_same_entries(const sima_array *a, const sima_array *b, int32_t from);

#endif
