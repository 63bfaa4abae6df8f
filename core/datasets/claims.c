// The public iterator over a file of arrays. It gives rows, and passes no judgement on them.
#include <inttypes.h>

#include "datasets/array_signs.h"
#include "datasets/columns.h"
#include "datasets/csv_rows.h"

static void list_ignored(sima_claims *file) {
  const sima_dataset *rows = &file->rows;
  int64_t first = file->header.first_line;
  int64_t last = file->header.line - file->header.exists;
  if (first == last && first > 0) {
    sima_print(&file->ignored, "the title on line %" PRId64, last);
  } else if (first > 0 && first < last) {
    sima_print(&file->ignored, "the title on lines %" PRId64 " to %" PRId64, first, last);
  }
  // A column that would have been the label, if there were no id, comes last.
  sima_name_list others = {0};
  for (int late = 0; late <= 1; late++) {
    for (int32_t column = 1; column <= rows->width; column++) {
      sima_bytes name = sima_column_name(rows, column);
      bool is_label = sima_role_of(name, &(sima_column_names){0}) == SIMA_NAME_COLUMN;
      if (name.size > 0 && !sima_is_read(rows, column) && is_label == late) {
        sima_list_name(&others, name);
      }
    }
  }
  if (others.count == 0) return;
  sima_print(&file->ignored, "%sthe column%s %s", file->ignored.text.size > 0 ? " and " : "",
             others.count > 1 ? "s" : "", others.text);
}

sima_status sima_claims_open(sima_context *context, sima_bytes content,
                             const sima_column_names *names, sima_claims **rows) {
  sima_claims *file = *rows = sima_new(context, sizeof *file);
  if (!file) return SIMA_NO_MEMORY;
  sima_choices choices = {0};
  if (names) choices.names = *names;
  file->rows.context = context;
  sima_status status = sima_refuse_file_name(context, content);
  if (status == SIMA_OK) status = sima_claims_start(context, content, &choices, file);
  if (status == SIMA_OK) status = file->rows.rewind(&file->rows);
  if (status != SIMA_OK) return status;
  list_ignored(file);
  return sima_claims_confirm(file, file->ignored.status);
}

// A stray is no row. But one above the header that plainly has an array must not be lost.
static sima_status skip_strays(sima_claims *file) {
  sima_dataset *rows = &file->rows;
  sima_status status;
  while ((status = rows->next(rows)) == SIMA_OK && file->is_stray) {
    if (rows->line >= file->header.line + !file->header.exists ||
        sima_comment_text(rows->record).data)
      continue;
    sima_bytes array = sima_cell_at(rows->record, file->csv.separator, rows->array).text;
    if (array.size == 0 || !sima_starts_like_array(array) || !sima_holds_array(array)) continue;
    return SIMA_FAIL(rows->context, SIMA_UNREADABLE, 0, "line %" PRId64 " cannot be read: %s",
                     rows->line, rows->doubt);
  }
  return status;
}

sima_status sima_claims_next(sima_claims *rows, sima_claim *row) {
  sima_status status = sima_claims_confirm(rows, skip_strays(rows));
  if (status == SIMA_OK) *row = sima_claim_of(&rows->rows);
  return status;
}

sima_bytes sima_claims_ignored(const sima_claims *rows) {
  return sima_buffer_bytes(&rows->ignored);
}

void sima_claims_close(sima_claims *rows) {
  if (!rows) return;
  sima_claims_release(rows);
  sima_free(rows->rows.context, rows);
}
