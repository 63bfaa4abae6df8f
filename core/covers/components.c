// A position is in the same component as the end of the border that is required there. If none is,
// it starts a component. So no edge is ever built. Each function first fills its output with the
// required borders, and then overwrites them from left to right.
#include "covers/components.h"

#include "base/polling.h"
#include "covers/sweep.h"

sima_status sima_find_components(sima_context *context, const sima_array *covers, int32_t *first) {
  int32_t head = covers->stored;
  sima_status status = sima_find_required_borders(context, covers->entries, head, first);
  for (int32_t i = 1; status == SIMA_OK && i <= head; i++) {
    if (sima_stops_at(context, i)) return sima_stopped(context);
    first[i] = first[i] ? first[first[i]] : i;
  }
  return status;
}

sima_status sima_number_components(sima_context *context, const sima_array *covers,
                                   int32_t *numbers, int32_t *count) {
  int32_t head = covers->stored;
  sima_status status = sima_find_required_borders(context, covers->entries, head, numbers);
  *count = 0;
  for (int32_t i = 1; status == SIMA_OK && i <= head; i++) {
    if (sima_stops_at(context, i)) return sima_stopped(context);
    numbers[i] = numbers[i] ? numbers[numbers[i]] : ++*count;
  }
  return status;
}
