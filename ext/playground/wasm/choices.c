// The values that could stand at an impossible entry. They are sought in the minimal form of the
// entries before it, and each has one counterpart in the maximal form.
#include <inttypes.h>

#include "base/buffer.h"
#include "calls/arguments.h"
#include "covers/conversions.h"
#include "covers/validity.h"
#include "functions.h"

// Many values may pass the quick test, and the full one reads every entry. This bounds the number
// of entries that it reads in all.
#define BUDGET 10000000

typedef struct choice_search {
  sima_context *context;
  sima_array minimal;           // ends with the entry in question
  bool is_minimal, is_maximal;  // the entries before it, as they were given
  sima_buffer out;
} choice_search;

// Lists the last entry, which is valid, in each form that the entries before it allow.
static sima_status list_choice(choice_search *search) {
  int32_t position = search->minimal.length;
  int32_t shortest = search->minimal.entries[position];
  if (search->is_minimal) sima_print(&search->out, ",%" PRId32, shortest);
  if (!search->is_maximal) return SIMA_OK;
  sima_array copy = {sima_new_entries(search->context, position), position, position};
  if (!copy.entries) return SIMA_NO_MEMORY;
  memcpy(copy.entries, search->minimal.entries, ((size_t)position + 1) * sizeof *copy.entries);
  sima_status status = sima_convert(search->context, &copy, SIMA_MAXIMAL);
  if (status == SIMA_OK && !(search->is_minimal && sima_entry(&copy, position) == shortest)) {
    sima_print(&search->out, ",%" PRId32, sima_entry(&copy, position));
  }
  sima_free(search->context, copy.entries);
  return status;
}

// Any valid array can go on with 0.
static sima_status write_choices(choice_search *search, int32_t *reach, sima_lettering room) {
  int32_t position = search->minimal.length;
  int32_t *entries = search->minimal.entries;
  for (int32_t i = 1; i < position; i++) reach[entries[i]] = reach[i] = i;
  sima_append_text(&search->out, "{\"values\":[0");
  int32_t cover = 1;
  for (int32_t checks = BUDGET / position; cover < position; cover++) {
    if (!sima_plausible(entries, position, cover, reach[cover])) continue;
    if (checks-- == 0) break;
    entries[position] = cover;
    int32_t valid = 0;
    sima_status status =
        sima_check_prefix(search->context, &search->minimal, position, SIMA_MINIMAL, room, &valid);
    if (status == SIMA_OK && valid == position) status = list_choice(search);
    if (status != SIMA_OK) return status;
  }
  sima_print(&search->out, "],\"complete\":%s}", cover == position ? "true" : "false");
  return search->out.status;
}

static sima_status has_kind(sima_context *context, const sima_array *array, sima_kind kind,
                            bool *has) {
  sima_status status = sima_validate(context, array, kind);
  *has = status == SIMA_OK;
  return status == SIMA_INVALID ? SIMA_OK : status;
}

// Overwrites the entries. The one at `position` is at fault, so it is not 0, and is stored.
static sima_status result_choices(sima_call *call, int32_t *entries, int32_t position) {
  sima_context *context = &call->core;
  sima_array before = {entries, position - 1, position - 1};
  choice_search search = {
      .context = context, .minimal = {entries, position, position}, .out.context = context};
  sima_lettering room = {0};
  int32_t *reach = sima_new_entries(context, position);
  sima_status status = reach ? sima_open_lettering(context, position, &room) : SIMA_NO_MEMORY;
  if (status == SIMA_OK) status = has_kind(context, &before, SIMA_MINIMAL, &search.is_minimal);
  if (status == SIMA_OK) status = has_kind(context, &before, SIMA_MAXIMAL, &search.is_maximal);
  if (status == SIMA_OK) {
    sima_maximal_to_minimal(entries, entries, before.length);
    status = write_choices(&search, reach, room);
  }
  sima_close_lettering(context, room);
  sima_free(context, reach);
  return sima_result_json(call, status, &search.out.text);
}

sima_status playground_choices(sima_call *call) {
  sima_array array = {0};
  sima_status status = sima_argument_array(call, 0, &array);
  if (status == SIMA_OK) {
    status = sima_validate(&call->core, &array, SIMA_COVER);
    if (status == SIMA_INVALID) status = result_choices(call, array.entries, call->core.position);
  }
  sima_free(&call->core, array.entries);
  return sima_is_bad_data(status) ? SIMA_OK : status;
}
