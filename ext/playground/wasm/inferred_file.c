// A file's inferred strings, from the writer that `sima infer` uses.
#include "base/polling.h"
#include "calls/arguments.h"
#include "datasets/file_check.h"
#include "datasets/inferred_rows.h"
#include "functions.h"

#define PREVIEWED_ROWS 100

enum { CONTENT, ARRAY_COLUMN, STRING_COLUMN, KIND, ARGUMENTS };

static sima_status write_rows(sima_inferrer *inferrer, int64_t most) {
  sima_context *context = inferrer->rows->context;
  sima_status status = sima_start_inferring(inferrer);
  for (int64_t count = 0; status == SIMA_OK && count < most; count++) {
    status = sima_stops_at(context, count) ? sima_stopped(context) : sima_infer_next_row(inferrer);
  }
  return status == SIMA_DONE ? SIMA_OK : status;
}

static sima_status infer_file(sima_call *call, bool as_json, int64_t most) {
  sima_bytes given[ARGUMENTS] = {0};
  sima_status status = SIMA_OK;
  for (int i = 0; i < ARGUMENTS && status == SIMA_OK; i++) {
    status = sima_argument_bytes(call, i, &given[i]);
  }
  sima_kind kind;
  if (status == SIMA_OK && given[KIND].size > 0)
    status = sima_read_kind(&call->core, given[KIND], &kind);
  sima_column_names names = {given[ARRAY_COLUMN], given[STRING_COLUMN]};
  sima_choices choices = sima_choices_of(&names, given[KIND].size > 0 ? &kind : NULL);
  choices.purpose = SIMA_TO_INFER;
  choices.setting = SIMA_IN_PAGE;
  sima_file_rows file = {0};
  if (status == SIMA_OK) status = sima_plan_content(&call->core, given[CONTENT], &choices, &file);
  sima_inferrer inferrer = {.rows = file.rows, .as_json = as_json};
  if (status == SIMA_OK) status = write_rows(&inferrer, most);
  sima_text text = inferrer.out.text;
  inferrer.out.text.bytes = NULL;
  sima_release_inferrer(&inferrer);
  sima_close_file_rows(&file);
  if (status == SIMA_OK && !text.bytes) return SIMA_OK;
  return sima_result_text(call, status, &text, SIMA_UTF8);
}

sima_status playground_csv(sima_call *call) {
  return infer_file(call, false, INT64_MAX);
}

sima_status playground_preview(sima_call *call) {
  return infer_file(call, true, PREVIEWED_ROWS);
}
