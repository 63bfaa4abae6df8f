// From Karkkainen, Manzini and Puglisi, "Permuted longest-common-prefix array" (2009). In the
// string's order, each suffix shares at most one letter fewer than the last one did.
#include "suffixes/lcp_array.h"

#include <string.h>

#include "base/polling.h"
#include "kernels/matches.h"
#include "suffixes/induced_sort.h"
#include "suffixes/letters.h"

// `by_index` holds the suffix that sorts before each, and then what the two share.
sima_status sima_fill_lcp_array(sima_context *context, const sima_string *string,
                                const int32_t *starts, int32_t *by_index, int32_t *shared) {
  int32_t length = string->length;
  for (int32_t rank = 0; rank < length; rank++) {
    if (sima_stops_at(context, rank)) return sima_stopped(context);
    by_index[starts[rank]] = rank > 0 ? starts[rank - 1] : length;
  }
  for (int32_t i = 0, common = 0; i < length; i++) {
    if (sima_stops_at(context, i)) return sima_stopped(context);
    sima_prefetch_letter(*string, by_index[i < length - 32 ? i + 32 : i]);
    int32_t early = sima_min(i, by_index[i]);
    int32_t late = sima_max(i, by_index[i]);
    common += sima_match_length(string, early + common, late + common, length);
    by_index[i] = common;
    common -= common > 0;
  }
  for (int32_t rank = 0; rank < length; rank++) {
    if (sima_stops_at(context, rank)) return sima_stopped(context);
    shared[rank] = by_index[starts[rank]];
  }
  return SIMA_OK;
}

sima_status sima_lcp_array(sima_context *context, const sima_string *string, sima_array *array) {
  int32_t *entries = sima_new_entries(context, string->length);
  int32_t *room = sima_new_entries(context, string->length);
  *array = (sima_array){entries, string->length, string->length};
  sima_status status =
      entries && room ? sima_sort_suffixes(context, string, entries + 1) : SIMA_NO_MEMORY;
  if (status == SIMA_OK)
    status = sima_fill_lcp_array(context, string, entries + 1, room, entries + 1);
  sima_free(context, room);
  return status;
}

static int32_t count_agreeing(const sima_array *given, const sima_array *actual, int32_t shift) {
  int32_t count = 0;
  for (int32_t i = 1; i <= given->length; i++) {
    count += sima_entry(given, i) == sima_entry(actual, i + shift);
  }
  return count;
}

void sima_follow_lcp_convention(const sima_array *given, sima_array *actual) {
  bool is_whole = given->length == actual->length;
  if (is_whole && count_agreeing(given, actual, 0) >= count_agreeing(given, actual, 1)) return;
  actual->stored--;
  memmove(actual->entries + 1, actual->entries + 2, (size_t)actual->stored * sizeof(int32_t));
  actual->length = given->length;
}
