#include "text/quote.h"

#include <stdio.h>
#include <string.h>

#include "text/utf8.h"

// Whether a character past ASCII shows as nothing, or as an ordinary space.
static bool is_invisible(uint32_t code) {
  static const uint32_t ranges[][2] = {
      {0x80, 0xA0},     {0xAD, 0xAD},     {0x34F, 0x34F},   {0x61C, 0x61C},    {0x115F, 0x1160},
      {0x1680, 0x1680}, {0x180B, 0x180F}, {0x2000, 0x200F}, {0x2028, 0x202F},  {0x205F, 0x206F},
      {0x2800, 0x2800}, {0x3000, 0x3000}, {0x3164, 0x3164}, {0xFE00, 0xFE0F},  {0xFEFF, 0xFEFF},
      {0xFFA0, 0xFFA0}, {0xFFF0, 0xFFFB}, {0xFFFE, 0xFFFF}, {0xE0000, 0xE0FFF}};
  for (size_t i = 0; i < sizeof ranges / sizeof *ranges; i++) {
    if (code >= ranges[i][0] && code <= ranges[i][1]) return true;
  }
  return false;
}

// Writes a character as a message shows it, and returns the size.
static size_t show_character(uint32_t code, char *out, size_t room) {
  if (code < ' ' || code == 0x7F || code >= SIMA_STRAY_BYTE) {
    return (size_t)snprintf(out, room, "\\x%02X", (unsigned)(code & 0xFF));
  }
  if (is_invisible(code)) return (size_t)snprintf(out, room, "<U+%04X>", (unsigned)code);
  return sima_encode_utf8(code, out);
}

sima_quote sima_quote_bytes(sima_bytes bytes) {
  sima_quote quote = {"'"};
  size_t size = 1;
  const uint8_t *start = bytes.data;
  size_t at = 0;
  for (int count = 0; count < SIMA_QUOTED_CHARACTERS && at < bytes.size; count++) {
    sima_character character = sima_decode_utf8(start + at, start + bytes.size);
    char shown[sizeof "<U+10FFFF>"];
    size_t shown_size = show_character(character.code, shown, sizeof shown);
    if (size + shown_size + sizeof "...'" > sizeof quote.text) break;
    memcpy(quote.text + size, shown, shown_size);
    size += shown_size;
    at += character.size;
  }
  const char *close = at < bytes.size ? "...'" : "'";
  memcpy(quote.text + size, close, strlen(close) + 1);
  return quote;
}

void sima_append_shown(sima_buffer *out, sima_bytes bytes) {
  const uint8_t *start = bytes.data;
  for (size_t at = 0; at < bytes.size;) {
    sima_character character = sima_decode_utf8(start + at, start + bytes.size);
    char shown[sizeof "<U+10FFFF>"];
    sima_append(out, shown, show_character(character.code, shown, sizeof shown));
    at += character.size;
  }
}

bool sima_shows_as_itself(sima_bytes bytes) {
  const uint8_t *start = bytes.data;
  for (size_t at = 0; at < bytes.size;) {
    sima_character character = sima_decode_utf8(start + at, start + bytes.size);
    char shown[sizeof "<U+10FFFF>"];
    if (show_character(character.code, shown, sizeof shown) != character.size) return false;
    at += character.size;
  }
  return true;
}
