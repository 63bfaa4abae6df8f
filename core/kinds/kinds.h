// What is known of each kind of array, beyond the calls of sima.h.
#ifndef SIMA_KINDS_H
#define SIMA_KINDS_H

#include "sima.h"

#define SIMA_LAST_KIND SIMA_LCP

// As SQL and the command take it, such as "min". NULL for a kind that cannot be checked.
const char *sima_kind_key(sima_kind kind);

// In a sentence, such as "minimal cover array".
const char *sima_kind_name(sima_kind kind);

// As the name of a column, such as "minimal_cover_array".
const char *sima_kind_column(sima_kind kind);

// Whether an array of so many entries could be that of a string of so many letters.
static inline bool sima_lengths_agree(sima_kind kind, int64_t entries, int64_t letters) {
  return entries == letters || (kind == SIMA_LCP && entries + 1 == letters);
}

// Whether an array of this kind can be judged only against a string.
static inline bool sima_needs_string(sima_kind kind) {
  return kind == SIMA_LCP;
}

// Gives SIMA_REFUSED, and says why, for a kind that needs a string.
sima_status sima_require_standalone(sima_context *context, sima_kind kind);

// Says how an array differs from a string's, whether or not the array is valid. The two must
// differ.
sima_status sima_describe_difference(sima_context *context, const sima_array *array,
                                     const sima_string *string, sima_kind kind);

#endif
