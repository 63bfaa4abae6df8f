// A file's inferred strings, from the writer that `sima infer` uses.
#include "base/polling.h"
#include "calls/arguments.h"
#include "datasets/column_names.h"
#include "datasets/columns.h"
#include "datasets/csv_rows.h"
#include "datasets/inferred_rows.h"
#include "functions.h"

#define PREVIEWED_ROWS 100

enum { CONTENT, ARRAY_COLUMN, STRING_COLUMN, KIND, ARGUMENTS };

static sima_status choose_kind(sima_inferrer *inferrer, sima_bytes word) {
  const sima_dataset *rows = inferrer->rows;
  if (word.size > 0) return sima_read_kind(rows->context, word, &inferrer->kind);
  inferrer->kind = sima_kind_of_column(sima_column_name(rows, rows->array));
  return SIMA_OK;
}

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
  sima_choices choices = {.names = {given[ARRAY_COLUMN], given[STRING_COLUMN]},
                          .strings_are_unused = true};
  sima_claims file = {.rows.context = &call->core};
  sima_inferrer inferrer = {.rows = &file.rows, .as_json = as_json};
  if (status == SIMA_OK) status = sima_claims_start(&call->core, given[CONTENT], &choices, &file);
  if (status == SIMA_OK) status = choose_kind(&inferrer, given[KIND]);
  if (status == SIMA_OK) status = write_rows(&inferrer, most);
  sima_claims_release(&file);
  if (status == SIMA_OK && !inferrer.out.text.bytes) return SIMA_OK;
  return sima_result_text(call, status, &inferrer.out.text, SIMA_UTF8);
}

sima_status playground_csv(sima_call *call) {
  return infer_file(call, false, INT64_MAX);
}

sima_status playground_preview(sima_call *call) {
  return infer_file(call, true, PREVIEWED_ROWS);
}
