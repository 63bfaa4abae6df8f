// The published rule: the algorithm SIMA of Moosa, Nazeen, Rahman and Reaz (arXiv:1108.5422).
#ifndef SIMA_PUBLISHED_H
#define SIMA_PUBLISHED_H

#include "sima.h"

// How the published rule did.
typedef struct sima_attempt {
  int32_t components;
  bool right;  // the word has the array, which is therefore valid
} sima_attempt;

// Makes the rule's word for an array that looks minimal. If the array is invalid, the letters may
// be unset.
sima_status sima_try_published(sima_context *context, const sima_array *minimal, sima_word *word,
                               sima_attempt *attempt);

// Chooses the letters after the first `head`, where the array is all 0, and sets word->stored. The
// rule is always right there. `borders` is the border array of the head, and the word is one that
// sima_try_published made.
void sima_finish_word(sima_word *word, const int32_t *borders, int32_t head);

#endif
