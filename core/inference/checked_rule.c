// The check is Breslauer's step with the answer known beforehand: as long as the entries have been
// right, its earlier results can be read from them. The rule and the check mispredict their
// branches at much the same positions, so one pass costs little more than the rule alone.
#include "inference/checked_rule.h"

#include <string.h>

#include "covers/breslauer.h"
#include "covers/sweep.h"
#include "inference/published_step.h"

bool sima_letter_and_check(const int32_t *minimal, int32_t head, sima_lettering string) {
  memset(string.borders + 1, 0, (size_t)head * sizeof *string.borders);
  sima_sweep sweep = {.covers = minimal, .required = string.borders};
  if (!sima_sweep_positions(&sweep, head, 1)) return false;
  int32_t reach[SIMA_LONGEST_CHECKED_HEAD + 1];
  reach[0] = 0;
  reach[1] = 1;
  int32_t border = 0;
  for (ptrdiff_t i = 2; i <= head; i++) {
    border = sima_published_step(string, i, border);
    ptrdiff_t entry = minimal[i];
    ptrdiff_t cover = sima_shortest_cover(minimal, border);
    if (entry == 0) {
      if (reach[cover] + cover >= i) return false;
      reach[i] = (int32_t)i;
    } else {
      if (entry != cover || reach[entry] + entry < i) return false;
      reach[entry] = (int32_t)i;
    }
  }
  return true;
}
