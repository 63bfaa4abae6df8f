#include "suffixes/occurrences.h"

#include "base/radix_sort.h"

static sima_status make_room_to_list(sima_occurrences *list, int32_t count) {
  if (count <= list->capacity) return SIMA_OK;
  sima_free_occurrences(list);
  list->links = sima_resize(list->context, NULL, (size_t)count + 1, sizeof *list->links);
  list->order = sima_new_entries(list->context, count);
  list->spare = sima_new_entries(list->context, count);
  if (!list->links || !list->order || !list->spare) return SIMA_NO_MEMORY;
  list->capacity = count;
  return SIMA_OK;
}

sima_status sima_list_occurrences(sima_occurrences *list, sima_node node) {
  int32_t count = sima_occurrence_count(node);
  sima_status status = make_room_to_list(list, count);
  if (status != SIMA_OK) return status;
  int32_t *order = list->order;
  const uint32_t *indexes = (const uint32_t *)list->tree->starts + node.from;
  status = sima_radix_sort(list->context, order, list->spare, count, indexes);
  if (status != SIMA_OK) return status;

  list->base = node.from - 1;
  sima_link *links = list->links;
  int32_t before = 0;
  for (int32_t i = 0; i < count; i++) {
    if (sima_stops_at(list->context, i)) return sima_stopped(list->context);
    int32_t slot = order[i] + 1;
    links[slot] = (sima_link){before, i + 1 < count ? order[i + 1] + 1 : 0};
    before = slot;
  }
  links[0] = (sima_link){before, order[0] + 1};
  return SIMA_OK;
}

void sima_free_occurrences(sima_occurrences *list) {
  sima_free(list->context, list->spare);
  sima_free(list->context, list->order);
  sima_free(list->context, list->links);
}
