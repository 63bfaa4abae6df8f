#include "files/gzip.h"

#include "base/context.h"

#ifndef SIMA_OMIT_ZLIB
#include <string.h>
#include <zlib.h>

#define GZIP_ONLY (16 + MAX_WBITS)

#define LONGEST_FEED SIMA_TUNED(1U << 30, 50U)

struct sima_gzip {
  sima_context *context;
  sima_bytes content;
  z_stream zlib;
  bool live;            // zlib holds memory
  size_t member_start;  // in the content
  bool member_ended;
  bool confirmed;  // the current member's checksum is known to be right
};

static voidpf allocate_for_zlib(voidpf context, uInt count, uInt size) {
  return sima_resize(context, NULL, count, size);
}

static void free_for_zlib(voidpf context, voidpf block) {
  sima_free(context, block);
}

sima_status sima_gzip_open(sima_context *context, sima_bytes content, sima_gzip **stream) {
  sima_gzip *opened = *stream = sima_new(context, sizeof *opened);
  if (!opened) return SIMA_NO_MEMORY;
  opened->context = context;
  opened->content = content;
  opened->zlib = (z_stream){.next_in = (Bytef *)content.data,
                            .zalloc = allocate_for_zlib,
                            .zfree = free_for_zlib,
                            .opaque = context};
  opened->live = inflateInit2(&opened->zlib, GZIP_ONLY) == Z_OK;
  return opened->live ? SIMA_OK : SIMA_NO_MEMORY;
}

static sima_status copy_stream(sima_gzip *original, sima_gzip **stream) {
  sima_gzip *copy = *stream = sima_new(original->context, sizeof *copy);
  if (!copy) return SIMA_NO_MEMORY;
  *copy = *original;
  copy->live = inflateCopy(&copy->zlib, &original->zlib) == Z_OK;
  return copy->live ? SIMA_OK : SIMA_NO_MEMORY;
}

void sima_gzip_close(sima_gzip *stream) {
  if (!stream) return;
  if (stream->live) inflateEnd(&stream->zlib);
  sima_free(stream->context, stream);
}

static size_t bytes_taken(const sima_gzip *stream) {
  return (size_t)(stream->zlib.next_in - (const Bytef *)stream->content.data);
}

static sima_status refuse_gzip(const sima_gzip *stream, const char *fault, const char *cause) {
  unsigned long long offset = bytes_taken(stream);
  return SIMA_FAIL(stream->context, SIMA_UNREADABLE, 0, "the gzip data is %s at byte %llu: %s",
                   fault, offset, cause);
}

// Inflates until the output is full, the member ends, or zlib has had as much as it takes at once.
static sima_status inflate_member(sima_gzip *stream) {
  if (sima_must_stop(stream->context)) return sima_stopped(stream->context);
  size_t left = stream->content.size - bytes_taken(stream);
  stream->zlib.avail_in = left < LONGEST_FEED ? (uInt)left : LONGEST_FEED;
  int result = inflate(&stream->zlib, Z_NO_FLUSH);
  stream->member_ended = result == Z_STREAM_END;
  if (result == Z_MEM_ERROR) return SIMA_NO_MEMORY;
  if (result == Z_DATA_ERROR) return refuse_gzip(stream, "corrupt", stream->zlib.msg);
  if (stream->member_ended || stream->zlib.avail_out == 0 || left > LONGEST_FEED) return SIMA_OK;
  return refuse_gzip(stream, "truncated", "it ends inside a member");
}

// bgzip marks each member with a subfield named BC. By RFC 1952, the extra field starts with its
// size, and each subfield has two bytes of name and two of size. zlib has read past all of it.
static bool is_bgzip_member(const uint8_t *header) {
  enum { FLAGS = 3, HAS_EXTRA = 4, EXTRA_SIZE = 10, EXTRA = 12, SUBFIELD_HEADER = 4 };
  if (!(header[FLAGS] & HAS_EXTRA)) return false;
  size_t end = EXTRA + (header[EXTRA_SIZE] | (size_t)header[EXTRA_SIZE + 1] << 8);
  for (size_t at = EXTRA; at + SUBFIELD_HEADER <= end;) {
    size_t size = header[at + 2] | (size_t)header[at + 3] << 8;
    if (memcmp(header + at, "BC", 2) == 0 && size == 2) return true;
    at += SUBFIELD_HEADER + size;
  }
  return false;
}

// bgzip closes a file with an empty member.
static bool lacks_bgzip_end(const sima_gzip *stream) {
  return stream->zlib.total_out > 0 &&
         is_bgzip_member((const uint8_t *)stream->content.data + stream->member_start);
}

// After a member, starts another, or else sets `finished`. Zeros may pad the end.
static sima_status start_member(sima_gzip *stream, bool *finished) {
  z_stream *zlib = &stream->zlib;
  size_t left = stream->content.size - bytes_taken(stream);
  if (sima_is_gzip(zlib->next_in, left)) {
    inflateReset(zlib);
    stream->member_start = bytes_taken(stream);
    stream->member_ended = stream->confirmed = false;
    return SIMA_OK;
  }
  for (size_t i = 0; i < left; i++) {
    if (zlib->next_in[i] == 0) continue;
    return SIMA_FAIL(stream->context, SIMA_UNREADABLE, 0,
                     "other bytes follow the gzip data, which ends at byte %llu; they may be an "
                     "index or a damaged member. To read what comes before them, unpack the file "
                     "with gzip -dc",
                     (unsigned long long)bytes_taken(stream));
  }
  *finished = true;
  if (!lacks_bgzip_end(stream)) return SIMA_OK;
  return refuse_gzip(stream, "truncated", "bgzip's closing empty member is missing");
}

sima_status sima_gzip_read(sima_gzip *stream, uint8_t *out, size_t capacity, size_t *size) {
  stream->zlib.next_out = out;
  stream->zlib.avail_out = (uInt)capacity;
  sima_status status = SIMA_OK;
  for (bool finished = false; status == SIMA_OK && !finished && stream->zlib.avail_out > 0;) {
    status = stream->member_ended ? start_member(stream, &finished) : inflate_member(stream);
  }
  *size = capacity - stream->zlib.avail_out;
  return status;
}

sima_status sima_gzip_confirm(sima_gzip *stream) {
  if (stream->member_ended || stream->confirmed) return SIMA_OK;
  uint8_t discarded[16384];
  sima_gzip *scout = NULL;
  sima_status status = copy_stream(stream, &scout);
  while (status == SIMA_OK && !scout->member_ended) {
    scout->zlib.next_out = discarded;
    scout->zlib.avail_out = sizeof discarded;
    status = inflate_member(scout);
  }
  sima_gzip_close(scout);
  stream->confirmed = status == SIMA_OK;
  return status;
}

#else  // Opening always fails, so there is never a stream for the others.

sima_status sima_gzip_open(sima_context *context, sima_bytes content, sima_gzip **stream) {
  (void)content;
  *stream = NULL;
  return SIMA_FAIL(context, SIMA_UNREADABLE, 0,
                   "the content is gzip, and this build has no zlib; decompress it first");
}

void sima_gzip_close(sima_gzip *stream) {
  (void)stream;
}

sima_status sima_gzip_read(sima_gzip *stream, uint8_t *out, size_t capacity, size_t *size) {
  (void)stream, (void)out, (void)capacity, (void)size;
  return SIMA_UNREADABLE;
}

sima_status sima_gzip_confirm(sima_gzip *stream) {
  (void)stream;
  return SIMA_UNREADABLE;
}

#endif
