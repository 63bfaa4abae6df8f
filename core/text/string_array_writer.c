// A string's array as text, by the fastest way for its kind and length.
#include "borders.h"
#include "covers.h"
#include "text/border_writer.h"
#include "text/decimal.h"

// Shorter strings than the first are written from the stack, and shorter ones than the second from
// a whole array: setting up more would cost more than it saves.
#define SHORT_STRING SIMA_TUNED(64, 4)
#define LEAST_WALKED SIMA_TUNED(256, SIMA_OPENING)

static sima_status write_short(sima_context *context, const sima_string *string, sima_kind kind,
                               sima_text *text) {
  int32_t length = string->length;
  int32_t entries[SHORT_STRING];
  int32_t reach[SHORT_STRING];
  entries[0] = reach[0] = 0;
  sima_fill_borders(string, entries, 0, length);
  if (kind == SIMA_MINIMAL) sima_fill_minimal(entries, entries, reach, 0, length, length);

  char digits[3 * SHORT_STRING];
  char *out = digits;
  for (int32_t i = 1; i <= length; i++) out = sima_put_entry(out, entries[i]);
  size_t size = (size_t)(out - digits);
  sima_status status = sima_new_text(context, size + 1, text);
  if (status != SIMA_OK) return status;
  memcpy(text->bytes + 1, digits, size);
  sima_put_brackets(text);
  return SIMA_OK;
}

sima_status sima_write_array_of(sima_context *context, const sima_string *string, sima_kind kind,
                                sima_text *text) {
  int32_t length = string->length;
  if (length > 0 && length < SHORT_STRING && (kind == SIMA_MINIMAL || kind == SIMA_BORDER)) {
    return write_short(context, string, kind, text);
  }
  if (!sima_fits(context, sima_least_array_size(length))) return SIMA_TOO_BIG;
  bool walked = kind == SIMA_BORDER && string->width == 1 && length >= LEAST_WALKED;
  sima_status status = walked ? sima_write_borders(context, string, text) : SIMA_DONE;
  if (status != SIMA_DONE) return status;

  sima_array array = {0};
  status = sima_array_of(context, string, kind, &array);
  if (status == SIMA_OK) status = sima_write_array(context, &array, text);
  sima_free(context, array.entries);
  return status;
}
