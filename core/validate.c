#include "forms.h"
#include "validity.h"

// A border array or a prefix table is checked by inferring its string.
sima_status sima_validate(sima_context *context, const sima_array *array, sima_kind kind) {
  if (kind == SIMA_PRUNED) return sima_refuse_kind(context);
  if (kind != SIMA_BORDER && kind != SIMA_PREFIX) return sima_validate_covers(context, array, kind);
  sima_word word = {0};
  sima_status status = kind == SIMA_BORDER ? sima_border_infer(context, array, &word)
                                           : sima_prefix_infer(context, array, &word);
  sima_free(context, word.letters);
  return status;
}
