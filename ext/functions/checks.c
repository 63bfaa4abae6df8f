// Functions that judge an array. For them a bad array is an answer, never an error.
#include "arguments.h"
#include "functions/functions.h"

static bool is_bad_data(sima_status status) {
  return status == SIMA_UNREADABLE || status == SIMA_INVALID;
}

// Reads the array, and the optional kind that is argument `kind_index`.
static sima_status read_array_and_kind(sima_call *call, int kind_index, sima_array *array,
                                       sima_kind *kind) {
  static const sima_options kinds = {"the kind",
                                     {{"min", SIMA_MINIMAL},
                                      {"max", SIMA_MAXIMAL},
                                      {"border", SIMA_BORDER},
                                      {"prefix", SIMA_PREFIX}}};
  int chosen = SIMA_COVER;
  sima_status status = sima_argument_option(call, kind_index, &kinds, &chosen);
  *kind = (sima_kind)chosen;
  return status == SIMA_OK ? sima_argument_array(call, 0, array) : status;
}

static sima_status validate_argument(sima_call *call) {
  sima_array array = {0};
  sima_kind kind;
  sima_status status = read_array_and_kind(call, 1, &array, &kind);
  if (status == SIMA_OK) status = sima_validate(&call->core, &array, kind);
  sima_free(&call->core, array.entries);
  return status;
}

sima_status sima_sql_valid(sima_call *call) {
  sima_status status = validate_argument(call);
  if (status != SIMA_OK && !is_bad_data(status)) return status;
  return sima_result_integer(call, status == SIMA_OK);
}

sima_status sima_sql_error(sima_call *call) {
  sima_status status = validate_argument(call);
  if (!is_bad_data(status)) return status;
  sqlite3_result_text(call->result, call->core.message, -1, SQLITE_TRANSIENT);
  return SIMA_OK;
}

sima_status sima_sql_verify(sima_call *call) {
  sima_array array = {0};
  sima_string string = {0};
  sima_kind kind;
  bool matches = false;
  sima_status status = read_array_and_kind(call, 2, &array, &kind);
  if (status == SIMA_OK) status = sima_argument_string(call, 1, &string);
  if (status == SIMA_OK) status = sima_verify(&call->core, &array, &string, kind, &matches);
  sima_free(&call->core, string.storage);
  sima_free(&call->core, array.entries);
  if (status != SIMA_OK && !is_bad_data(status)) return status;
  return sima_result_integer(call, matches);
}

sima_status sima_sql_info(sima_call *call) {
  sima_array covers = {0};
  sima_text text = {0};
  sima_status status = sima_argument_array(call, 0, &covers);
  if (status == SIMA_OK) status = sima_write_info(&call->core, &covers, &text);
  if (is_bad_data(status)) status = sima_write_fault(&call->core, &text);
  sima_free(&call->core, covers.entries);
  return sima_result_json(call, status, &text);
}
