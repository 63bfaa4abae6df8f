// The published rule (see published_step.h), applied to a whole array.
#ifndef SIMA_PUBLISHED_RULE_H
#define SIMA_PUBLISHED_RULE_H

#include "sima.h"

// Makes room for a word with this cover array, and chooses its first letter.
sima_status sima_start_word(sima_context *context, const sima_array *covers, sima_word *word);

// Chooses a started word's letters by the rule, for any array. Sets `right` to whether the word has
// the array as `kind`, SIMA_MINIMAL or SIMA_MAXIMAL, which proves the array valid.
sima_status sima_try_published(sima_context *context, const sima_array *covers, sima_kind kind,
                               sima_word *word, bool *right);

// Chooses the letters after the array's head, where it is all 0 and the rule is always right, and
// completes the word's counts. `borders` is the border array of the first `head` letters.
void sima_finish_word(sima_word *word, const int32_t *borders, int32_t head);

#endif
