// Building a string from left to right so that it has the borders that a cover array requires.
#ifndef SIMA_LETTERING_H
#define SIMA_LETTERING_H

#include "borders/morris_pratt.h"

typedef struct sima_lettering {
  uint8_t *letters;  // from index 0
  // Up to the last letter chosen, the string's border array. After it, the required borders.
  int32_t *borders;
} sima_lettering;

// Makes room for a string of this length. Close it whether or not that works.
sima_status sima_open_lettering(sima_context *context, int32_t length, sima_lettering *string);
void sima_close_lettering(sima_context *context, sima_lettering string);

// Chooses the letters at the positions after `chosen`, which is at least 1, up to `wanted`. Rules
// differ only at free positions, where no border is required.
typedef void sima_letter_rule(sima_lettering string, int32_t chosen, int32_t wanted);

// Builds the first `length` letters of a string for a cover array of either kind, and their border
// array. It gives SIMA_INVALID, with no message, if an entry is out of range.
sima_status sima_letter_by_rule(sima_context *context, sima_letter_rule *rule,
                                const int32_t *covers, int32_t length, sima_lettering string);

// Gives a position its letter, and returns the new longest border. `border` is the last one.
static inline int32_t sima_put_letter(sima_lettering string, ptrdiff_t position, int32_t border,
                                      uint8_t letter) {
  string.letters[position - 1] = letter;
  return string.borders[position] =
             sima_next_border(string.letters, string.borders, border, letter);
}

// The same for a position that is not free. Its letter is the last of its required border.
static inline int32_t sima_copy_letter(sima_lettering string, ptrdiff_t position, int32_t border) {
  int32_t required = string.borders[position];
  if (required == border + 1) {
    string.letters[position - 1] = string.letters[border];
    return required;
  }
  return sima_put_letter(string, position, border, string.letters[required - 1]);
}

// The rule that gives each free position the least letter that extends no border. No border then
// comes about by chance, so the string has the borders of the generic string, and its covers too.
sima_letter_rule sima_borderless_rule;

#endif
