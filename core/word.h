// What the ways of choosing letters have in common.
#ifndef SIMA_WORD_H
#define SIMA_WORD_H

#include "context.h"

static inline uint8_t sima_letter(const sima_word *word, int32_t position) {
  return word->letters[sima_min(position, word->stored) - 1];
}

// The published rule, for a free position after the first: whichever of a and b does not extend
// the longest border.
static inline uint8_t sima_published_letter(const uint8_t *letters, int32_t border) {
  return letters[border] == 0;
}

// Makes a word of `length` letters with room to store `stored` of them.
static inline sima_status sima_new_word(sima_context *context, int32_t stored, int32_t length,
                                        sima_word *word) {
  *word = (sima_word){
      .letters = sima_resize(context, NULL, (size_t)stored, 1), .stored = stored, .length = length};
  return word->letters ? SIMA_OK : SIMA_NO_MEMORY;
}

#endif
