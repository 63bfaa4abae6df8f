// From a suffix array to a string, after Bannai, Inenaga, Shinohara and Takeda, "Inferring strings
// from graphs and arrays" (2003). Along the array, the first letters of the suffixes never fall.
// Two neighbours can share a letter exactly when what follows that letter is in the right order.
#include "base/polling.h"
#include "suffixes/suffix_array.h"
#include "text/numbered_letters.h"

// Numbers the letters of a valid array's string from 0, and counts them. `ranks` is room for the
// rank of each suffix, the empty one too.
static sima_status number_letters(sima_context *context, const sima_array *suffixes, int32_t *ranks,
                                  int32_t *numbers, int32_t *count) {
  int32_t origin = sima_suffix_origin(suffixes);
  ranks[suffixes->length] = 0;
  for (int32_t rank = 1; rank <= suffixes->length; rank++) {
    if (sima_stops_at(context, rank)) return sima_stopped(context);
    ranks[sima_entry(suffixes, rank) - origin] = rank;
  }
  int32_t last_rest = INT32_MAX;
  for (int32_t rank = 1; rank <= suffixes->length; rank++) {
    if (sima_stops_at(context, rank)) return sima_stopped(context);
    int32_t start = sima_entry(suffixes, rank) - origin;
    int32_t rest = ranks[start + 1];
    *count += rest < last_rest;
    numbers[start] = *count - 1;
    last_rest = rest;
  }
  return SIMA_OK;
}

sima_status sima_suffix_infer(sima_context *context, const sima_array *suffixes,
                              const sima_bytes *alphabet, sima_encoding encoding, sima_text *text) {
  sima_status status = sima_validate_suffixes(context, suffixes);
  if (status != SIMA_OK) return status;
  int32_t count = 0;
  int32_t *ranks = sima_new_entries(context, suffixes->length);
  int32_t *numbers = sima_new_entries(context, suffixes->length);
  status =
      ranks && numbers ? number_letters(context, suffixes, ranks, numbers, &count) : SIMA_NO_MEMORY;
  sima_free(context, ranks);

  sima_numbered_letters string = {numbers, suffixes->length, count, .must_rise = true};
  if (status == SIMA_OK) status = sima_spell_numbers(context, &string, alphabet, encoding, text);
  sima_free(context, numbers);
  return status;
}
