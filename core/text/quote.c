#include "text/quote.h"

#include <stdio.h>
#include <string.h>

#include "text/utf8.h"

static bool is_printable(uint32_t code) {
  return code >= ' ' && (code < 0x7F || code > 0x9F) && code < SIMA_STRAY_BYTE;
}

sima_quote sima_quote_bytes(sima_bytes bytes) {
  sima_quote quote = {"'"};
  char *out = quote.text + 1;
  const uint8_t *start = bytes.data;
  size_t at = 0;
  for (int count = 0; count < SIMA_QUOTED_CHARACTERS && at < bytes.size; count++) {
    sima_character character = sima_decode_utf8(start + at, start + bytes.size);
    if (is_printable(character.code)) {
      out += sima_encode_utf8(character.code, out);
      at += character.size;
    } else {
      out += snprintf(out, sizeof "\\xNN", "\\x%02X", start[at++]);
    }
  }
  const char *close = at < bytes.size ? "...'" : "'";
  memcpy(out, close, strlen(close) + 1);
  return quote;
}
