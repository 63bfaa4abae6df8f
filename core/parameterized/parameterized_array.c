// Morris and Pratt's algorithm on the distance from each letter back to its last occurrence, after
// Idury and Schaffer, "Multiple matching of parameterized patterns" (1996). Two stretches are equal
// up to renaming if those distances agree, where one that leaves its stretch counts as 0.
#include "base/polling.h"
#include "base/radix_sort.h"
#include "parameterized/parameterized.h"

// A stable sort puts each wide letter next to its last occurrence. `order` is room to work in.
static sima_status find_wide_distances(sima_context *context, const sima_string *string,
                                       int32_t *order, int32_t *distances) {
  const uint32_t *letters = string->letters;
  sima_status status = sima_radix_sort(context, order, distances, string->length, letters);
  for (int32_t i = 0; status == SIMA_OK && i < string->length; i++) {
    if (sima_stops_at(context, i)) return sima_stopped(context);
    bool repeats = i > 0 && letters[order[i]] == letters[order[i - 1]];
    distances[order[i]] = repeats ? order[i] - order[i - 1] : 0;
  }
  return status;
}

static sima_status find_distances(sima_context *context, const sima_string *string,
                                  int32_t *distances) {
  const uint8_t *letters = string->letters;
  int32_t last[UINT8_MAX + 1] = {0};  // positions
  for (int32_t i = 1; i <= string->length; i++) {
    if (sima_stops_at(context, i)) return sima_stopped(context);
    distances[i - 1] = last[letters[i - 1]] ? i - last[letters[i - 1]] : 0;
    last[letters[i - 1]] = i;
  }
  return SIMA_OK;
}

// Any letter extends the empty border, which ends the inner loop.
static sima_status match_distances(sima_context *context, const int32_t *distances, int32_t length,
                                   int32_t *borders) {
  if (length > 0) borders[1] = 0;
  for (int32_t i = 1, border = 0; i < length; i++) {
    if (sima_stops_at(context, i)) return sima_stopped(context);
    while (distances[border] != (distances[i] > border ? 0 : distances[i]))
      border = borders[border];
    borders[i + 1] = ++border;
  }
  return SIMA_OK;
}

sima_status sima_parameterized_array(sima_context *context, const sima_string *string,
                                     sima_array *array) {
  int32_t length = string->length;
  *array = (sima_array){sima_new_entries(context, length), length, length};
  int32_t *distances = sima_new_entries(context, length);
  sima_status status = !array->entries || !distances ? SIMA_NO_MEMORY
                       : string->width == 1
                           ? find_distances(context, string, distances)
                           : find_wide_distances(context, string, array->entries + 1, distances);
  if (status == SIMA_OK) status = match_distances(context, distances, length, array->entries);
  sima_free(context, distances);
  return status;
}
