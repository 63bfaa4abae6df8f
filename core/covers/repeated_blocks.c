// This applies to a block in which the border grows by one at each position, so that the block
// repeats what stands one period earlier.
//
// A short cover of that earlier part occurs within any stretch of SHORT_COVER positions. So if the
// first steps of the block show that each cover of a border goes on, then each short cover goes on
// wherever it does in the earlier part, and its entries can be copied. For the steps to show that,
// the borders must be longer than a short cover from the start.
#include "covers/repeated_blocks.h"

#include "base/polling.h"
#include "covers/breslauer.h"

enum { COVER_BLOCK = SIMA_TUNED(8192, 16), SHORT_COVER = SIMA_TUNED(256, 5) };

// The reach of the short covers is brought up to date only at the end.
static void copy_short_covers(int32_t *entries, ptrdiff_t first, ptrdiff_t last, ptrdiff_t period) {
  SIMA_UNROLL for (ptrdiff_t i = first; i <= last; i++) {
    int32_t cover = entries[i - period];
    if (cover > 0 && cover <= SHORT_COVER) {
      entries[i] = cover;
    } else {
      sima_breslauer_step(entries, i);
    }
  }
  for (ptrdiff_t i = last - SHORT_COVER + 1; i <= last; i++) {
    if (entries[i] > 0) entries[entries[i]] = (int32_t)-i;
  }
}

sima_status sima_step_through_blocks(sima_context *context, int32_t *entries, int32_t *reached,
                                     int32_t wanted) {
  int32_t done = *reached;
  while (wanted - done > COVER_BLOCK) {
    int32_t border = entries[done + 1];
    int32_t period = done + 1 - border;
    int32_t last = done + COVER_BLOCK;
    if (sima_stops_between(context, done, last)) return sima_stopped(context);
    bool repeats = last - entries[last] == period && border > SHORT_COVER;
    for (int step = 0; step <= SHORT_COVER; step++) repeats &= sima_breslauer_step(entries, ++done);
    if (repeats) {
      copy_short_covers(entries, done + 1, last, period);
      done = last;
    }
  }
  *reached = done;
  return SIMA_OK;
}
