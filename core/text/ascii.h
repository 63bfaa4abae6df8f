// Classes of bytes. Unlike <ctype.h>, they do not depend on the host's locale.
#ifndef SIMA_ASCII_H
#define SIMA_ASCII_H

#include <stdbool.h>
#include <stdint.h>

static inline bool sima_is_digit(uint8_t byte) {
  return byte >= '0' && byte <= '9';
}

static inline bool sima_is_blank(uint8_t byte) {
  return byte == ' ' || byte == '\t';
}

static inline bool sima_ends_line(uint8_t byte) {
  return byte == '\n' || byte == '\r';
}

#endif
