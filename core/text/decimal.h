// Entries as decimal digits, inside the brackets of a JSON array.
#ifndef SIMA_DECIMAL_H
#define SIMA_DECIMAL_H

#include <string.h>

#include "base/bits.h"
#include "base/buffer.h"

// The size of an array in which every entry is one digit.
static inline uint64_t sima_least_array_size(int32_t length) {
  return length ? 2 * (uint64_t)length + 1 : 2;
}

// How many digits an entry has after its first. With no branch, a loop over it is vectorised.
static inline int sima_extra_digits(int32_t entry) {
  return (entry >= 10) + (entry >= 100) + (entry >= 1000) + (entry >= 10000) + (entry >= 100000) +
         (entry >= 1000000) + (entry >= 10000000) + (entry >= 100000000) + (entry >= 1000000000);
}

// The two digits of a number below 100.
static inline const char *sima_digit_pair(uint32_t number) {
  static const char pairs[] =
      "00010203040506070809101112131415161718192021222324252627282930313233343536373839"
      "40414243444546474849505152535455565758596061626364656667686970717273747576777879"
      "8081828384858687888990919293949596979899";
  return pairs + 2 * (size_t)number;
}

#define SIMA_TEN(start)                                                                \
  (start), (start) + 0x10000, (start) + 0x20000, (start) + 0x30000, (start) + 0x40000, \
      (start) + 0x50000, (start) + 0x60000, (start) + 0x70000, (start) + 0x80000,      \
      (start) + 0x90000
#define SIMA_HUNDRED(start)                                                            \
  SIMA_TEN(start), SIMA_TEN((start) + 0x100), SIMA_TEN((start) + 0x200),               \
      SIMA_TEN((start) + 0x300), SIMA_TEN((start) + 0x400), SIMA_TEN((start) + 0x500), \
      SIMA_TEN((start) + 0x600), SIMA_TEN((start) + 0x700), SIMA_TEN((start) + 0x800), \
      SIMA_TEN((start) + 0x900)

// The digits of a number below 10^8, one in each byte, the first lowest.
static inline uint64_t sima_eight_digits(uint32_t number) {
  static const uint32_t threes[] = {
      SIMA_HUNDRED(0), SIMA_HUNDRED(1), SIMA_HUNDRED(2), SIMA_HUNDRED(3), SIMA_HUNDRED(4),
      SIMA_HUNDRED(5), SIMA_HUNDRED(6), SIMA_HUNDRED(7), SIMA_HUNDRED(8), SIMA_HUNDRED(9)};
  uint32_t thousands = number / 1000;
  uint32_t millions = number / 1000000;
  return threes[millions] >> 8 | (uint64_t)threes[thousands - 1000 * millions] << 16 |
         (uint64_t)threes[number - 1000 * thousands] << 40;
}

// Compilers make one store of this.
static inline char *sima_put_digits(char *out, uint64_t digits) {
  digits += 0x3030303030303030;
  for (int i = 0; i < 8; i++) out[i] = (char)(digits >> 8 * i);
  return out + 8;
}

// Writes a number from 1 to 10^8 - 1 without leading zeros, and returns the end of it.
static inline char *sima_put_leading_digits(char *out, uint32_t number) {
  uint64_t digits = sima_eight_digits(number);
  unsigned zeros = (unsigned)sima_lowest_bit(digits) / 8;
  return sima_put_digits(out, digits >> 8 * zeros) - zeros;
}

// Writes an entry and a comma, and returns the end of them. It may scribble on four bytes past
// that.
static inline char *sima_put_entry(char *out, int32_t entry) {
  uint32_t number = (uint32_t)entry;
  if (SIMA_LIKELY(number < 10)) {
    memcpy(out, &"0,1,2,3,4,5,6,7,8,9,"[2 * (size_t)number], 2);
    return out + 2;
  }
  if (number < 100) {
    memcpy(out, sima_digit_pair(number), 2);
    out += 2;
  } else if (number < 100000000) {
    out = sima_put_leading_digits(out, number);
  } else {
    out = sima_put_leading_digits(out, number / 100000000);
    out = sima_put_digits(out, sima_eight_digits(number % 100000000));
  }
  *out = ',';
  return out + 1;
}

// Puts the brackets on an array's text, the closing one in place of the last comma.
static inline void sima_put_brackets(sima_text *text) {
  text->bytes[0] = '[';
  text->bytes[text->size - 1] = ']';
  text->bytes[text->size] = '\0';
}

#endif
