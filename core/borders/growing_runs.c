// For as long as the string goes on repeating the letters after its longest border, that border
// grows by one at each position. One vector comparison finds how long that is.
#include "borders/growing_runs.h"

#include "kernels/matches.h"

int32_t sima_grow_border(const sima_string *string, int32_t *borders, int32_t known,
                         int32_t wanted) {
  int32_t border = borders[known];
  if (border < SIMA_PLAIN_BORDER_STEPS) return known;
  int32_t growth = sima_match_length(string, border, known, wanted);
  for (int32_t i = 1; i <= growth; i++) borders[known + i] = border + i;
  return known + growth;
}
