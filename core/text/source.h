// A file's content as chunks of UTF-8: inflated if it is gzip, converted if it is UTF-16, and
// without a byte-order mark.
#ifndef SIMA_SOURCE_H
#define SIMA_SOURCE_H

#include "context.h"
#include "text/file_encoding.h"
#include "text/gzip.h"

#define SIMA_CHUNK SIMA_TUNED(32768, 64)

typedef struct sima_source {
  sima_context *context;
  sima_bytes content;
  sima_gzip *gzip;  // NULL for plain content
  uint64_t taken;   // bytes of content, after inflating
  bool ended;       // there is no chunk after this one
  sima_file_encoding encoding;

  const uint8_t *at;  // the unread part of the current chunk
  const uint8_t *end;
  uint8_t inflated[SIMA_CHUNK];
  uint8_t converted[SIMA_UTF8_ROOM(SIMA_CHUNK)];
} sima_source;

// The source starts zeroed, and the content must outlive it.
sima_status sima_source_open(sima_context *context, sima_bytes content, sima_source *source);

// Makes a second source that goes on from the same place. The original must stand still for as long
// as the copy is used.
sima_status sima_source_copy(const sima_source *original, sima_source *copy);
void sima_source_close(sima_source *source);

// Makes sure that `at` is before `end`, or gives SIMA_DONE.
sima_status sima_source_fill(sima_source *source);

// Makes sure that what was read so far is what was compressed.
sima_status sima_source_confirm(sima_source *source);

#endif
