#include "function.h"

// From 3.45 a function must declare that it sets a subtype. Earlier versions ignore the flag, and a
// build against their headers must still pass it.
#ifndef SQLITE_RESULT_SUBTYPE
#define SQLITE_RESULT_SUBTYPE 0x001000000
#endif

static void call_function(sqlite3_context *result, int count, sqlite3_value **arguments) {
  if (sima_any_null(count, arguments)) return;
  const sima_function *function = sqlite3_user_data(result);
  sima_scratch scratch;
  scratch.used = 0;
  sima_call call;
  sima_call_start(&call, sqlite3_context_db_handle(result), &scratch);
  call.count = count;
  call.arguments = arguments;
  call.returns_arguments = false;
  call.result = result;

  sima_status status = function->implementation(&call);
  if (status != SIMA_OK) sima_result_error(&call, function->name, status);
}

int sima_register_function(sqlite3 *db, const sima_function *function, bool add) {
  int flags = SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS;
  if (function->returns_json) flags |= SQLITE_RESULT_SUBTYPE;
  int rc = SQLITE_OK;
  for (int count = function->least_arguments; rc == SQLITE_OK && count <= function->most_arguments;
       count++) {
    rc = sqlite3_create_function(db, function->name, count, flags, (void *)function,
                                 add ? call_function : NULL, NULL, NULL);
  }
  return rc;
}
