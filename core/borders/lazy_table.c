#include "borders/lazy_table.h"

#include "base/polling.h"
#include "borders/morris_pratt.h"

#define BORDERS_PER_POLL SIMA_TUNED(1 << 20, 100)

sima_status sima_extend_borders(sima_border_table *table, int32_t wanted) {
  if (!table->entries || wanted > table->capacity) {
    int32_t capacity = sima_max(wanted, sima_doubled(table->capacity, table->string->length));
    sima_status status = sima_resize_entries(table->context, &table->entries, capacity);
    if (status != SIMA_OK) return status;
    table->capacity = capacity;
  }
  while (table->known < wanted) {
    int32_t next = table->known + sima_min(BORDERS_PER_POLL, wanted - table->known);
    if (sima_stops_between(table->context, table->known, next)) return sima_stopped(table->context);
    sima_fill_borders(table->string, table->entries, table->known, next);
    table->known = next;
  }
  return SIMA_OK;
}
