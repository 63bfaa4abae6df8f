// A file's content as chunks of plain text (see plain_text.h): inflated if it is gzip, and
// converted if it is UTF-16. Every reader of files starts here.
#ifndef SIMA_DECODER_H
#define SIMA_DECODER_H

#include "base/buffer.h"
#include "files/gzip.h"
#include "files/plain_text.h"
#include "text/file_encoding.h"
#include "text/foreign_format.h"
#include "text/utf8.h"

// The bytes of content in a chunk. The first chunk is always long enough to show the format.
#define SIMA_CHUNK SIMA_TUNED(16384, 64)
#define SIMA_LONGEST_CHUNK SIMA_TUNED(SIMA_CHUNK, SIMA_SIGNATURE_REACH)

// The most bytes that a reader may ask to see at once.
#define SIMA_LONGEST_PEEK 128

typedef struct sima_decoder {
  sima_context *context;
  sima_bytes content;
  sima_gzip *gzip;  // NULL for content that is not compressed
  uint64_t taken;   // the bytes of content so far, after inflating
  size_t held;      // the last of those begin a character, and wait for the next chunk
  size_t held_at;   // where they are in `inflated`
  bool ended;       // there is no chunk after this one
  sima_file_encoding encoding;
  sima_plain_state plain_state;

  const uint8_t *at;  // the unread part of the current chunk
  const uint8_t *end;
  uint8_t inflated[SIMA_MAX_UTF8 + SIMA_LONGEST_CHUNK];
  uint8_t converted[SIMA_UTF8_ROOM(SIMA_LONGEST_CHUNK)];
  uint8_t plain[SIMA_LONGEST_PEEK + SIMA_PLAIN_ROOM(SIMA_MAX_UTF8 + SIMA_LONGEST_CHUNK)];
} sima_decoder;

// The decoder starts zeroed, and the content must outlive it.
sima_status sima_decoder_open(sima_context *context, sima_bytes content, sima_decoder *decoder);
void sima_decoder_close(sima_decoder *decoder);

// Makes at least `count` bytes stand between `at` and `end`, or else all that are left.
sima_status sima_decoder_peek(sima_decoder *decoder, size_t count);

// Passes on the status of reading a row, once what was read is known to be what was compressed.
// Damaged gzip can inflate to anything, so its fault comes before a row or a fault in one.
sima_status sima_decoder_confirm(sima_decoder *decoder, sima_status status);

// Adds a line to the notes if what was read so far was not UTF-8.
void sima_describe_decoding(const sima_decoder *decoder, sima_buffer *notes);

// Fails if the content is not that of a file, but a file's name.
sima_status sima_refuse_file_name(sima_context *context, sima_bytes content);

#endif
