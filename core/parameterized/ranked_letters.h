// From the ranks that the search chose to letters.
#ifndef SIMA_RANKED_LETTERS_H
#define SIMA_RANKED_LETTERS_H

#include "parameterized/ranks.h"

// Sets `numbers`, from index 0, to the letters, which are numbered as they first appear.
sima_status sima_number_ranks(sima_context *context, const sima_place *places, int32_t length,
                              int32_t *numbers);

#endif
