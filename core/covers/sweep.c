// The sweep is linear on any array. Call a position less its border the period there, and add up
// the periods of the carried border and of all those that are handed down. The sum starts as the
// length. An entry splits the carried period in two, which leaves the sum as it was, and each time
// that two borders meet it falls by at least one.
#include "covers/sweep.h"

#include "base/polling.h"
#include "covers/quiet_blocks.h"

// Records that the prefix of length `shorter` is a border of the prefix of length `longer`.
static inline void hand_down(int32_t *required, int32_t longer, int32_t shorter) {
  while (shorter != 0 && required[longer] != shorter) {
    int32_t known = required[longer];
    required[longer] = sima_max(known, shorter);
    longer = required[longer];
    shorter = sima_min(known, shorter);
  }
}

bool sima_sweep_positions(sima_sweep *sweep, int32_t last, int32_t first) {
  const int32_t *covers = sweep->covers;
  int32_t *required = sweep->required;
  int32_t carried = sweep->carried;
  for (ptrdiff_t i = last; i >= first; i--) {
    int32_t handed = required[i];
    if (handed != 0 && handed != carried) {
      hand_down(required, sima_max(handed, carried), sima_min(handed, carried));
      carried = sima_max(handed, carried);
    }
    uint32_t entry = (uint32_t)covers[i];  // so that a negative entry is out of range too
    if (entry > (uint32_t)carried) {
      if (entry >= (size_t)i) return false;
      hand_down(required, (int32_t)entry, carried);
      carried = (int32_t)entry;
    }
    required[i] = carried;
    carried -= carried != 0;
  }
  sweep->carried = carried;
  return true;
}

sima_status sima_find_required_borders(sima_context *context, const int32_t *covers, int32_t length,
                                       int32_t *required) {
  sima_status status = sima_clear(context, required + 1, length, sizeof *required);
  sima_sweep sweep = {.covers = covers, .required = required};
  for (int32_t last = length; status == SIMA_OK && last >= 1; last -= SIMA_SWEEP_BLOCK) {
    int32_t first = sima_max(last - SIMA_SWEEP_BLOCK + 1, 1);
    if (sima_stops_between(context, last, first - 1)) return sima_stopped(context);
    if (sima_sweep_quiet_block(covers, required, &sweep.carried, last)) continue;
    if (!sima_sweep_positions(&sweep, last, first)) return SIMA_INVALID;
  }
  return status;
}
