// The lines of a file, for the readers that are built on them.
#ifndef SIMA_LINES_H
#define SIMA_LINES_H

#include "base/buffer.h"
#include "files/decoder.h"

struct sima_lines {
  sima_decoder decoder;
  sima_buffer joined;  // a line that spans chunks
  int64_t number;      // of the last line that was read
};

// As sima_lines_next, but it gives empty lines too, and leaves sima_decoder_confirm to the caller.
sima_status sima_next_any_line(sima_lines *rows, sima_bytes *text);

// The failure for something that starts on a line and is past the context's limit on text.
sima_status sima_refuse_long(sima_context *context, int64_t line, const char *what);

#endif
