// The components of the cover graph: the sets of positions that must hold one letter.
// Each function takes a minimal array whose entries are in range.
#ifndef SIMA_COMPONENTS_H
#define SIMA_COMPONENTS_H

#include "sima.h"

// Sets first[i] to the first position of i's component; read as a string, that is the generic
// string. Returns the number of components, or -1 if the pruned array sums to more than twice the
// length, which no valid array does.
int32_t sima_find_components(const int32_t *minimal, int32_t length, int32_t *first);

// As sima_find_components for a valid array, but numbers the components from 1.
int32_t sima_number_components(const int32_t *minimal, int32_t length, int32_t *numbers);

// Computes the border array of the generic string. `borders` may be `minimal` itself, and `scratch`
// is as long. Returns false where sima_find_components returns -1.
bool sima_generic_borders(const int32_t *minimal, int32_t length, int32_t *borders,
                          int32_t *scratch);

#endif
