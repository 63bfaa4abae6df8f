// The borders that a cover array requires, in one sweep from right to left.
//
// An entry c at position i says that the prefix of length c is a border there, and so one letter
// less of it is a border one position earlier. The sweep carries the longest such border along.
// When two borders meet at a position, the shorter is a border of the longer. That fact is handed
// down to the position where the longer ends, and the shorter need not be carried further.
//
// An entry no longer than the carried border adds nothing, because a valid array implies it again
// at the end of that border. Passing over such entries is the paper's Prune.
#ifndef SIMA_SWEEP_H
#define SIMA_SWEEP_H

#include "sima.h"

// Sweeps a whole cover array of either kind. required[i] becomes the longest border that the array
// requires at position i, or 0. It gives SIMA_INVALID, with no message, if an entry is out of
// range.
sima_status sima_find_required_borders(sima_context *context, const int32_t *covers, int32_t length,
                                       int32_t *required);

// A sweep that is under way.
typedef struct sima_sweep {
  const int32_t *covers;  // a cover array of either kind, valid or not
  // Behind the sweep, the longest border that is required at each position, or 0. Ahead of it, the
  // border that has been handed down to each position, or 0.
  int32_t *required;
  int32_t carried;  // the border that is carried to the next position
} sima_sweep;

// Sweeps from position `last` down to `first`. Returns false at an entry that is out of range.
bool sima_sweep_positions(sima_sweep *sweep, int32_t last, int32_t first);

#endif
