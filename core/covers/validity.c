// An array is valid exactly when its generic string has it. Every prefix of a valid array is valid,
// so a search over prefixes finds the first impossible position.
#include "covers/validity.h"

#include <inttypes.h>

#include "base/context.h"
#include "covers/forms.h"
#include "covers/from_borders.h"
#include "covers/lettering.h"

sima_status sima_check_prefix(sima_context *context, const sima_array *covers, int32_t length,
                              sima_kind kind, sima_lettering room, int32_t *valid) {
  if (sima_must_stop(context)) return sima_stopped(context);
  sima_status status =
      sima_letter_by_rule(context, sima_borderless_rule, covers->entries, length, room);
  if (status != SIMA_OK) return status;
  return sima_compare_covers(context, covers, room.borders, length, kind, valid);
}

// An array under examination.
typedef struct suspect {
  sima_context *context;
  const sima_array *covers;
  sima_kind kind;          // as it was asked for
  int32_t minimal_prefix;  // prefixes longer than this are not minimal
  sima_lettering room;
} suspect;

static sima_status check_suspect(const suspect *array, int32_t length, int32_t *valid) {
  sima_kind kind = array->kind;
  if (kind == SIMA_COVER) kind = length > array->minimal_prefix ? SIMA_MAXIMAL : SIMA_MINIMAL;
  return sima_check_prefix(array->context, array->covers, length, kind, array->room, valid);
}

// Shortens an invalid prefix so that it ends at the first entry to fail the quick test, if any
// does.
static sima_status cut_at_implausible(const suspect *array, int32_t *invalid) {
  int32_t *reach = sima_new_entries(array->context, *invalid);
  if (!reach) return SIMA_NO_MEMORY;
  int32_t *minimal = array->room.borders;  // which is free between checks
  sima_maximal_to_minimal(array->covers->entries, minimal, *invalid);
  for (int32_t i = 1; i < *invalid; i++) {
    int32_t cover = minimal[i];
    if (cover && !sima_plausible(minimal, i, cover, reach[cover])) *invalid = i;
    reach[cover] = reach[i] = i;
  }
  sima_free(array->context, reach);
  return SIMA_OK;
}

// Shortens an invalid prefix to the shortest, given a valid one. That nearly always ends at the
// first implausible entry or soon after the valid prefix, so those are tried before halving.
static sima_status cut_at_impossible(const suspect *array, int32_t valid, int32_t *invalid) {
  sima_status status = cut_at_implausible(array, invalid);
  int32_t probe = *invalid - 1;
  for (int64_t stride = 1; status == SIMA_OK && *invalid - valid > 1;) {
    int32_t known = 0;
    status = check_suspect(array, probe, &known);
    if (known < probe) *invalid = probe;
    valid = sima_max(valid, known);
    int32_t half = (*invalid - valid) / 2;
    probe = valid + (stride < half ? (int32_t)stride : half);
    if (stride < *invalid) stride *= 16;
  }
  return status;
}

// Whether the array could be one in which an uncovered prefix holds its own length.
static bool holds_own_lengths(const sima_array *covers) {
  for (int32_t i = 1; i <= covers->length; i++) {
    if (sima_entry(covers, i) < 1 || sima_entry(covers, i) > i) return false;
  }
  return true;
}

static sima_status refuse_range(sima_context *context, const sima_array *covers, int32_t position) {
  if (holds_own_lengths(covers)) {
    return SIMA_FAIL(context, SIMA_INVALID, 1,
                     "entry 1 is 1: this looks like the convention in which a prefix with no "
                     "cover holds its own length; here it holds 0");
  }
  return SIMA_FAIL(context, SIMA_INVALID, position,
                   "entry %" PRId32 " is %" PRId32
                   ", but a cover must be shorter than the prefix it covers",
                   position, covers->entries[position]);
}

static sima_status refuse_entry(const suspect *array, int32_t position) {
  const char *condition = "";
  if (array->kind == SIMA_MINIMAL) {
    condition = " as its shortest";
  } else if (array->kind == SIMA_MAXIMAL) {
    condition = " as its longest";
  } else if (position > array->minimal_prefix) {
    condition = " that keeps the array all minimal or all maximal";
  }
  int32_t entry = array->covers->entries[position];
  return SIMA_FAIL(array->context, SIMA_INVALID, position,
                   "entry %" PRId32 " is %" PRId32
                   ", but no string whose array begins with entries 1 to %" PRId32
                   " has a cover of length %" PRId32 " there%s",
                   position, entry, position - 1, entry, condition);
}

// Any valid array can go on with 0, so only the stored entries matter.
sima_status sima_validate_covers(sima_context *context, const sima_array *covers, sima_kind kind) {
  suspect array = {.context = context,
                   .covers = covers,
                   .kind = kind,
                   .minimal_prefix = sima_minimal_prefix(covers->entries, covers->stored)};
  int32_t in_range = array.minimal_prefix;
  while (in_range < covers->stored &&
         (uint32_t)covers->entries[in_range + 1] <= (uint32_t)in_range) {
    in_range++;
  }

  int32_t valid = 0;
  sima_status status = sima_open_lettering(context, in_range, &array.room);
  if (status == SIMA_OK) status = check_suspect(&array, in_range, &valid);
  if (status == SIMA_OK && valid < in_range) {
    int32_t invalid = in_range;
    status = cut_at_impossible(&array, valid, &invalid);
    if (status == SIMA_OK) status = refuse_entry(&array, invalid);
  } else if (status == SIMA_OK && in_range < covers->stored) {
    status = refuse_range(context, covers, in_range + 1);
  }
  sima_close_lettering(context, array.room);
  return status;
}
