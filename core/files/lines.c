#include "files/lines.h"

#include <inttypes.h>
#include <string.h>

sima_status sima_refuse_long(sima_context *context, int64_t line, const char *what) {
  return SIMA_FAIL(context, SIMA_TOO_BIG, 0,
                   "line %" PRId64 " has %s past the limit of %" PRIu64 " bytes", line, what,
                   sima_most_text(context));
}

sima_status sima_lines_open(sima_context *context, sima_bytes content, sima_lines **rows) {
  sima_lines *opened = *rows = sima_new(context, sizeof *opened);
  if (!opened) return SIMA_NO_MEMORY;
  opened->joined.context = context;
  return sima_decoder_open(context, content, &opened->decoder);
}

sima_status sima_next_any_line(sima_lines *rows, sima_bytes *text) {
  sima_decoder *decoder = &rows->decoder;
  sima_buffer *joined = &rows->joined;
  joined->text.size = 0;
  for (const uint8_t *line_end = NULL; !line_end;) {
    sima_status status = sima_decoder_peek(decoder, 1);
    if (status != SIMA_OK) return status;
    size_t size = (size_t)(decoder->end - decoder->at);
    if (size == 0 && joined->text.size == 0) return SIMA_DONE;
    if (size == 0) break;

    line_end = *decoder->at == '\n' ? decoder->at : memchr(decoder->at, '\n', size);
    *text = (sima_bytes){decoder->at, line_end ? (size_t)(line_end - decoder->at) : size};
    decoder->at = line_end ? line_end + 1 : decoder->end;
    if (line_end && joined->text.size == 0) break;  // the line is used where it lies
    sima_append(joined, text->data, text->size);
    if (joined->status == SIMA_TOO_BIG)
      return sima_refuse_long(joined->context, rows->number + 1, "a length");
    if (joined->status != SIMA_OK) return joined->status;
    *text = (sima_bytes){joined->text.bytes, joined->text.size};
  }
  rows->number++;
  return SIMA_OK;
}

sima_status sima_lines_next(sima_lines *rows, sima_line *row) {
  sima_status status;
  do {
    status = sima_next_any_line(rows, &row->text);
  } while (status == SIMA_OK && row->text.size == 0);
  row->number = rows->number;
  return sima_decoder_confirm(&rows->decoder, status);
}

void sima_lines_close(sima_lines *rows) {
  if (!rows) return;
  sima_context *context = rows->decoder.context;
  sima_decoder_close(&rows->decoder);
  sima_free(context, rows->joined.text.bytes);
  sima_free(context, rows);
}
