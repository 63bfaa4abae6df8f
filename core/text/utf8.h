// UTF-8, strictly: overlong forms and surrogates are not characters.
#ifndef SIMA_UTF8_H
#define SIMA_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define SIMA_MAX_UTF8 4

// A byte that is not part of a character is read as this plus its value.
#define SIMA_STRAY_BYTE 0x110000U

typedef struct sima_character {
  uint32_t code;
  uint32_t size;  // in bytes
} sima_character;

// Reads the character at `at`, which is before `end`.
static inline sima_character sima_decode_utf8(const uint8_t *at, const uint8_t *end) {
  static const uint32_t least_of_size[] = {0, 0, 0x80, 0x800, 0x10000};
  if (*at < 0x80) return (sima_character){*at, 1};
  sima_character stray = {SIMA_STRAY_BYTE + *at, 1};
  uint32_t size = 2U + (*at >= 0xE0) + (*at >= 0xF0);
  if (*at < 0xC0 || *at > 0xF4 || (size_t)(end - at) < size) return stray;
  uint32_t code = *at & (0x7FU >> size);
  for (uint32_t i = 1; i < size; i++) {
    if ((at[i] & 0xC0) != 0x80) return stray;
    code = code << 6 | (at[i] & 0x3FU);
  }
  if (code < least_of_size[size] || code > 0x10FFFF || code >> 11 == 0xD800 >> 11) return stray;
  return (sima_character){code, size};
}

// Whether a terminal could take a character as an order.
static inline bool sima_is_control(uint32_t code) {
  return code < ' ' || (code >= 0x7F && code < 0xA0);
}

// Writes a character and returns its size.
static inline size_t sima_encode_utf8(uint32_t code, char *out) {
  static const uint8_t lead_of_size[] = {0, 0, 0xC0, 0xE0, 0xF0};
  size_t size = 1U + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  for (size_t i = size - 1; i > 0; i--, code >>= 6) out[i] = (char)(0x80 | (code & 0x3F));
  out[0] = (char)(lead_of_size[size] | code);
  return size;
}

#endif
