// From a string to one of its arrays.
#include "arguments.h"
#include "functions/functions.h"

static sima_status result_array_of(sima_call *call, sima_kind kind) {
  sima_string string = {0};
  sima_text text = {0};
  sima_status status = sima_argument_string(call, 0, &string);
  if (status == SIMA_OK) status = sima_write_array_of(&call->core, &string, kind, &text);
  sima_free(&call->core, string.storage);
  return sima_result_json(call, status, &text);
}

sima_status sima_sql_cover_array(sima_call *call) {
  static const sima_options kinds = {"the kind", {{"min", SIMA_MINIMAL}, {"max", SIMA_MAXIMAL}}};
  int kind = SIMA_MINIMAL;
  sima_status status = sima_argument_option(call, 1, &kinds, &kind);
  return status == SIMA_OK ? result_array_of(call, (sima_kind)kind) : status;
}

sima_status sima_sql_border_array(sima_call *call) {
  return result_array_of(call, SIMA_BORDER);
}

sima_status sima_sql_prefix_array(sima_call *call) {
  return result_array_of(call, SIMA_PREFIX);
}
