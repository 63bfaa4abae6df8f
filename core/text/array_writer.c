#include "kernels/kernels.h"
#include "text/decimal.h"

// Fills up to `end`, and perhaps into the slack after it.
static void put_zeros(char *out, const char *end) {
  static const char zeros[SIMA_SLACK + 1] = "0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,";
  for (; out < end; out += SIMA_SLACK) memcpy(out, zeros, SIMA_SLACK);
}

sima_status sima_write_array(sima_context *context, const sima_array *array, sima_text *text) {
  const int32_t *entries = array->entries;
  int32_t stored = array->stored;
  uint64_t size = sima_least_array_size(array->length);
  for (int32_t i = 1; i <= stored; i++) size += (uint64_t)sima_extra_digits(entries[i]);
  sima_status status = sima_new_text(context, size, text);
  if (status != SIMA_OK) return status;

  char *out = text->bytes + 1;
  for (int32_t i = 1; i <= stored; i++) out = sima_put_entry(out, entries[i]);
  put_zeros(out, text->bytes + size);
  sima_put_brackets(text);
  return SIMA_OK;
}
