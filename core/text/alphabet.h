// The letters of a string that the caller gave no alphabet for: a to z, A to Z, then the characters
// from U+0100 on.
#ifndef SIMA_ALPHABET_H
#define SIMA_ALPHABET_H

#include <stdint.h>

// The surrogates are no characters, and SQLite does not keep U+FFFE and U+FFFF in UTF-16.
#define SIMA_DEFAULT_LETTERS (52 + 0x110000 - 0x100 - 0x800 - 2)

// The code point of a letter numbered from 0.
static inline uint32_t sima_default_letter(int32_t letter) {
  if (letter < 26) return (uint32_t)('a' + letter);
  if (letter < 52) return (uint32_t)('A' + letter - 26);
  uint32_t code = 0x100 + (uint32_t)(letter - 52);
  if (code >= 0xD800) code += 0x800;
  return code >= 0xFFFE ? code + 2 : code;
}

#endif
