#include "text/source.h"

sima_status sima_source_open(sima_context *context, sima_bytes content, sima_source *source) {
  source->context = context;
  source->content = content;
  source->ended = content.size == 0;
  if (!sima_is_gzip(content.data, content.size)) return SIMA_OK;
  return sima_gzip_open(context, content, &source->gzip);
}

sima_status sima_source_copy(const sima_source *original, sima_source *copy) {
  *copy = *original;
  return original->gzip ? sima_gzip_copy(original->gzip, &copy->gzip) : SIMA_OK;
}

void sima_source_close(sima_source *source) {
  sima_gzip_close(source->gzip);
}

static sima_status next_chunk(sima_source *source) {
  const uint8_t *bytes = source->inflated;
  size_t size = 0;
  if (source->gzip) {
    sima_status status = sima_gzip_read(source->gzip, source->inflated, SIMA_CHUNK, &size);
    if (status != SIMA_OK) return status;
  } else {
    bytes = (const uint8_t *)source->content.data + source->taken;
    size = source->content.size - (size_t)source->taken;
    if (size > SIMA_CHUNK) size = SIMA_CHUNK;
  }
  size_t skipped = 0;
  if (source->taken == 0) {
    source->encoding = sima_detect_encoding(bytes, size);
    skipped = source->encoding.mark_size;
  }
  source->taken += size;
  source->ended = size < SIMA_CHUNK;
  source->at = bytes + skipped;
  source->end = bytes + size;
  if (source->encoding.utf16) {
    size = sima_utf16_to_utf8(&source->encoding, source->at, size - skipped, source->ended,
                              (char *)source->converted);
    source->at = source->converted;
    source->end = source->converted + size;
  }
  return SIMA_OK;
}

sima_status sima_source_fill(sima_source *source) {
  sima_status status = SIMA_OK;
  while (status == SIMA_OK && source->at == source->end) {
    status = source->ended ? SIMA_DONE : next_chunk(source);
  }
  return status;
}

sima_status sima_source_confirm(sima_source *source) {
  return source->gzip ? sima_gzip_confirm(source->gzip) : SIMA_OK;
}
