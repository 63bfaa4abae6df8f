#include "calls/shapes.h"

#include "calls/arguments.h"

sima_status sima_result_array_of(sima_call *call, sima_kind kind) {
  sima_string string = {0};
  sima_text text = {0};
  sima_status status = sima_argument_string(call, 0, &string);
  if (status == SIMA_OK) status = sima_write_array_of(&call->core, &string, kind, &text);
  sima_free(&call->core, string.storage);
  return sima_result_json(call, status, &text);
}

sima_status sima_result_string_of(sima_call *call, sima_kind kind) {
  bool has_alphabet = call->count > 1;
  sima_encoding encoding = has_alphabet ? sima_argument_encoding(call, 1) : SIMA_UTF8;
  sima_array array = {0};
  sima_bytes alphabet = {0};
  sima_text text = {0};
  sima_status status = sima_argument_array(call, 0, &array);
  if (status == SIMA_OK && has_alphabet) status = sima_argument_bytes(call, 1, &alphabet);
  if (status == SIMA_OK) {
    status =
        sima_string_of(&call->core, &array, kind, has_alphabet ? &alphabet : NULL, encoding, &text);
  }
  sima_free(&call->core, array.entries);
  return sima_result_text(call, status, &text, encoding);
}
