// The ways that editors save text: UTF-8 or UTF-16, with a byte-order mark or without.
#ifndef SIMA_FILE_ENCODING_H
#define SIMA_FILE_ENCODING_H

#include "sima.h"

typedef struct sima_file_encoding {
  bool utf16;
  bool big_endian;
  bool is_guess;       // there is no mark, and the text does not start with two Latin characters
  size_t mark_size;    // the bytes of byte-order mark to skip
  uint32_t surrogate;  // the first half of a pair that a chunk ended in, or 0
} sima_file_encoding;

// Tells the encoding from the first bytes.
sima_file_encoding sima_detect_encoding(const uint8_t *bytes, size_t size);

// The most bytes that sima_utf16_to_utf8 writes for `size`.
#define SIMA_UTF8_ROOM(size) ((size) / 2 * 3 + 9)

// Converts the next chunk and returns its new size. Each chunk but the last has an even size. What
// is not UTF-16 becomes U+FFFD.
size_t sima_utf16_to_utf8(sima_file_encoding *encoding, const uint8_t *bytes, size_t size,
                          bool last, char *out);

// A whole text in UTF-8, without its byte-order mark. Free `storage`.
typedef struct sima_utf8_text {
  sima_bytes text;
  bool had_mark, is_guess;
  char *storage;  // NULL when `text` points into what was given
} sima_utf8_text;

sima_status sima_read_as_utf8(sima_context *context, sima_bytes bytes, sima_utf8_text *utf8);

#endif
