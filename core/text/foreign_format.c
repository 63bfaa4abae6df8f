#include "text/foreign_format.h"

#include <stdbool.h>
#include <string.h>

#define DECOMPRESS_IT "; decompress it first"
#define A_WORKBOOK "a workbook; save the sheet as CSV first"
#define UTF_32 "UTF-32; save it as UTF-8 first"

// Bytes that a format has at a fixed offset. They may include NUL.
typedef struct signature {
  size_t offset;
  const char *bytes;
  size_t size;
} signature;

#define AT(offset, bytes) \
  { (offset), (bytes), sizeof(bytes) - 1 }

// A workbook is a zip archive, known by the name of its first member.
#define ZIP AT(0, "PK\3\4")
#define ZIP_MEMBER(name) AT(30, name)

static bool has_signature(const uint8_t *bytes, size_t size, signature mark) {
  return mark.size == 0 || (size >= mark.offset + mark.size &&
                            memcmp(bytes + mark.offset, mark.bytes, mark.size) == 0);
}

// Whether every four bytes are a character of text, in the planes that have any.
static bool is_unmarked_utf32(const uint8_t *bytes, size_t size, bool big_endian) {
  if (size > SIMA_SIGNATURE_REACH) size = SIMA_SIGNATURE_REACH;
  if (size < 8 || size % 4) return false;
  for (size_t at = 0; at < size; at += 4) {
    uint32_t code = 0;
    for (size_t i = 0; i < 4; i++) code = code << 8 | bytes[at + (big_endian ? i : 3 - i)];
    if (code >= 0x40000 || (code < ' ' && code != '\t' && code != '\n' && code != '\r'))
      return false;
  }
  return true;
}

const char *sima_foreign_format(const uint8_t *bytes, size_t size) {
  static const struct {
    const char *description;
    signature marks[2];
  } formats[] = {
      {"xz" DECOMPRESS_IT, {AT(0, "\3757zXZ")}},
      {"zstd" DECOMPRESS_IT, {AT(0, "\x28\xB5\x2F\xFD")}},
      {"bzip2" DECOMPRESS_IT, {AT(0, "BZh"), AT(4, "1AY")}},
      {"gzip" DECOMPRESS_IT, {AT(0, "\x1F\x8B")}},
      {A_WORKBOOK, {ZIP, ZIP_MEMBER("[Content_Types]")}},
      {A_WORKBOOK, {ZIP, ZIP_MEMBER("_rels/")}},
      {A_WORKBOOK, {ZIP, ZIP_MEMBER("docProps/")}},
      {A_WORKBOOK, {ZIP, ZIP_MEMBER("xl/")}},
      {A_WORKBOOK, {ZIP, ZIP_MEMBER("mimetype")}},
      {A_WORKBOOK, {AT(0, "\xD0\xCF\x11\xE0")}},
      {"a zip archive or a workbook; unpack it, or save the sheet as CSV", {ZIP}},
      {"a tar archive; unpack it first", {AT(257, "ustar\0")}},
      {"a tar archive; unpack it first", {AT(257, "ustar  \0")}},
      {"a SQLite database; open it with the shell", {AT(0, "SQLite format 3\0")}},
      {"a numpy .npy file; save it with numpy.savetxt", {AT(0, "\x93NUMPY")}},
      {UTF_32, {AT(0, "\xFF\xFE\0\0")}},
      {UTF_32, {AT(0, "\0\0\xFE\xFF")}},
  };
  for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
    const signature *marks = formats[i].marks;
    if (has_signature(bytes, size, marks[0]) && has_signature(bytes, size, marks[1])) {
      return formats[i].description;
    }
  }
  return is_unmarked_utf32(bytes, size, false) || is_unmarked_utf32(bytes, size, true) ? UTF_32
                                                                                       : NULL;
}
