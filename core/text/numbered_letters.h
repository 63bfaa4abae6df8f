// Writing a string that may have more distinct letters than a sima_word can hold.
#ifndef SIMA_NUMBERED_LETTERS_H
#define SIMA_NUMBERED_LETTERS_H

#include "sima.h"

typedef struct sima_numbered_letters {
  const int32_t *numbers;  // from index 0; each is below `count`
  int32_t length;
  int32_t count;
  bool must_rise;     // the letters of an alphabet must, and need not merely differ
  bool fewer_may_do;  // as in spelling.h
} sima_numbered_letters;

// How many letters an alphabet has to give, if it is fit. NULL stands for the default letters.
int32_t sima_alphabet_size(const sima_bytes *alphabet, sima_encoding encoding);

// The alphabet is as for sima_suffix_infer.
sima_status sima_spell_numbers(sima_context *context, const sima_numbered_letters *string,
                               const sima_bytes *alphabet, sima_encoding encoding, sima_text *text);

#endif
