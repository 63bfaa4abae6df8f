// Finding every run of a string, in no order.
#ifndef SIMA_LYNDON_ROOTS_H
#define SIMA_LYNDON_ROOTS_H

#include "sima.h"

// Free `runs`.
typedef struct sima_run_list {
  sima_run *runs;
  int32_t count, capacity;
} sima_run_list;

// Adds the runs of at least `least_length` letters to a zeroed list.
sima_status sima_find_runs(sima_context *context, const sima_string *string, int32_t least_length,
                           sima_run_list *list);

#endif
