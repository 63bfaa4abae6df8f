// What the writers of inferred strings share. `fewer_may_do` says that the string is not proved to
// have the fewest letters, and then no message claims that the array needs them.
#ifndef SIMA_SPELLING_H
#define SIMA_SPELLING_H

#include "sima.h"

// As sima_spell.
sima_status sima_spell_word(sima_context *context, const sima_word *word, bool fewer_may_do,
                            const sima_bytes *alphabet, sima_encoding encoding, sima_text *text);

// Refuses an alphabet that repeats a letter, is not in its encoding, or has fewer than `needed`.
sima_status sima_check_alphabet(sima_context *context, sima_bytes alphabet, sima_encoding encoding,
                                int needed);

// The words of a message that stand before the string's number of letters.
static inline const char *sima_letters_claim(bool fewer_may_do) {
  return fewer_may_do ? "the best string that was found has" : "the array needs";
}

sima_status sima_refuse_too_few(sima_context *context, int32_t needed, bool fewer_may_do,
                                int32_t given);

#endif
