// cover_array(string [, kind]) and cover_convert(array, form).
#include "calls/arguments.h"
#include "calls/shapes.h"
#include "catalog.h"

sima_status sima_sql_cover_array(sima_call *call) {
  static const sima_options kinds = {
      "the kind", {{"cover", SIMA_MINIMAL}, {"min", SIMA_MINIMAL}, {"max", SIMA_MAXIMAL}}};
  int kind = SIMA_MINIMAL;
  sima_status status = sima_argument_option(call, 1, &kinds, &kind);
  return status == SIMA_OK ? sima_result_array_of(call, (sima_kind)kind) : status;
}

sima_status sima_sql_cover_convert(sima_call *call) {
  static const sima_options forms = {
      "the form", {{"min", SIMA_MINIMAL}, {"max", SIMA_MAXIMAL}, {"pruned", SIMA_PRUNED}}};
  int form = SIMA_MINIMAL;
  sima_array covers = {0};
  sima_text text = {0};
  sima_status status = sima_argument_option(call, 1, &forms, &form);
  if (status == SIMA_OK) status = sima_argument_array(call, 0, &covers);
  if (status == SIMA_OK) status = sima_convert(&call->core, &covers, (sima_kind)form);
  if (status == SIMA_OK) status = sima_write_array(&call->core, &covers, &text);
  sima_free(&call->core, covers.entries);
  return sima_result_json(call, status, &text);
}
