// The components of the cover graph: the sets of positions that must hold one letter.
//
// Each function takes a minimal array. Given an invalid one, it returns false or some result, in
// linear time.
#ifndef SIMA_COMPONENTS_H
#define SIMA_COMPONENTS_H

#include "sima.h"

// Sets sources[i] to an earlier position in i's component, or to 0 if there is none. The prefix
// that ends at a position's source is a border there. This one also takes a maximal array, but may
// return false for it.
bool sima_find_sources(const int32_t *minimal, int32_t length, int32_t *sources);

// Sets first[i] to the first position of i's component. Read as a string, that is the generic
// string.
bool sima_find_components(const int32_t *minimal, int32_t length, int32_t *first);

// For a valid array, numbers the components from 1 and returns how many there are.
int32_t sima_number_components(const int32_t *minimal, int32_t length, int32_t *numbers);

// Computes the border array of the generic string. `borders` may be `minimal` itself, and `scratch`
// is as long.
bool sima_generic_borders(const int32_t *minimal, int32_t length, int32_t *borders,
                          int32_t *scratch);

#endif
