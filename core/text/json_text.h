// The user's text inside a JSON result.
#ifndef SIMA_JSON_TEXT_H
#define SIMA_JSON_TEXT_H

#include "base/buffer.h"

// Appends a JSON string, or null if the data is NULL. No control character is left as it is, and a
// byte that is not UTF-8 becomes U+FFFD.
void sima_append_json(sima_buffer *out, sima_bytes text);

#endif
