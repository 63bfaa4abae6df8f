// A file's report, whose messages and advice name the page's own fields.
#include "calls/arguments.h"
#include "datasets/file_check.h"
#include "functions.h"

sima_status playground_check(sima_call *call) {
  enum { CONTENT, ARRAY_COLUMN, STRING_COLUMN, KIND, ARGUMENTS };
  sima_bytes given[ARGUMENTS] = {0};
  sima_status status = SIMA_OK;
  for (int i = 0; i < ARGUMENTS && status == SIMA_OK; i++) {
    status = sima_argument_bytes(call, i, &given[i]);
  }
  sima_kind kind = SIMA_COVER;
  bool has_kind = given[KIND].size > 0;
  if (status == SIMA_OK && has_kind) status = sima_read_kind(&call->core, given[KIND], &kind);
  sima_column_names names = {given[ARRAY_COLUMN], given[STRING_COLUMN]};
  sima_choices choices = sima_choices_of(&names, has_kind ? &kind : NULL);
  choices.setting = SIMA_IN_PAGE;
  sima_text report = {0};
  if (status == SIMA_OK)
    status = sima_check_content(&call->core, given[CONTENT], &choices, &report);
  return sima_result_json(call, status, &report);
}
