// Writing a string that may have more distinct letters than a sima_word can hold.
#ifndef SIMA_NUMBERED_LETTERS_H
#define SIMA_NUMBERED_LETTERS_H

#include "sima.h"

typedef struct sima_numbered_letters {
  const int32_t *numbers;  // from index 0; each is below `count`
  int32_t length;
  int32_t count;
  bool must_rise;  // the letters of an alphabet must, and need not merely differ
} sima_numbered_letters;

// The alphabet is as for sima_suffix_infer.
sima_status sima_spell_numbers(sima_context *context, const sima_numbered_letters *string,
                               const sima_bytes *alphabet, sima_encoding encoding, sima_text *text);

#endif
