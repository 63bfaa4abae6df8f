// Makes text from any editor plain: UTF-8 throughout, with LF at the end of each line.
#ifndef SIMA_PLAIN_TEXT_H
#define SIMA_PLAIN_TEXT_H

#include "sima.h"

// What is carried from one chunk of text to the next. It starts zeroed.
typedef struct sima_plain_state {
  int returns;    // CRs that are not written yet, because an LF may follow them: 0, 1 or 2
  bool guessed;   // whether some byte was read as Windows-1252
  bool mid_line;  // whether the current line has had a character
} sima_plain_state;

// The most bytes that sima_make_plain writes for `size`.
#define SIMA_PLAIN_ROOM(size) (3 * (size) + 2)

// If a chunk that is not empty can be used as it is, moves the state past it and returns true.
bool sima_pass_plain(sima_plain_state *state, sima_bytes chunk);

// Writes a chunk and returns its new size. CR, CR LF and CR CR LF become LF, a byte that is not
// UTF-8 is read as Windows-1252, and a byte-order mark at the start of a line, which joining files
// leaves there, is dropped. The chunk must not end inside a character.
size_t sima_make_plain(sima_plain_state *state, sima_bytes chunk, bool last, uint8_t *out);

#endif
