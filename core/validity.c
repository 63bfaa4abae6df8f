// An array is valid exactly when its generic string has it. Every prefix of a valid array is valid,
// so a search over prefixes finds the first impossible position.
#include "validity.h"

#include <inttypes.h>

#include "array.h"
#include "components.h"
#include "forms.h"

sima_status sima_checker_open(sima_context *context, int32_t length, sima_checker *checker) {
  checker->borders = sima_new_entries(context, length);
  checker->scratch = sima_new_entries(context, length);
  return checker->borders && checker->scratch ? SIMA_OK : SIMA_NO_MEMORY;
}

void sima_checker_close(sima_context *context, sima_checker *checker) {
  sima_free(context, checker->scratch);
  sima_free(context, checker->borders);
}

int32_t sima_check_prefix(const sima_checker *checker, const int32_t *entries, int32_t length,
                          sima_kind kind) {
  const int32_t *minimal = entries;
  if (kind == SIMA_MAXIMAL) {
    sima_maximal_to_minimal(entries, checker->borders, length);
    minimal = checker->borders;
  }
  if (!sima_generic_borders(minimal, length, checker->borders, checker->scratch)) return 0;
  return sima_cover_agreement(entries, length, checker->borders, length, kind, checker->scratch);
}

// An array under examination.
typedef struct suspect {
  const int32_t *entries;
  sima_kind kind;          // as it was asked for
  int32_t minimal_prefix;  // prefixes longer than this are not minimal
  sima_checker checker;
} suspect;

static int32_t check_suspect(const suspect *array, int32_t length) {
  sima_kind kind = array->kind;
  if (kind == SIMA_COVER) kind = length > array->minimal_prefix ? SIMA_MAXIMAL : SIMA_MINIMAL;
  return sima_check_prefix(&array->checker, array->entries, length, kind);
}

// The first position up to `length` that fails the quick test, else `length`.
static int32_t first_implausible(const suspect *array, int32_t length) {
  int32_t *minimal = array->checker.borders;
  int32_t *reach = array->checker.scratch;
  sima_maximal_to_minimal(array->entries, minimal, length);
  for (int32_t i = 1; i < length; i++) {
    int32_t cover = minimal[i];
    if (cover && !sima_plausible(minimal, i, cover, reach[cover])) return i;
    reach[cover] = reach[i] = i;
  }
  return length;
}

// The shortest invalid prefix, given a valid and an invalid one. It is nearly always at the first
// implausible entry or soon after the valid prefix, so those are tried before halving.
static int32_t first_impossible(const suspect *array, int32_t valid, int32_t invalid) {
  invalid = first_implausible(array, invalid);
  int32_t probe = invalid - 1;
  for (int64_t stride = 1; invalid - valid > 1; stride *= stride < invalid ? 16 : 1) {
    int32_t known = check_suspect(array, probe);
    if (known < probe) invalid = probe;
    valid = sima_max(valid, known);
    int32_t half = (invalid - valid) / 2;
    probe = valid + (stride < half ? (int32_t)stride : half);
  }
  return invalid;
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

static sima_status refuse_entry(sima_context *context, const suspect *array, int32_t position) {
  const char *condition = "";
  if (array->kind == SIMA_MINIMAL) {
    condition = " as its shortest";
  } else if (array->kind == SIMA_MAXIMAL) {
    condition = " as its longest";
  } else if (position > array->minimal_prefix) {
    condition = " that keeps the array all minimal or all maximal";
  }
  int32_t entry = array->entries[position];
  return SIMA_FAIL(context, SIMA_INVALID, position,
                   "entry %" PRId32 " is %" PRId32
                   ", but no string whose array begins with entries 1 to %" PRId32
                   " has a cover of length %" PRId32 " there%s",
                   position, entry, position - 1, entry, condition);
}

// Any valid array can go on with 0, so only the stored entries matter.
sima_status sima_validate_covers(sima_context *context, const sima_array *covers, sima_kind kind) {
  suspect array = {.entries = covers->entries,
                   .kind = kind,
                   .minimal_prefix = sima_minimal_prefix(covers->entries, covers->stored)};
  int32_t in_range = array.minimal_prefix;
  while (in_range < covers->stored && (uint32_t)array.entries[in_range + 1] <= (uint32_t)in_range) {
    in_range++;
  }

  sima_status status = sima_checker_open(context, in_range, &array.checker);
  if (status == SIMA_OK) {
    int32_t valid = check_suspect(&array, in_range);
    if (valid < in_range) {
      status = refuse_entry(context, &array, first_impossible(&array, valid, in_range));
    } else if (in_range < covers->stored) {
      status = refuse_range(context, covers, in_range + 1);
    }
  }
  sima_checker_close(context, &array.checker);
  return status;
}

sima_status sima_normalise(sima_context *context, sima_array *covers) {
  sima_status status = sima_validate_covers(context, covers, SIMA_COVER);
  if (status == SIMA_OK) sima_maximal_to_minimal(covers->entries, covers->entries, covers->stored);
  return status;
}
