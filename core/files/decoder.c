#include "files/decoder.h"

#include <string.h>

#include "text/quote.h"
#include "text/scanner.h"

sima_status sima_decoder_open(sima_context *context, sima_bytes content, sima_decoder *decoder) {
  decoder->context = context;
  decoder->content = content;
  decoder->at = decoder->end = decoder->plain;
  decoder->ended = content.size == 0;
  if (!sima_is_gzip(content.data, content.size)) return SIMA_OK;
  return sima_gzip_open(context, content, &decoder->gzip);
}

void sima_decoder_close(sima_decoder *decoder) {
  sima_gzip_close(decoder->gzip);
}

// Takes the next bytes of content, after those that were held back from the last chunk.
static sima_status take_bytes(sima_decoder *decoder, sima_bytes *chunk) {
  size_t wanted = decoder->taken == 0 ? SIMA_SIGNATURE_REACH : SIMA_CHUNK;
  size_t size = 0;
  if (decoder->gzip) {
    chunk->data = memmove(decoder->inflated, decoder->inflated + decoder->held_at, decoder->held);
    sima_status status =
        sima_gzip_read(decoder->gzip, decoder->inflated + decoder->held, wanted, &size);
    if (status != SIMA_OK) return status;
  } else {
    chunk->data = (const uint8_t *)decoder->content.data + decoder->taken - decoder->held;
    size = decoder->content.size - (size_t)decoder->taken;
    if (size > wanted) size = wanted;
  }
  chunk->size = decoder->held + size;
  decoder->taken += size;
  decoder->ended = size < wanted;
  return SIMA_OK;
}

// Learns the encoding from the first chunk, and moves past its byte-order mark.
static sima_status identify_content(sima_decoder *decoder, sima_bytes *chunk) {
  const uint8_t *bytes = chunk->data;
  const char *format = sima_foreign_format(bytes, chunk->size, decoder->gzip != NULL);
  if (format) {
    return SIMA_FAIL(decoder->context, SIMA_UNREADABLE, 0, "the content appears to be %s", format);
  }
  decoder->encoding = sima_detect_encoding(bytes, chunk->size);
  *chunk =
      (sima_bytes){bytes + decoder->encoding.mark_size, chunk->size - decoder->encoding.mark_size};
  return SIMA_OK;
}

// Cuts a chunk short before a character that may go on in the next one.
static void hold_last_character(sima_decoder *decoder, sima_bytes *chunk) {
  const uint8_t *end = (const uint8_t *)chunk->data + chunk->size;
  decoder->held = 0;
  for (size_t back = 1; back < SIMA_MAX_UTF8 && !decoder->ended && !decoder->held; back++) {
    if (*(end - back) >= 0xC0) decoder->held = back;
  }
  chunk->size -= decoder->held;
  if (decoder->gzip) decoder->held_at = (size_t)(end - decoder->held - decoder->inflated);
}

// Moves to the next chunk, which starts with whatever was still unread.
static sima_status next_chunk(sima_decoder *decoder) {
  if (sima_must_stop(decoder->context)) return sima_stopped(decoder->context);
  size_t unread = (size_t)(decoder->end - decoder->at);
  decoder->at = memmove(decoder->plain, decoder->at, unread);
  decoder->end = decoder->at + unread;

  bool first = decoder->taken == 0;
  sima_bytes chunk;
  sima_status status = take_bytes(decoder, &chunk);
  if (status == SIMA_OK && first) status = identify_content(decoder, &chunk);
  if (status != SIMA_OK) return status;
  if (decoder->encoding.utf16) {
    chunk.size = sima_utf16_to_utf8(&decoder->encoding, chunk.data, chunk.size, decoder->ended,
                                    (char *)decoder->converted);
    chunk.data = decoder->converted;
  } else {
    hold_last_character(decoder, &chunk);
  }

  if (unread == 0 && chunk.size > 0 && sima_pass_plain(&decoder->plain_state, chunk)) {
    decoder->at = chunk.data;
    decoder->end = decoder->at + chunk.size;
  } else {
    decoder->end +=
        sima_make_plain(&decoder->plain_state, chunk, decoder->ended, decoder->plain + unread);
  }
  return SIMA_OK;
}

sima_status sima_decoder_peek(sima_decoder *decoder, size_t count) {
  sima_status status = SIMA_OK;
  while (status == SIMA_OK && (size_t)(decoder->end - decoder->at) < count && !decoder->ended) {
    status = next_chunk(decoder);
  }
  return status;
}

sima_status sima_decoder_confirm(sima_decoder *decoder, sima_status status) {
  if (!decoder->gzip || (status != SIMA_OK && status != SIMA_UNREADABLE)) return status;
  sima_status confirmed = sima_gzip_confirm(decoder->gzip);
  return confirmed == SIMA_OK ? status : confirmed;
}

void sima_describe_decoding(const sima_decoder *decoder, sima_buffer *notes) {
  if (decoder->encoding.utf16) sima_append_text(notes, "The file was read as UTF-16.\n");
  if (!decoder->plain_state.guessed) return;
  sima_append_text(notes,
                   "The file is not UTF-8, and was read as Windows-1252. If it is in another "
                   "encoding, its letters are misread: save it as UTF-8.\n");
}

// A name is one short line that ends with a dot and a word, or that starts as a path does.
sima_status sima_refuse_file_name(sima_context *context, sima_bytes content) {
  enum { LONGEST_NAME = 4096, LONGEST_ENDING = 7 };
  if (content.size == 0 || content.size > LONGEST_NAME) return SIMA_OK;
  sima_scanner text = sima_scanner_over(content);
  const uint8_t *dot = NULL;
  for (const uint8_t *at = text.at; at < text.end; at++) {
    if (*at < ' ' || *at == '#') return SIMA_OK;
    if (*at == '.') dot = at;
  }
  sima_scanner ending = {dot ? dot + 1 : text.end, text.end};
  size_t size = sima_unread(sima_scan_name(&ending)).size;
  bool has_ending = size > 1 && size <= LONGEST_ENDING && ending.at == ending.end;
  sima_skip_any_of(&text, ".~");
  if (!has_ending && !sima_scan_byte(&text, '/')) return SIMA_OK;
  return SIMA_FAIL(context, SIMA_UNREADABLE, 0,
                   "the content, %s, appears to be a file's name; pass the bytes of the file, "
                   "which readfile(name) gives in the sqlite3 shell",
                   sima_quote_bytes(content).text);
}
