// A little of the user's input, made safe to show in a message.
#ifndef SIMA_QUOTE_H
#define SIMA_QUOTE_H

#include "base/buffer.h"

#define SIMA_QUOTED_CHARACTERS 24

typedef struct sima_quote {
  char text[(size_t)4 * SIMA_QUOTED_CHARACTERS + sizeof "'...'"];
} sima_quote;

// The bytes between single quotes, cut short if need be. The result is UTF-8 on one line: control
// characters and bytes that are not UTF-8 appear as \xNN, and other invisible characters as
// <U+NNNN>.
sima_quote sima_quote_bytes(sima_bytes bytes);

// Appends all of the bytes in that way, with no quotes around them.
void sima_append_shown(sima_buffer *out, sima_bytes bytes);

// Whether that way would change none of them.
bool sima_shows_as_itself(sima_bytes bytes);

#endif
