#include "parameterized/fewest_letters.h"

#include "base/polling.h"

// Counts the letters that must still be unused after each position. A position with a rival and the
// rivals above it need a letter each, and none of those may be used before their parent.
static sima_status reserve_letters(sima_context *context, const sima_array *array,
                                   const sima_place *places, int32_t *reserved) {
  sima_status status = sima_clear(context, reserved, (int64_t)array->length + 1, sizeof *reserved);
  for (int32_t i = array->length; status == SIMA_OK && i > 0; i--) {
    if (sima_stops_at(context, i)) return sima_stopped(context);
    reserved[i - 1] = sima_max(reserved[i - 1], reserved[i] + places[i].must_be_new);
    if (!places[i].rival) continue;
    int32_t *before_parent = &reserved[array->entries[i] - 1];
    *before_parent = sima_max(*before_parent, reserved[i] + places[i].depth);
  }
  return status;
}

// Each time that the budget runs out, the search gets a new one, and 1 more letter, then 2 more,
// then 4. Once it may use as many as it took with no cap, that string is the answer.
static sima_status try_caps(sima_context *context, const sima_array *array, sima_cap cap,
                            sima_ranking *ranking, bool *fewer_may_do) {
  const sima_place *last = &ranking->places[array->length];
  int32_t enough = last->letters;
  int32_t fewest = sima_max(cap.reserved[0], 3);  // that are not ruled out
  int64_t budget = sima_search_budget(context, array->length);
  ranking->most_steps = ranking->steps + budget;
  sima_status status = SIMA_OK;
  for (int64_t allowed = fewest, leap = 1; allowed < enough;) {
    cap.letters = (int32_t)allowed;
    status = sima_search_ranks(context, array->entries, array->length, &cap, ranking);
    if (status == SIMA_OK || status == SIMA_INTERRUPTED) break;
    if (status == SIMA_INVALID) fewest = cap.letters + 1;
    if (ranking->steps <= ranking->most_steps) {
      allowed++;
    } else {
      allowed += leap;
      leap *= 2;
      ranking->most_steps = ranking->steps + budget;
    }
  }
  if (status == SIMA_INVALID || status == SIMA_REFUSED) {
    ranking->most_steps = INT64_MAX;  // this search has ended within its budget before
    status = sima_search_ranks(context, array->entries, array->length, NULL, ranking);
  }
  *fewer_may_do = last->letters > fewest;
  return status;
}

sima_status sima_rank_on_fewest(sima_context *context, const sima_array *array,
                                sima_ranking *ranking, bool *fewer_may_do) {
  sima_cap cap = {.reserved = sima_new_entries(context, array->length)};
  if (!cap.reserved) return SIMA_NO_MEMORY;
  sima_status status = reserve_letters(context, array, ranking->places, cap.reserved);
  if (status == SIMA_OK) status = try_caps(context, array, cap, ranking, fewer_may_do);
  sima_free(context, cap.reserved);
  return status;
}
