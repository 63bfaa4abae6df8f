// A stretch of text that is being read from either end.
#ifndef SIMA_SCANNER_H
#define SIMA_SCANNER_H

#include <string.h>

#include "sima.h"
#include "text/ascii.h"

typedef struct sima_scanner {
  const uint8_t *at;
  const uint8_t *end;
} sima_scanner;

static inline sima_scanner sima_scanner_over(sima_bytes bytes) {
  const uint8_t *start = bytes.data ? bytes.data : (const uint8_t *)"";
  return (sima_scanner){start, start + bytes.size};
}

static inline sima_bytes sima_unread(sima_scanner text) {
  return (sima_bytes){text.at, (size_t)(text.end - text.at)};
}

static inline sima_bytes sima_bytes_of(const char *text) {
  return (sima_bytes){text, strlen(text)};
}

static inline bool sima_is_text(sima_bytes text, const char *expected) {
  return text.data && text.size == strlen(expected) && memcmp(text.data, expected, text.size) == 0;
}

// `expected` is in small letters.
static inline bool sima_is_text_in_any_case(sima_bytes text, const char *expected) {
  const uint8_t *bytes = text.data;
  size_t same = 0;
  while (same < text.size && expected[same] &&
         sima_to_small(bytes[same]) == (uint8_t)expected[same])
    same++;
  return same == text.size && !expected[same];
}

// Each of these moves past what it names if that comes next, and says whether it did.

static inline bool sima_scan_byte(sima_scanner *text, uint8_t byte) {
  bool found = text->at < text->end && *text->at == byte;
  text->at += found;
  return found;
}

static inline bool sima_scan_one_of(sima_scanner *text, const char *bytes) {
  bool found = text->at < text->end && sima_is_one_of(*text->at, bytes);
  text->at += found;
  return found;
}

static inline bool sima_scan_text(sima_scanner *text, const char *expected) {
  size_t size = strlen(expected);
  bool found = size <= (size_t)(text->end - text->at) && memcmp(text->at, expected, size) == 0;
  if (found) text->at += size;
  return found;
}

// The same, from the end of the text.
static inline bool sima_scan_last_text(sima_scanner *text, const char *expected) {
  size_t size = strlen(expected);
  bool found =
      size <= (size_t)(text->end - text->at) && memcmp(text->end - size, expected, size) == 0;
  if (found) text->end -= size;
  return found;
}

static inline void sima_skip_any_of(sima_scanner *text, const char *bytes) {
  while (sima_scan_one_of(text, bytes)) {
  }
}

static inline void sima_skip_blanks(sima_scanner *text) {
  while (text->at < text->end && sima_is_blank(*text->at)) text->at++;
}

static inline bool sima_at_digit(const sima_scanner *text) {
  return text->at < text->end && sima_is_digit(*text->at);
}

// Numbers stop growing here, which is past any entry.
#define SIMA_TOO_LARGE ((int64_t)INT32_MAX + 1)

static inline int64_t sima_append_digit(int64_t number, uint8_t digit) {
  number = 10 * number + (digit - '0');
  return number < SIMA_TOO_LARGE ? number : SIMA_TOO_LARGE;
}

// Moves past any digits, and returns their value.
static inline int64_t sima_scan_digits(sima_scanner *text) {
  int64_t number = 0;
  while (sima_at_digit(text)) number = sima_append_digit(number, *text->at++);
  return number;
}

// Moves past a name as a program has them, such as np.int64, and returns it. It may be empty.
static inline sima_scanner sima_scan_name(sima_scanner *text) {
  const uint8_t *start = text->at;
  if (text->at == text->end || !sima_is_letter(*text->at)) return (sima_scanner){start, start};
  while (text->at < text->end && (sima_is_letter(*text->at) || sima_is_digit(*text->at) ||
                                  sima_is_one_of(*text->at, "_."))) {
    text->at++;
  }
  return (sima_scanner){start, text->at};
}

#endif
