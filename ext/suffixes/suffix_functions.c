// suffix_array(string) and suffix_infer(array [, letters]).
#include "calls/shapes.h"
#include "catalog.h"

sima_status sima_sql_suffix_array(sima_call *call) {
  return sima_result_array_of(call, SIMA_SUFFIX);
}

sima_status sima_sql_suffix_infer(sima_call *call) {
  return sima_result_string_of(call, SIMA_SUFFIX);
}
