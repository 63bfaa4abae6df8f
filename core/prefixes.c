// The prefix table, by the Z algorithm: what lies inside the match that reaches furthest is known
// from the start of the string, so letters are compared only past that match.
#include "context.h"
#include "kernels/kernels.h"
#include "string_arrays.h"

// How many letters agree from the indexes `early` and `late` on.
static inline int32_t match_length(const sima_string *string, int32_t early, int32_t late) {
  size_t width = (size_t)string->width;
  const uint8_t *a = (const uint8_t *)string->letters + (size_t)early * width;
  const uint8_t *b = (const uint8_t *)string->letters + (size_t)late * width;
  if (late == string->length || *a != *b) return 0;
  size_t size = sima_common_prefix(a, b, (size_t)(string->length - late) * width);
  return (int32_t)(width == 1 ? size : size / sizeof(uint32_t));
}

void sima_fill_prefixes(const sima_string *string, int32_t *prefixes) {
  if (string->length > 0) prefixes[1] = string->length;
  int32_t start = 0;  // the furthest match holds the indexes from `start` and below `end`
  int32_t end = 0;
  for (int32_t at = 1; at < string->length; at++) {
    int32_t match = at < end ? sima_min(prefixes[at - start + 1], end - at) : 0;
    if (at + match >= end) {
      match += match_length(string, match, at + match);
      start = at;
      end = at + match;
    }
    prefixes[at + 1] = match;
  }
}
