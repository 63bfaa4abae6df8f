// sima_group_array(position, value [, length]): the array of one row for each entry.
#include <inttypes.h>

#include "base/context.h"
#include "calls/arguments.h"
#include "catalog.h"

typedef struct grouping_state {
  sima_group *group;
  int64_t length;  // if it is given
  bool is_null;    // some length was NULL, or a row was refused
} grouping_state;

static sima_status check_length(sima_call *call, grouping_state *state) {
  int64_t length = 0;
  sima_status status = sima_argument_integer(call, 2, "the length", &length);
  if (status != SIMA_OK) return status;
  if (!state->group) state->length = length;
  if (length == state->length) return SIMA_OK;
  return SIMA_FAIL(&call->core, SIMA_REFUSED, 0,
                   "the length is %" PRId64 " in one row of a group and %" PRId64 " in another",
                   state->length, length);
}

static sima_status grouping_add_row(sima_call *call, void *opaque) {
  grouping_state *state = opaque;
  bool has_length = call->count > 2;
  state->is_null |= has_length && call->types[2] == SQLITE_NULL;
  if (state->is_null) return SIMA_OK;

  sima_number position;
  sima_number value;
  sima_status status = has_length ? check_length(call, state) : SIMA_OK;
  if (status == SIMA_OK && !state->group) {
    status = sima_group_open(&call->core, has_length ? &state->length : NULL, &state->group);
  }
  if (status == SIMA_OK) status = sima_argument_number(call, 0, &position);
  if (status == SIMA_OK) status = sima_argument_number(call, 1, &value);
  if (status == SIMA_OK) status = sima_group_add(state->group, position, value);
  state->is_null = status != SIMA_OK;
  return status;
}

static sima_status grouping_finish(sima_call *call, void *opaque) {
  grouping_state *state = opaque;
  sima_text text = {0};
  sima_status status = SIMA_OK;
  if (state->group && !state->is_null) {
    status = sima_result_json(call, sima_group_write(state->group, &text), &text);
  }
  sima_group_close(state->group);
  return status;
}

const sima_aggregate sima_sql_group_array = {sizeof(grouping_state), grouping_add_row,
                                             grouping_finish};
