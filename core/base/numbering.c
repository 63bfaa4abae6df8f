#include "base/numbering.h"

#include <string.h>

#include "base/growth.h"

// The slot that holds the text's number, or else the empty one where that belongs. The hash is
// FNV-1a, with its high bits folded in.
static size_t *find_slot(const sima_numbering *texts, sima_bytes text) {
  uint64_t hash = UINT64_C(0xCBF29CE484222325);
  for (size_t i = 0; i < text.size; i++) {
    hash = (hash ^ ((const uint8_t *)text.data)[i]) * UINT64_C(0x100000001B3);
  }
  for (hash ^= hash >> 32;; hash++) {
    size_t *slot = &texts->slots[hash & (texts->slot_count - 1)];
    if (*slot == 0) return slot;
    sima_bytes held = sima_numbered_text(texts, *slot);
    if (held.size == text.size && memcmp(held.data, text.data, text.size) == 0) return slot;
  }
}

static sima_status double_slots(sima_context *context, sima_numbering *texts) {
  size_t count = texts->slot_count ? 2 * texts->slot_count : 16;
  size_t *slots = sima_resize(context, texts->slots, count, sizeof *slots);
  if (!slots) return SIMA_NO_MEMORY;
  texts->slots = memset(slots, 0, count * sizeof *slots);
  texts->slot_count = count;
  for (size_t number = 1; number <= texts->count; number++) {
    *find_slot(texts, sima_numbered_text(texts, number)) = number;
  }
  return SIMA_OK;
}

static sima_status keep_text(sima_context *context, sima_numbering *texts, sima_bytes text) {
  size_t *ends =
      sima_grow(context, texts->ends, &texts->end_capacity, texts->count + 2, sizeof *ends);
  if (!ends) return SIMA_NO_MEMORY;
  texts->ends = ends;
  ends[0] = 0;
  size_t start = ends[texts->count];
  char *bytes = sima_grow(context, texts->bytes, &texts->byte_capacity, start + text.size, 1);
  if (!bytes) return SIMA_NO_MEMORY;
  texts->bytes = bytes;
  memcpy(bytes + start, text.data, text.size);
  ends[++texts->count] = start + text.size;
  return SIMA_OK;
}

sima_status sima_number_text(sima_context *context, sima_numbering *texts, sima_bytes text,
                             size_t *number) {
  sima_status status =
      2 * texts->count >= texts->slot_count ? double_slots(context, texts) : SIMA_OK;
  if (status != SIMA_OK) return status;
  size_t *slot = find_slot(texts, text);
  if (*slot == 0) {
    status = keep_text(context, texts, text);
    if (status == SIMA_OK) *slot = texts->count;
  }
  *number = *slot;
  return status;
}

void sima_release_numbering(sima_context *context, sima_numbering *texts) {
  sima_free(context, texts->bytes);
  sima_free(context, texts->ends);
  sima_free(context, texts->slots);
}
