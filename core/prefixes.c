// The prefix table, by the Z algorithm: what lies inside the match that reaches furthest is known
// from the start of the string, so letters are compared only past that match.
#include "borders.h"
#include "context.h"
#include "string_arrays.h"

void sima_fill_prefixes(const sima_string *string, int32_t *prefixes) {
  if (string->length > 0) prefixes[1] = string->length;
  int32_t start = 0;  // the furthest match holds the indexes from `start` and below `end`
  int32_t end = 0;
  for (int32_t at = 1; at < string->length; at++) {
    int32_t match = at < end ? sima_min(prefixes[at - start + 1], end - at) : 0;
    if (at + match >= end) {
      match += sima_match_length(string, match, at + match, string->length);
      start = at;
      end = at + match;
    }
    prefixes[at + 1] = match;
  }
}
