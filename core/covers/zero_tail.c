// This applies to strings of bytes.
//
// Once the array has been 0 for as long again as all that came before, no cover seen so far can
// resume. The next covered prefix is then a square, and a square has a long border. So covers are
// computed in a window at the start of the string, and the walk over long borders says whether any
// square ends past it. If one does, the window grows.
#include "covers/zero_tail.h"

#include <string.h>

#include "base/context.h"
#include "borders/long_borders.h"
#include "covers/from_borders.h"
#include "kernels/kernels.h"

// A smaller window is not worth a walk. Past this one, every square has a long border.
#define LEAST_WINDOW SIMA_TUNED(128, 2 * SIMA_OPENING)

// The covers in a window are computed again afterwards, so a window past this part of the string
// costs more than it can save.
#define WINDOWS_IN_A_STRING SIMA_TUNED(16, 2)

// A window whose second half lies past a position.
static int32_t window_past(const sima_string *string, int32_t position) {
  if (string->width != 1) return string->length;
  return sima_doubled(sima_max(position, LEAST_WINDOW / 2), string->length);
}

// Finds the first run of borders past the window that grows to half the prefix, so that it holds
// the end of a square. Sets `end` to the end of that run, or to 0 if there is none.
static sima_status find_square(sima_border_table *table, int32_t window, int32_t *end) {
  sima_border_walk walk = {.table = table,
                           .max_period = table->string->length / 2,
                           .last = window,
                           .border = table->entries[window]};
  sima_status status;
  do {
    status = sima_next_long_run(&walk);
  } while (status == SIMA_OK && walk.border < walk.last - walk.border);
  *end = status == SIMA_OK ? walk.last : 0;
  return status == SIMA_DONE ? SIMA_OK : status;
}

// `entries` is the array of Breslauer's algorithm, which is taken up again as the window grows.
static sima_status grow_window(sima_border_table *table, int32_t **entries, int32_t *bound) {
  int32_t length = table->string->length;
  int32_t window = window_past(table->string, 0);
  for (int32_t done = 0; window < length;) {
    sima_status status = sima_extend_borders(table, window);
    if (status == SIMA_OK) status = sima_resize_entries(table->context, entries, window);
    if (status != SIMA_OK) return status;
    memcpy(*entries + done + 1, table->entries + done + 1,
           (size_t)(window - done) * sizeof **entries);
    status = sima_find_shortest_covers(table->context, *entries, done, window);
    if (status != SIMA_OK) return status;
    done = window;

    int32_t head = window;
    while (head > 0 && (*entries)[head] < 0) head--;
    int32_t last_covered = window;
    if (head <= window / 2) status = find_square(table, window, &last_covered);
    if (status != SIMA_OK || last_covered == 0) {
      *bound = head;
      return status;
    }
    window = window_past(table->string, last_covered);
    if (window > length / WINDOWS_IN_A_STRING) window = length;
  }
  *bound = length;
  return sima_extend_borders(table, length);
}

sima_status sima_bound_covers(sima_border_table *table, int32_t *bound) {
  int32_t *entries = NULL;
  sima_status status = grow_window(table, &entries, bound);
  sima_free(table->context, entries);
  return status;
}

sima_status sima_bound_claimed_covers(sima_border_table *table, int32_t head, int32_t *bound) {
  int32_t window = window_past(table->string, head);
  int32_t square_end = 0;
  sima_status status = sima_extend_borders(table, window);
  if (status == SIMA_OK) status = find_square(table, window, &square_end);
  *bound = square_end == 0 ? window : -1;
  return status;
}
