// The prefix table, by the Z algorithm: what lies inside the match that reaches furthest is known
// from the start of the string, so letters are compared only past that match.
#include "prefixes/prefix_table.h"

#include "base/polling.h"
#include "kernels/matches.h"

sima_status sima_prefix_table(sima_context *context, const sima_string *string, sima_array *array) {
  int32_t *prefixes = sima_new_entries(context, string->length);
  if (!prefixes) return SIMA_NO_MEMORY;
  *array = (sima_array){prefixes, string->length, string->length};
  if (string->length > 0) prefixes[1] = string->length;
  // The furthest match holds the indexes from `start` and below `end`.
  for (int32_t start = 1, end = 1, at; start < string->length; start = at) {
    if (sima_stops_at(context, start)) return sima_stopped(context);
    end = sima_max(end, start);
    end += sima_match_length(string, end - start, end, string->length);
    prefixes[start + 1] = end - start;
    for (at = start + 1; at < end && prefixes[at - start + 1] < end - at; at++) {
      if (sima_stops_at(context, at)) return sima_stopped(context);
      prefixes[at + 1] = prefixes[at - start + 1];
    }
  }
  return SIMA_OK;
}

// A table is checked by inferring its string.
sima_status sima_validate_prefixes(sima_context *context, const sima_array *array) {
  sima_word word = {0};
  sima_status status = sima_prefix_infer(context, array, &word);
  sima_free(context, word.letters);
  return status;
}

void sima_follow_prefix_convention(const sima_array *given, sima_array *actual) {
  if (actual->length > 0 && sima_entry(given, 1) == 0) actual->entries[1] = 0;
}
