#include "string_arrays.h"

#include "array.h"
#include "borders.h"
#include "context.h"
#include "forms.h"

sima_status sima_array_of(sima_context *context, const sima_string *string, sima_kind kind,
                          sima_array *array) {
  if (kind == SIMA_MINIMAL || kind == SIMA_MAXIMAL) {
    return sima_cover_array(context, string, kind, array);
  }
  if (kind != SIMA_BORDER && kind != SIMA_PREFIX) return sima_refuse_kind(context);
  int32_t *entries = sima_new_entries(context, string->length);
  if (!entries) return SIMA_NO_MEMORY;
  if (kind == SIMA_BORDER) {
    sima_fill_borders(string, entries, 0, string->length);
  } else {
    sima_fill_prefixes(string, entries);
  }
  *array = (sima_array){entries, string->length, string->length};
  return SIMA_OK;
}

sima_status sima_verify(sima_context *context, const sima_array *array, const sima_string *string,
                        sima_kind kind, bool *matches) {
  *matches = false;
  if (kind == SIMA_PRUNED) return sima_refuse_kind(context);
  if (array->length != string->length) return SIMA_OK;
  if (kind == SIMA_COVER) kind = sima_looks_minimal(array) ? SIMA_MINIMAL : SIMA_MAXIMAL;
  if (kind == SIMA_MINIMAL || kind == SIMA_MAXIMAL) {
    return sima_has_cover_array(context, string, kind, array, matches);
  }

  sima_array actual = {0};
  sima_status status = sima_array_of(context, string, kind, &actual);
  if (status == SIMA_OK) {
    bool opens_with_zero = kind == SIMA_PREFIX && sima_entry(array, 1) == 0;
    *matches = sima_same_entries(array, &actual, opens_with_zero ? 2 : 1);
  }
  sima_free(context, actual.entries);
  return status;
}
