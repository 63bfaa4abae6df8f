// A border array as text, without ever being held.
#ifndef SIMA_BORDER_WRITER_H
#define SIMA_BORDER_WRITER_H

#include "sima.h"

// For a string of bytes, at least SIMA_OPENING of them. SIMA_DONE means that it has so many long
// borders that computing the whole array is faster, and nothing was written.
sima_status sima_write_borders(sima_context *context, const sima_string *string, sima_text *text);

#endif
