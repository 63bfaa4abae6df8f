// An array from one row for each entry. Whatever is wrong with the rows goes into the text as
// something that no reader of arrays accepts, so that it is neither hidden nor fatal.
#include <inttypes.h>
#include <stdio.h>

#include "base/polling.h"
#include "base/radix_sort.h"
#include "text/decimal.h"

// The values that stand for a fault. Whole numbers never go this low.
#define NULL_VALUE INT64_MIN
#define NOT_WHOLE_VALUE (INT64_MIN + 1)
#define TWO_VALUES (INT64_MIN + 2)

// What follows the last entry if some row had no position.
#define NO_POSITION "\"no-position\","

struct sima_group {
  sima_context *context;
  bool has_length;  // then a position with no row is 0
  int32_t length;   // as given, or else the last position
  bool lost_position;
  uint32_t *positions;  // these two are by row
  int64_t *values;
  int32_t count;
  int32_t capacity;
};

static sima_status check_fit(const sima_group *group, const char *name, int64_t length) {
  // Each entry takes at least two bytes.
  if (length <= SIMA_MAX_LENGTH &&
      sima_fits(group->context, sima_least_array_size((int32_t)length))) {
    return SIMA_OK;
  }
  return SIMA_FAIL(group->context, SIMA_REFUSED, 0,
                   "%s %" PRId64 " is too big: the array's text would be past the length limit",
                   name, length);
}

sima_status sima_group_open(sima_context *context, const int64_t *length, sima_group **group) {
  sima_group *opened = *group = sima_new(context, sizeof *opened);
  if (!opened) return SIMA_NO_MEMORY;
  opened->context = context;
  if (!length) return SIMA_OK;
  if (*length < 0) {
    return SIMA_FAIL(context, SIMA_REFUSED, 0, "the length is %" PRId64 ", but cannot be negative",
                     *length);
  }
  opened->has_length = true;
  opened->length = (int32_t)*length;
  return check_fit(opened, "the length", *length);
}

static sima_status check_position(const sima_group *group, int64_t position) {
  if (position < 1) {
    return SIMA_FAIL(group->context, SIMA_REFUSED, 0,
                     "a position is %" PRId64 ", but positions count from 1", position);
  }
  if (!group->has_length) return check_fit(group, "position", position);
  if (position <= group->length) return SIMA_OK;
  return SIMA_FAIL(group->context, SIMA_REFUSED, 0,
                   "position %" PRId64 " is past the length, %" PRId32, position, group->length);
}

static sima_status make_room_for_row(sima_group *group) {
  if (group->count < group->capacity) return SIMA_OK;
  if (group->count == SIMA_MAX_LENGTH) return sima_too_big(group->context);
  int32_t capacity = sima_doubled(sima_max(group->capacity, 32), SIMA_MAX_LENGTH);
  uint32_t *positions =
      sima_resize(group->context, group->positions, (size_t)capacity, sizeof *positions);
  if (!positions) return SIMA_NO_MEMORY;
  group->positions = positions;
  int64_t *values = sima_resize(group->context, group->values, (size_t)capacity, sizeof *values);
  if (!values) return SIMA_NO_MEMORY;
  group->values = values;
  group->capacity = capacity;
  return SIMA_OK;
}

sima_status sima_group_add(sima_group *group, sima_number position, sima_number value) {
  if (position.type != SIMA_WHOLE) {
    group->lost_position |= position.type != SIMA_ABSENT || value.type != SIMA_ABSENT;
    return SIMA_OK;
  }
  sima_status status = check_position(group, position.whole);
  if (status == SIMA_OK) status = make_room_for_row(group);
  if (status != SIMA_OK) return status;

  if (value.type != SIMA_WHOLE || value.whole <= TWO_VALUES) {
    value.whole = value.type == SIMA_ABSENT ? NULL_VALUE : NOT_WHOLE_VALUE;
  }
  group->positions[group->count] = (uint32_t)position.whole;
  group->values[group->count++] = value.whole;
  group->length = sima_max(group->length, (int32_t)position.whole);
  return SIMA_OK;
}

// Writes a value and a comma, and returns the end of them.
static char *put_value(char *out, int64_t value) {
  enum { ROOM = sizeof "-9223372036854775807," };
  if (value >= 0 && value <= INT32_MAX) return sima_put_entry(out, (int32_t)value);
  if (value > TWO_VALUES) return out + snprintf(out, ROOM, "%" PRId64 ",", value);
  const char *marker = value == NULL_VALUE   ? "null"
                       : value == TWO_VALUES ? "\"two-values\""
                                             : "\"not-whole\"";
  return out + snprintf(out, ROOM, "%s,", marker);
}

static size_t value_size(int64_t value) {
  char text[SIMA_SLACK];
  return (size_t)(put_value(text, value) - text);
}

// Leaves one row for each position in `order`, rising, and sets `count` to how many that is.
static sima_status order_rows(sima_group *group, int32_t *order, int32_t *count) {
  sima_context *context = group->context;
  int32_t *spare = sima_new_entries(context, group->count);
  sima_status status = spare
                           ? sima_radix_sort(context, order, spare, group->count, group->positions)
                           : SIMA_NO_MEMORY;
  sima_free(context, spare);
  for (int32_t i = 0; status == SIMA_OK && i < group->count; i++) {
    if (sima_stops_at(context, i)) return sima_stopped(context);
    int32_t row = order[i];
    if (*count == 0 || group->positions[order[*count - 1]] != group->positions[row]) {
      order[(*count)++] = row;
    } else if (group->values[order[*count - 1]] != group->values[row]) {
      group->values[order[*count - 1]] = TWO_VALUES;
    }
  }
  return status;
}

static sima_status write_ordered(const sima_group *group, const int32_t *order, int32_t count,
                                 sima_text *text) {
  char filler[SIMA_SLACK] = "";
  size_t filler_size = (size_t)(put_value(filler, group->has_length ? 0 : NULL_VALUE) - filler);
  size_t closing_size = group->lost_position ? strlen(NO_POSITION) : 0;
  uint64_t size = 1 + (uint64_t)(group->length - count) * filler_size + closing_size;
  for (int32_t i = 0; i < count; i++) size += value_size(group->values[order[i]]);
  sima_status status = sima_new_text(group->context, size > 1 ? size : strlen("[]"), text);
  if (status != SIMA_OK) return status;

  char *out = text->bytes + 1;
  for (int32_t position = 1, i = 0; position <= group->length; position++) {
    if (sima_stops_at(group->context, position)) return sima_stopped(group->context);
    if (i < count && group->positions[order[i]] == (uint32_t)position) {
      out = put_value(out, group->values[order[i++]]);
    } else {
      out = (char *)memcpy(out, filler, sizeof "null") + filler_size;
    }
  }
  memcpy(out, NO_POSITION, closing_size);
  sima_put_brackets(text);
  return SIMA_OK;
}

sima_status sima_group_write(sima_group *group, sima_text *text) {
  if (sima_must_stop(group->context)) return sima_stopped(group->context);
  int32_t count = 0;
  int32_t *order = sima_new_entries(group->context, group->count);
  sima_status status = order ? order_rows(group, order, &count) : SIMA_NO_MEMORY;
  if (status == SIMA_OK) status = write_ordered(group, order, count, text);
  sima_free(group->context, order);
  return status;
}

void sima_group_close(sima_group *group) {
  if (!group) return;
  sima_free(group->context, group->positions);
  sima_free(group->context, group->values);
  sima_free(group->context, group);
}
