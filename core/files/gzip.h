// Content that may be gzip, as a stream of the bytes it holds. Define SIMA_OMIT_ZLIB to build
// without zlib; gzip content is then refused.
#ifndef SIMA_GZIP_H
#define SIMA_GZIP_H

#include "sima.h"

typedef struct sima_gzip sima_gzip;

static inline bool sima_is_gzip(const uint8_t *bytes, size_t size) {
  return size >= 2 && bytes[0] == 0x1F && bytes[1] == 0x8B;
}

// It sets the stream even when it fails. The content must outlive it.
sima_status sima_gzip_open(sima_context *context, sima_bytes content, sima_gzip **stream);
void sima_gzip_close(sima_gzip *stream);

// Reads `capacity` bytes, or fewer at the end. Members follow one another without a seam.
sima_status sima_gzip_read(sima_gzip *stream, uint8_t *out, size_t capacity, size_t *size);

// Makes sure that the bytes read so far are right, by looking ahead to their member's checksum.
sima_status sima_gzip_confirm(sima_gzip *stream);

#endif
