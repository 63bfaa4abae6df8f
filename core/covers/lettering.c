#include "covers/lettering.h"

#include "base/polling.h"
#include "borders/border_infer.h"
#include "covers/copied_letters.h"
#include "covers/sweep.h"

sima_status sima_open_lettering(sima_context *context, int32_t length, sima_lettering *string) {
  string->letters = sima_resize(context, NULL, (size_t)length, 1);
  string->borders = sima_new_entries(context, length);
  return string->letters && string->borders ? SIMA_OK : SIMA_NO_MEMORY;
}

void sima_close_lettering(sima_context *context, sima_lettering string) {
  sima_free(context, string.borders);
  sima_free(context, string.letters);
}

void sima_borderless_rule(sima_lettering string, int32_t chosen, int32_t wanted) {
  int32_t border = string.borders[chosen];
  for (ptrdiff_t i = chosen + 1; i <= wanted; i++) {
    if (string.borders[i] != 0) {
      border = sima_copy_letter(string, i, border);
    } else {
      string.letters[i - 1] = sima_borderless_letter(string.letters, string.borders, border);
      border = 0;
    }
  }
}

sima_status sima_letter_by_rule(sima_context *context, sima_letter_rule *rule,
                                const int32_t *covers, int32_t length, sima_lettering string) {
  sima_status status = sima_find_required_borders(context, covers, length, string.borders);
  if (status != SIMA_OK || length == 0) return status;
  string.letters[0] = 0;
  int32_t chosen = 1;
  for (; length - chosen > SIMA_LETTER_BLOCK; chosen += SIMA_LETTER_BLOCK) {
    int32_t last = chosen + SIMA_LETTER_BLOCK;
    if (sima_stops_between(context, chosen, last)) return sima_stopped(context);
    if (!sima_copy_letter_block(string.letters, string.borders, chosen)) rule(string, chosen, last);
  }
  rule(string, chosen, length);
  return SIMA_OK;
}
