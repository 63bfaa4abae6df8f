#include "files/plain_text.h"

#include <string.h>

#include "kernels/kernels.h"
#include "text/utf8.h"

#define BYTE_ORDER_MARK 0xFEFF

// Windows-1252 is Latin-1 except in these 32 places, of which five are unassigned.
static uint32_t from_windows_1252(uint8_t byte) {
  static const uint16_t from_0x80[] = {
      0x20AC, 0x81,   0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
      0x2039, 0x0152, 0x8D,   0x017D, 0x8F,   0x90,   0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
      0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x9D,   0x017E, 0x0178};
  return byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

// How many bytes come before the first that is a CR or is not ASCII.
static size_t plain_prefix(const uint8_t *bytes, size_t size) {
  const uint8_t *carriage_return = memchr(bytes, '\r', size);
  return sima_ascii_prefix(bytes, carriage_return ? (size_t)(carriage_return - bytes) : size);
}

bool sima_pass_plain(sima_plain_state *state, sima_bytes chunk) {
  const uint8_t *bytes = chunk.data;
  if (state->returns > 0 || plain_prefix(bytes, chunk.size) < chunk.size) return false;
  state->mid_line = bytes[chunk.size - 1] != '\n';
  return true;
}

// No LF has followed the waiting CRs, so each ends a line by itself.
static uint8_t *put_returns(sima_plain_state *state, uint8_t *out) {
  for (; state->returns > 0; state->returns--) *out++ = '\n';
  return out;
}

size_t sima_make_plain(sima_plain_state *state, sima_bytes chunk, bool last, uint8_t *out) {
  // Looking no further ahead than this keeps text with few CRs and many accents linear.
  enum { LONGEST_RUN = 256 };
  const uint8_t *at = chunk.data;
  const uint8_t *end = at + chunk.size;
  uint8_t *start = out;
  while (at < end) {
    if (*at == '\r') {
      if (state->returns == 2) *out++ = '\n';
      state->returns += state->returns < 2;
      state->mid_line = false;
      at++;
      continue;
    }
    if (*at == '\n') state->returns = 0;
    out = put_returns(state, out);
    if (*at < 0x80) {
      size_t run = plain_prefix(at, end - at < LONGEST_RUN ? (size_t)(end - at) : LONGEST_RUN);
      memcpy(out, at, run);
      out += run;
      at += run;
      state->mid_line = at[-1] != '\n';
      continue;
    }
    sima_character character = sima_decode_utf8(at, end);
    uint32_t code = character.code < SIMA_STRAY_BYTE ? character.code : from_windows_1252(*at);
    state->guessed |= character.code >= SIMA_STRAY_BYTE;
    at += character.size;
    state->mid_line |= code != BYTE_ORDER_MARK;
    if (state->mid_line) out += sima_encode_utf8(code, (char *)out);
  }
  if (last) out = put_returns(state, out);
  return (size_t)(out - start);
}
