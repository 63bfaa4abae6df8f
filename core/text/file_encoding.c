#include "text/file_encoding.h"

#include <string.h>

#include "base/context.h"
#include "text/ascii.h"
#include "text/utf8.h"

#define REPLACEMENT_CHARACTER 0xFFFD

static bool is_latin_unit(uint8_t high, uint8_t low) {
  return high == 0 && low != 0;
}

// In most alphabets a letter's high byte is a control character, which other text seldom has. In
// the rest, a line end shows it.
static bool is_unmarked_utf16(const uint8_t *bytes, size_t size, size_t high) {
  enum { SAMPLE = 512 };
  size_t low = 1 - high;
  if (size > SAMPLE) size = SAMPLE;
  if (size < 4 || size % 2 || (bytes[high] >= ' ' && !memchr(bytes, 0, size))) return false;
  for (size_t at = 1; at < size; at++) {
    if (bytes[at - 1] + bytes[at] == 0xFF + 0xFE) return false;  // a marked file is joined on here
  }
  size_t controls = 0;
  size_t line_ends = 0;
  size_t feeds = 0;  // that would end a line of other text
  for (size_t at = 0; at < size; at += 2) {
    uint8_t page = bytes[at + high];
    uint8_t place = bytes[at + low];
    if (page == 0 && place < ' ' && !sima_is_one_of(place, "\t\n\r")) return false;
    if (page == '\n' && place == 0) return false;
    controls += page < ' ' && !sima_is_one_of(page, "\t\n\r");
    line_ends += page == 0 && sima_ends_line(place);
    feeds += page != 0 && (page == '\n' || place == '\n');
  }
  return (line_ends > 0 && line_ends >= feeds) || 4 * controls > size;
}

sima_file_encoding sima_detect_encoding(const uint8_t *bytes, size_t size) {
  if (size >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0) {
    return (sima_file_encoding){.mark_size = 3};
  }
  for (size_t low = 0; low <= 1 && size >= 2; low++) {
    size_t high = 1 - low;
    bool marked = bytes[high] == 0xFE && bytes[low] == 0xFF;
    if (marked || (size >= 4 && is_latin_unit(bytes[high], bytes[low]) &&
                   is_latin_unit(bytes[2 + high], bytes[2 + low]))) {
      return (sima_file_encoding){.utf16 = true, .big_endian = low, .mark_size = marked ? 2 : 0};
    }
  }
  for (size_t low = 0; low <= 1; low++) {
    if (is_unmarked_utf16(bytes, size, 1 - low)) {
      return (sima_file_encoding){.utf16 = true, .big_endian = low, .is_guess = true};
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

sima_status sima_read_as_utf8(sima_context *context, sima_bytes bytes, sima_utf8_text *utf8) {
  sima_file_encoding encoding = sima_detect_encoding(bytes.data, bytes.size);
  const uint8_t *start = (const uint8_t *)bytes.data + encoding.mark_size;
  size_t size = bytes.size - encoding.mark_size;
  *utf8 = (sima_utf8_text){{start, size}, encoding.mark_size > 0, encoding.is_guess, NULL};
  if (!encoding.utf16) return SIMA_OK;
  utf8->storage = sima_resize(context, NULL, SIMA_UTF8_ROOM(size), 1);
  if (!utf8->storage) return SIMA_NO_MEMORY;
  size = sima_utf16_to_utf8(&encoding, start, size, true, utf8->storage);
  utf8->text = (sima_bytes){utf8->storage, size};
  return SIMA_OK;
}
