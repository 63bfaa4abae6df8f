// fibonacci_word(k).
#include "calls/arguments.h"
#include "catalog.h"

sima_status sima_sql_fibonacci_word(sima_call *call) {
  int64_t index = 0;
  sima_text text = {0};
  sima_status status = sima_argument_integer(call, 0, "k", &index);
  if (status == SIMA_OK) status = sima_fibonacci_word(&call->core, index, &text);
  return sima_result_text(call, status, &text, SIMA_UTF8);
}
