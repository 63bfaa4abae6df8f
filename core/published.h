// The published rule: the algorithm SIMA of Moosa, Nazeen, Rahman and Reaz (arXiv:1108.5422).
#ifndef SIMA_PUBLISHED_H
#define SIMA_PUBLISHED_H

#include "sima.h"

// Makes room for a word with this cover array, and chooses its first letter.
sima_status sima_start_word(sima_context *context, const sima_array *covers, sima_word *word);

// Chooses a started word's letters by the rule, for any array, and checks the word against it as
// SIMA_MINIMAL or SIMA_MAXIMAL. SIMA_OK means that the word has the array, which is therefore
// valid; SIMA_DONE that it has not, and its letters are unset.
sima_status sima_try_published(sima_context *context, const sima_array *covers, sima_kind kind,
                               sima_word *word);

// Chooses the letters after the first `head`, where the array is all 0 and the rule is always
// right, and completes the word's counts. `borders` is the border array of the head.
void sima_finish_word(sima_word *word, const int32_t *borders, int32_t head);

#endif
