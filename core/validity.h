// Whether any string has a given cover array.
#ifndef SIMA_VALIDITY_H
#define SIMA_VALIDITY_H

#include "covers.h"

// sima_validate for SIMA_COVER, SIMA_MINIMAL and SIMA_MAXIMAL.
sima_status sima_validate_covers(sima_context *context, const sima_array *covers, sima_kind kind);

// Checks a cover array of either kind, and rewrites it as the minimal array.
sima_status sima_normalise(sima_context *context, sima_array *covers);

// The work arrays of a check, each with room for the longest prefix to be checked.
typedef struct sima_checker {
  int32_t *borders;
  int32_t *scratch;
} sima_checker;

sima_status sima_checker_open(sima_context *context, int32_t length, sima_checker *checker);
void sima_checker_close(sima_context *context, sima_checker *checker);

// For entries that are in range, and SIMA_MINIMAL or SIMA_MAXIMAL: `length` if they are valid, else
// the length of some valid prefix.
int32_t sima_check_prefix(const sima_checker *checker, const int32_t *entries, int32_t length,
                          sima_kind kind);

// A quick test that every nonzero entry of a valid minimal array passes. `reach` is the last
// earlier position with the entry `cover`, or else `cover`.
static inline bool sima_plausible(const int32_t *minimal, int32_t position, int32_t cover,
                                  int32_t reach) {
  if (minimal[cover] != 0) return false;
  int32_t overlap = reach - (position - cover);
  if (overlap < 0 || overlap >= cover - overlap) return false;
  if (cover <= position - cover) return true;
  // Over half the prefix: one letter earlier, the border was long enough to be a cover too.
  return minimal[position - 1] == sima_shortest_cover(minimal, cover - 1);
}

#endif
