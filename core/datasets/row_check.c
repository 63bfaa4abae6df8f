// A check that is given its rows one at a time.
#include "datasets/check.h"
#include "kinds/kinds.h"

sima_status sima_check_open(sima_context *context, sima_kind kind, sima_check **check) {
  *check = NULL;
  if (!sima_kind_key(kind)) return sima_refuse_kind(context);
  *check = sima_new(context, sizeof **check);
  if (!*check) return SIMA_NO_MEMORY;
  sima_check_start(*check, context, kind, &(sima_report_style){0});
  return SIMA_OK;
}

sima_status sima_check_add(sima_check *check, const sima_claim *row, sima_encoding encoding) {
  sima_cell cells[] = {{{NULL, 0}, SIMA_BARE_CELL},
                       {row->id, SIMA_BARE_CELL},
                       {row->array, SIMA_BARE_CELL},
                       {row->string, encoding == SIMA_BYTES ? SIMA_BLOB_CELL : SIMA_BARE_CELL}};
  sima_dataset rows = {.context = check->context,
                       .width = 3,
                       .reach = 3,
                       .label = 1,
                       .array = 2,
                       .string = 3,
                       .line = row->line,
                       .cells = cells};
  sima_verdict verdict;
  int32_t length;
  sima_status status = sima_judge_row(&rows, check->kind, &verdict, &length);
  return status == SIMA_OK ? sima_count_verdict(check, &rows, verdict) : status;
}

void sima_check_close(sima_check *check) {
  if (!check) return;
  sima_check_release(check);
  sima_free(check->context, check);
}
