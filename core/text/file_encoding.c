#include "text/file_encoding.h"

#include <string.h>

#include "text/utf8.h"

#define REPLACEMENT_CHARACTER 0xFFFD

static bool is_latin_unit(uint8_t high, uint8_t low) {
  return high == 0 && low != 0;
}

sima_file_encoding sima_detect_encoding(const uint8_t *bytes, size_t size) {
  if (size >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0) {
    return (sima_file_encoding){.mark_size = 3};
  }
  for (int low = 0; low <= 1 && size >= 2; low++) {
    int high = 1 - low;
    bool marked = bytes[high] == 0xFE && bytes[low] == 0xFF;
    if (marked || (size >= 4 && is_latin_unit(bytes[high], bytes[low]) &&
                   is_latin_unit(bytes[2 + high], bytes[2 + low]))) {
      return (sima_file_encoding){.utf16 = true, .big_endian = low, .mark_size = marked ? 2 : 0};
    }
  }
  return (sima_file_encoding){0};
}

size_t sima_utf16_to_utf8(sima_file_encoding *encoding, const uint8_t *bytes, size_t size,
                          bool last, char *out) {
  size_t low = encoding->big_endian;
  size_t written = 0;
  for (size_t at = 0; at + 1 < size; at += 2) {
    uint32_t code = (uint32_t)bytes[at + 1 - low] << 8 | bytes[at + low];
    bool opens_pair = code >> 10 == 0xD800 >> 10;
    bool closes_pair = code >> 10 == 0xDC00 >> 10;
    if (closes_pair && encoding->surrogate) {
      code = 0x10000 + ((encoding->surrogate & 0x3FF) << 10 | (code & 0x3FF));
    } else if (closes_pair) {
      code = REPLACEMENT_CHARACTER;
    } else if (encoding->surrogate) {
      written += sima_encode_utf8(REPLACEMENT_CHARACTER, out + written);
    }
    encoding->surrogate = opens_pair ? code : 0;
    if (!opens_pair) written += sima_encode_utf8(code, out + written);
  }
  if (last && (encoding->surrogate || size % 2)) {
    written += sima_encode_utf8(REPLACEMENT_CHARACTER, out + written);
  }
  return written;
}
