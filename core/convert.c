#include "components.h"
#include "covers.h"
#include "forms.h"
#include "validity.h"

static void prune(sima_array *minimal) {
  int32_t untied = minimal->stored;
  for (int32_t i = minimal->stored; i >= 1; i--) {
    if (!sima_survives_pruning(i, minimal->entries[i], &untied)) minimal->entries[i] = 0;
  }
}

// All strings with one minimal array have one maximal array, so the generic string will do.
static sima_status minimal_to_maximal(sima_context *context, sima_array *covers) {
  int32_t *scratch = sima_new_entries(context, covers->stored);
  if (!scratch) return SIMA_NO_MEMORY;
  sima_generic_borders(covers->entries, covers->stored, covers->entries, scratch);
  sima_borders_to_maximal(covers->entries, covers->stored, scratch);
  sima_free(context, scratch);
  return SIMA_OK;
}

sima_status sima_convert(sima_context *context, sima_array *covers, sima_kind kind) {
  if (kind != SIMA_MINIMAL && kind != SIMA_MAXIMAL && kind != SIMA_PRUNED) {
    return sima_refuse_kind(context);
  }
  sima_status status = sima_normalise(context, covers);
  if (status != SIMA_OK) return status;
  if (kind == SIMA_PRUNED) prune(covers);
  return kind == SIMA_MAXIMAL ? minimal_to_maximal(context, covers) : SIMA_OK;
}
