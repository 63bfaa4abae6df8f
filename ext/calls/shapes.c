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

static sima_encoding encoding_of_letters(const sima_call *call) {
  return call->count > 1 ? sima_argument_encoding(call, 1) : SIMA_UTF8;
}

// Before a kind, '' holds the place of the letters. As the last argument it is no letters at all.
sima_status sima_infer_in_letters(sima_call *call, sima_inference *infer, sima_array *array,
                                  sima_kind kind, sima_text *text) {
  sima_encoding encoding = encoding_of_letters(call);
  sima_bytes alphabet = {0};
  sima_status status = call->count > 1 ? sima_argument_bytes(call, 1, &alphabet) : SIMA_OK;
  if (status != SIMA_OK) return status;
  bool is_usual = call->count != 2 && alphabet.size == 0 && encoding == SIMA_UTF8;
  return infer(&call->core, array, kind, is_usual ? NULL : &alphabet, encoding, text);
}

sima_status sima_result_string_by(sima_call *call, sima_inference *infer, sima_kind kind) {
  sima_array array = {0};
  sima_text text = {0};
  sima_status status = sima_argument_array(call, 0, &array);
  if (status == SIMA_OK) status = sima_infer_in_letters(call, infer, &array, kind, &text);
  sima_free(&call->core, array.entries);
  return sima_result_text(call, status, &text, encoding_of_letters(call));
}

sima_status sima_result_string_of(sima_call *call, sima_kind kind) {
  return sima_result_string_by(call, sima_string_of, kind);
}
