// A fast path for lettering, where a whole block of letters is a copy of earlier ones.
#ifndef SIMA_COPIED_LETTERS_H
#define SIMA_COPIED_LETTERS_H

#include "base/context.h"

#define SIMA_LETTER_BLOCK SIMA_TUNED(2048, 12)

// Letters the block after position `chosen` and returns true, if the path applies. `letters` and
// `borders` are the fields of a sima_lettering.
bool sima_copy_letter_block(uint8_t *letters, int32_t *borders, int32_t chosen);

#endif
