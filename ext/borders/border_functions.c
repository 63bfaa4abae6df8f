// border_array(string) and border_infer(array [, letters]).
#include "calls/shapes.h"
#include "catalog.h"

sima_status sima_sql_border_array(sima_call *call) {
  return sima_result_array_of(call, SIMA_BORDER);
}

sima_status sima_sql_border_infer(sima_call *call) {
  return sima_result_string_of(call, SIMA_BORDER);
}
