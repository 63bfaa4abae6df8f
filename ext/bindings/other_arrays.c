// border_array, prefix_array and suffix_array, and the functions that go back from each.
#include "calls/shapes.h"
#include "catalog.h"

sima_status sima_sql_border_array(sima_call *call) {
  return sima_result_array_of(call, SIMA_BORDER);
}

sima_status sima_sql_border_infer(sima_call *call) {
  return sima_result_string_of(call, SIMA_BORDER);
}

sima_status sima_sql_prefix_array(sima_call *call) {
  return sima_result_array_of(call, SIMA_PREFIX);
}

sima_status sima_sql_prefix_infer(sima_call *call) {
  return sima_result_string_of(call, SIMA_PREFIX);
}

sima_status sima_sql_suffix_array(sima_call *call) {
  return sima_result_array_of(call, SIMA_SUFFIX);
}

sima_status sima_sql_suffix_infer(sima_call *call) {
  return sima_result_string_of(call, SIMA_SUFFIX);
}
