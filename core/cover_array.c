// The cover array of a string, with work only where it can be other than 0.
//
// Once the array has been 0 for as long again as all before, no cover seen so far can resume. The
// next covered prefix is then a square, and a square has a long border. So the linear algorithms
// run on a head of the string, and the walk over long borders says whether that head must grow.
#include "array.h"
#include "covers.h"
#include "long_borders.h"
#include "string_arrays.h"

// Shorter heads are not worth a walk. Past this one, every square has a long border.
#define LEAST_HEAD SIMA_TUNED(128, 2 * SIMA_OPENING)

// The head to start with, for an array that is other than 0 up to `covered`.
static int32_t head_past(const sima_string *string, int32_t covered) {
  if (string->width != 1) return string->length;
  return sima_doubled(sima_max(covered, LEAST_HEAD / 2), string->length);
}

// Finds the first run of borders past `head` that grows to half the prefix, and gives its end.
// SIMA_DONE means that there is none.
static sima_status find_square(sima_border_table *table, int32_t head, int32_t *end) {
  sima_border_walk walk = {.table = table,
                           .max_period = table->string->length / 2,
                           .last = head,
                           .border = table->entries[head]};
  sima_status status;
  do {
    status = sima_next_long_run(&walk);
  } while (status == SIMA_OK && walk.border < walk.last - walk.border);
  *end = walk.last;
  return status;
}

// Computes the minimal array into `array`, and the borders of at least its stored part.
static sima_status grow_minimal(sima_border_table *table, sima_array *array, int32_t **reach) {
  sima_context *context = table->context;
  int32_t length = array->length;
  int32_t head = 0;
  int32_t wanted = head_past(table->string, 0);
  sima_status status = SIMA_OK;
  while (status == SIMA_OK) {
    int32_t slots = sima_min(wanted, sima_longest_candidate(length));
    status = sima_extend_borders(table, wanted);
    if (status == SIMA_OK) status = sima_resize_entries(context, &array->entries, wanted);
    if (status == SIMA_OK) status = sima_resize_entries(context, reach, slots);
    if (status != SIMA_OK) return status;
    sima_fill_minimal(table->entries, array->entries, *reach, head, wanted, length);
    head = wanted;
    array->stored = sima_last_nonzero(array->entries, head);
    if (head == length) break;
    if (array->stored <= head / 2) status = find_square(table, head, &wanted);
    wanted = head_past(table->string, sima_max(head, wanted));
    if (wanted > length / 4) wanted = length;  // cheaper than moving the arrays twice more
  }
  return status == SIMA_DONE ? SIMA_OK : status;
}

sima_status sima_cover_array(sima_context *context, const sima_string *string, sima_kind kind,
                             sima_array *array) {
  sima_border_table table = {.context = context, .string = string};
  int32_t *reach = NULL;
  *array = (sima_array){.length = string->length};
  sima_status status = grow_minimal(&table, array, &reach);
  if (status == SIMA_OK && kind == SIMA_MAXIMAL) {
    // The two kinds are 0 at the same positions, so the minimal array can serve as scratch.
    int32_t *scratch = array->entries;
    sima_borders_to_maximal(table.entries, array->stored, scratch);
    array->entries = table.entries;
    table.entries = scratch;
  }
  sima_free(context, reach);
  sima_free(context, table.entries);
  return status;
}

// Whether the head of an array is what the borders give. It may overwrite them.
static sima_status compare_head(sima_context *context, int32_t *borders, int32_t head,
                                sima_kind kind, const sima_array *array, bool *matches) {
  int32_t *scratch = sima_new_entries(context, head);
  if (!scratch) return SIMA_NO_MEMORY;
  *matches =
      sima_cover_agreement(array->entries, array->stored, borders, head, kind, scratch) == head;
  sima_free(context, scratch);
  return SIMA_OK;
}

sima_status sima_has_cover_array(sima_context *context, const sima_string *string, sima_kind kind,
                                 const sima_array *array, bool *matches) {
  sima_border_table table = {.context = context, .string = string};
  int32_t head = head_past(string, array->stored);
  int32_t square = 0;
  *matches = false;
  sima_status status = sima_extend_borders(&table, head);
  if (status == SIMA_OK) status = find_square(&table, head, &square);
  if (status == SIMA_DONE) {
    status = compare_head(context, table.entries, head, kind, array, matches);
  }
  sima_free(context, table.entries);
  return status;
}
