// sima_infer, its variations, and sima_info.
#include "calls/arguments.h"
#include "calls/shapes.h"
#include "catalog.h"

sima_status sima_sql_infer(sima_call *call) {
  return sima_result_string_of(call, SIMA_COVER);
}

// The letters are the query's and not the row's, so they are checked even where the array is bad.
sima_status sima_sql_try_infer(sima_call *call) {
  sima_status status = sima_sql_infer(call);
  if (!sima_is_bad_data(status)) return status;
  if (call->count == 1) return SIMA_OK;
  sima_bytes alphabet;
  sima_text unused = {0};
  sima_encoding encoding = sima_argument_encoding(call, 1);
  status = sima_argument_bytes(call, 1, &alphabet);
  if (status == SIMA_OK) {
    status = sima_spell(&call->core, &(sima_word){0}, &alphabet, encoding, &unused);
  }
  sima_free(&call->core, unused.bytes);
  return status;
}

sima_status sima_sql_infer_published(sima_call *call) {
  sima_array covers = {0};
  sima_word word = {0};
  sima_status status = sima_argument_array(call, 0, &covers);
  if (status == SIMA_OK) status = sima_infer_published(&call->core, &covers, &word);
  sima_free(&call->core, covers.entries);
  if (status == SIMA_OK) status = sima_result_word(call, &word);
  sima_free(&call->core, word.letters);
  return status;
}

sima_status sima_sql_infer_generic(sima_call *call) {
  sima_array covers = {0};
  sima_text text = {0};
  sima_status status = sima_argument_array(call, 0, &covers);
  if (status == SIMA_OK) status = sima_infer_generic(&call->core, &covers, &text);
  sima_free(&call->core, covers.entries);
  return sima_result_text(call, status, &text, SIMA_UTF8);
}

sima_status sima_sql_info(sima_call *call) {
  sima_array covers = {0};
  sima_text text = {0};
  sima_status status = sima_argument_array(call, 0, &covers);
  if (status == SIMA_OK) status = sima_write_info(&call->core, &covers, &text);
  if (sima_is_bad_data(status)) status = sima_write_fault(&call->core, &text);
  sima_free(&call->core, covers.entries);
  return sima_result_json(call, status, &text);
}
