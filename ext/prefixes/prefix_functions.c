// prefix_array(string) and prefix_infer(array [, letters]).
#include "calls/shapes.h"
#include "catalog.h"

sima_status sima_sql_prefix_array(sima_call *call) {
  return sima_result_array_of(call, SIMA_PREFIX);
}

sima_status sima_sql_prefix_infer(sima_call *call) {
  return sima_result_string_of(call, SIMA_PREFIX);
}
