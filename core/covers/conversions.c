#include "covers/conversions.h"

#include <string.h>

#include "base/context.h"
#include "covers/from_borders.h"
#include "covers/lettering.h"
#include "covers/validity.h"

sima_status sima_normalise(sima_context *context, sima_array *covers) {
  sima_status status = sima_validate_covers(context, covers, SIMA_COVER);
  if (status == SIMA_OK) sima_maximal_to_minimal(covers->entries, covers->entries, covers->stored);
  return status;
}

static void prune(sima_array *minimal) {
  int32_t untied = minimal->stored;
  for (int32_t i = minimal->stored; i >= 1; i--) {
    if (!sima_survives_pruning(i, minimal->entries[i], &untied)) minimal->entries[i] = 0;
  }
}

// All strings with one minimal array have one maximal array, so any of them will do.
static sima_status minimal_to_maximal(sima_context *context, sima_array *covers) {
  int32_t head = covers->stored;
  sima_lettering string = {0};
  sima_status status = sima_open_lettering(context, head, &string);
  if (status == SIMA_OK) {
    status = sima_letter_by_rule(context, sima_borderless_rule, covers->entries, head, string);
  }
  if (status == SIMA_OK) {
    memcpy(covers->entries + 1, string.borders + 1, (size_t)head * sizeof *string.borders);
  }
  sima_close_lettering(context, string);
  if (status != SIMA_OK) return status;
  return sima_borders_to_covers(context, covers->entries, head, SIMA_MAXIMAL);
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
