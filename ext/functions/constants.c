// Functions that need neither a string nor an array.
#include "arguments.h"
#include "functions/functions.h"

sima_status sima_sql_version(sima_call *call) {
  sqlite3_result_text(call->result, SIMA_VERSION, -1, SQLITE_STATIC);
  return SIMA_OK;
}

sima_status sima_sql_fibonacci_word(sima_call *call) {
  int64_t index = 0;
  sima_text text = {0};
  sima_status status = sima_argument_integer(call, 0, "k", &index);
  if (status == SIMA_OK) status = sima_fibonacci_word(&call->core, index, &text);
  return sima_result_text(call, status, &text, SIMA_UTF8);
}
