// The runs of a string, by position and then by period.
#include "base/polling.h"
#include "runs/lyndon_roots.h"
#include "suffixes/excerpts.h"

struct sima_runs {
  sima_context *context;
  sima_excerpts excerpts;
  sima_run_list list;
  int32_t given;
};

static bool comes_after(sima_run a, sima_run b) {
  // NOLINTNEXTLINE(clang-analyzer-core.Undefined*): it cannot see that the sort fills every slot
  return a.position + (a.period > b.period) > b.position;
}

// A counting sort on blocks of positions, a few times as many as the runs; `ends` has a zero for
// each. Only O(log n) runs start at one position, so putting each block in order is O(n log n).
static sima_status sort_runs(sima_context *context, const sima_run_list *list, int shift,
                             int32_t *ends, int32_t blocks, sima_run *sorted) {
  for (int32_t i = 0; i < list->count; i++) {
    if (sima_stops_at(context, i)) return sima_stopped(context);
    ends[(list->runs[i].position >> shift) + 1]++;
  }
  for (int32_t block = 1; block < blocks; block++) ends[block] += ends[block - 1];
  for (int32_t i = 0; i < list->count; i++) {
    if (sima_stops_at(context, i)) return sima_stopped(context);
    sorted[ends[list->runs[i].position >> shift]++] = list->runs[i];
  }
  for (int32_t i = 1; i < list->count; i++) {
    if (sima_stops_at(context, i)) return sima_stopped(context);
    sima_run run = sorted[i];
    int32_t at = i;
    for (; at > 0 && comes_after(sorted[at - 1], run); at--) sorted[at] = sorted[at - 1];
    sorted[at] = run;
  }
  return SIMA_OK;
}

static sima_status put_runs_in_order(sima_context *context, int32_t length, sima_run_list *list) {
  int shift = 0;
  while (length >> shift > 8 * (int64_t)list->count) shift++;
  int32_t blocks = (length >> shift) + 2;
  int32_t *ends = sima_resize(context, NULL, (size_t)blocks, sizeof *ends);
  sima_run *sorted = sima_resize(context, NULL, (size_t)list->count, sizeof *sorted);
  sima_status status = sorted ? sima_clear(context, ends, blocks, sizeof *ends) : SIMA_NO_MEMORY;
  if (status == SIMA_OK) status = sort_runs(context, list, shift, ends, blocks, sorted);
  sima_free(context, ends);
  sima_free(context, list->runs);
  list->runs = sorted;
  return status;
}

sima_status sima_runs_open(sima_context *context, sima_bytes text, sima_encoding encoding,
                           int64_t least_length, sima_runs **rows) {
  sima_runs *opened = *rows = sima_new(context, sizeof *opened);
  if (!opened) return SIMA_NO_MEMORY;
  opened->context = context;
  sima_string string = {0};
  int32_t least = least_length < 0           ? 0
                  : least_length < INT32_MAX ? (int32_t)least_length
                                             : INT32_MAX;
  sima_status status = sima_read_string(context, text, encoding, &string);
  opened->excerpts = (sima_excerpts){text, string.length, NULL};
  if (status == SIMA_OK) status = sima_find_runs(context, &string, least, &opened->list);
  sima_free(context, string.storage);
  return status == SIMA_OK ? put_runs_in_order(context, string.length, &opened->list) : status;
}

sima_status sima_runs_next(sima_runs *rows, sima_run *row) {
  if (rows->given == rows->list.count) return SIMA_DONE;
  *row = rows->list.runs[rows->given++];
  return SIMA_OK;
}

sima_status sima_runs_text(sima_runs *rows, sima_bytes *unit) {
  sima_run run = rows->list.runs[rows->given - 1];
  return sima_excerpt(rows->context, &rows->excerpts, run.position, run.period, unit);
}

void sima_runs_close(sima_runs *rows) {
  if (!rows) return;
  sima_free(rows->context, rows->excerpts.offsets);
  sima_free(rows->context, rows->list.runs);
  sima_free(rows->context, rows);
}
