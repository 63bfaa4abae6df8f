// From a border array to a string: Duval, Lecroq and Lefebvre, "Border array on bounded alphabet"
// (2005).
#ifndef SIMA_BORDER_INFER_H
#define SIMA_BORDER_INFER_H

#include "sima.h"

// Chooses the first `count` letters of a word so that it has these borders, and sets its
// letter_count. Returns `count`, or fewer: the entries before the first that no string can have.
int32_t sima_letter_borders(const sima_array *borders, int32_t count, sima_word *word);

#endif
