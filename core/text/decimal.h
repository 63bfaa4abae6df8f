// Entries as decimal digits, inside the brackets of a JSON array.
#ifndef SIMA_DECIMAL_H
#define SIMA_DECIMAL_H

#include <string.h>

#include "text/buffer.h"

// The size of an array in which every entry is one digit.
static inline uint64_t sima_least_array_size(int32_t length) {
  return length ? 2 * (uint64_t)length + 1 : 2;
}

// How many digits an entry has after its first.
static inline int sima_extra_digits(int32_t entry) {
  if (entry < 100) return entry >= 10;
  if (entry < 100000) return 2 + (entry >= 1000) + (entry >= 10000);
  return 5 + (entry >= 1000000) + (entry >= 10000000) + (entry >= 100000000) +
         (entry >= 1000000000);
}

// The two digits of a number below 100.
static inline const char *sima_digit_pair(uint32_t number) {
  static const char pairs[] =
      "00010203040506070809101112131415161718192021222324252627282930313233343536373839"
      "40414243444546474849505152535455565758596061626364656667686970717273747576777879"
      "8081828384858687888990919293949596979899";
  return pairs + 2 * (size_t)number;
}

// Writes an entry and a comma, and returns the end of them.
static inline char *sima_put_entry(char *out, int32_t entry) {
  char *comma = out + 1 + sima_extra_digits(entry);
  uint32_t rest = (uint32_t)entry;
  if (rest < 100) {
    memcpy(out, sima_digit_pair(rest) + (rest < 10), 2);
  } else {
    char *digits = comma;
    for (; rest >= 100; rest /= 100) memcpy(digits -= 2, sima_digit_pair(rest % 100), 2);
    out[0] = sima_digit_pair(rest)[rest < 10];
    if (rest >= 10) out[1] = sima_digit_pair(rest)[1];
  }
  *comma = ',';
  return comma + 1;
}

// Puts the brackets on an array's text, the closing one in place of the last comma.
static inline void sima_put_brackets(sima_text *text) {
  text->bytes[0] = '[';
  text->bytes[text->size - 1] = ']';
  text->bytes[text->size] = '\0';
}

#endif
