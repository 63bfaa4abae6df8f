#include "datasets/json_shape.h"

#include "datasets/array_signs.h"
#include "text/scanner.h"

// ---- Whether it is JSON ----

// So much of the text shows what it is.
#define TELLING_SIZE 4096

static const char json_spaces[] = " \t\n";

// PostgreSQL writes arrays as {}, {0,1} and {"0","1"}.
static bool starts_with_key(sima_scanner text) {
  if (!sima_scan_byte(&text, '"')) return false;
  while (text.at < text.end && *text.at != '"')
    text.at += 1 + (*text.at == '\\' && text.end - text.at > 1);
  sima_scan_byte(&text, '"');
  sima_skip_any_of(&text, json_spaces);
  return !sima_scan_one_of(&text, ",}");
}

static sima_status detect_list(sima_json *json, int inside, sima_json_sign *sign) {
  sima_bytes text;
  sima_status status = sima_json_look(json, TELLING_SIZE, &text);
  if (status != SIMA_OK) return status;
  const char *line_end =
      memchr(text.data, '\n', text.size < TELLING_SIZE ? text.size : TELLING_SIZE);
  bool is_spread =
      line_end && !memchr(text.data, ']', (size_t)(line_end - (const char *)text.data));
  if (inside == '[' || inside == '{') {
    *sign = SIMA_PLAINLY_JSON;
  } else if (is_spread && sima_is_one_of((uint8_t)inside, "0123456789-\"")) {
    *sign = SIMA_SPREAD_LIST;
  }
  return SIMA_OK;
}

static sima_status detect_first_value(sima_json *json, sima_json_sign *sign) {
  for (;;) {
    int byte;
    int inside;
    sima_status status = sima_json_peek(json, &byte);
    if (status != SIMA_OK || (byte != '[' && byte != '{')) return status;
    status = sima_json_peek_inside(json, &inside);
    if (status != SIMA_OK) return status;
    if (byte == '[') return detect_list(json, inside, sign);
    sima_json_enter(json);
    sima_bytes text;
    status = sima_json_peek(json, &inside);
    if (status == SIMA_OK) status = sima_json_look(json, TELLING_SIZE, &text);
    if (status != SIMA_OK) return status;
    if (starts_with_key(sima_scanner_over(text))) *sign = SIMA_PLAINLY_JSON;
    if (inside != '}') return SIMA_OK;
    json->cursor.at++;  // an empty object says nothing yet
    status = sima_json_peek(json, &byte);
    if (status != SIMA_OK || byte != '{') return status;
  }
}

// What is no comment of JSON may be one of another format, whose reader will meet any other fault.
sima_status sima_detect_json(sima_json *json, sima_json_sign *sign) {
  *sign = SIMA_NOT_JSON;
  sima_status status = detect_first_value(json, sign);
  return status == SIMA_UNREADABLE ? SIMA_OK : status;
}

// ---- The shape of one object ----

// What a member's value is, as a bit of a set.
enum {
  A_SCALAR = 1,
  AN_ARRAY = 2,
  SOME_ARRAYS = 4,
  SOME_OBJECTS = 8,
  AN_OBJECT = 16,
  OTHER_VALUES = 32
};

// The keys that are examined for the names of columns, in the objects inside the top one.
#define EXAMINED_KEYS 10000

typedef struct object_survey {
  const sima_choices *choices;
  unsigned values;          // of all the members
  unsigned sure, possible;  // of those whose keys surely, or possibly, name arrays
  unsigned outer, inner;    // how well the keys name columns, at the top and one level down
  int64_t members, inner_keys;
  int64_t list;  // the last member that is a list of objects
  sima_name_list lists, others;
  bool has_columns_key, has_data_key;
} object_survey;

// Greater for a set of keys that is more like a header.
static unsigned naming_bit(sima_role role) {
  return sima_is_surely_array(role) ? 4 : sima_may_be_array(role) ? 2 : sima_is_surely_string(role);
}

static bool is_whole_array(sima_json_value value) {
  return value.type == SIMA_JSON_LIST ||
         (value.type == SIMA_JSON_TEXT && sima_is_like_a_list(value.text));
}

static bool is_entry(sima_json_value value) {
  sima_scanner text = sima_scanner_over(value.text);
  if (!sima_at_digit(&text)) return false;
  sima_scan_digits(&text);
  return text.at == text.end || (sima_scan_text(&text, ".0") && text.at == text.end);
}

static sima_status survey_members(sima_json *json, object_survey *survey, unsigned *sort) {
  sima_json_level level = sima_json_enter(json);
  unsigned types = 0;
  bool has_array = false;
  int64_t lead = 0;  // of the entries over the other members
  sima_status status;
  for (int byte; (status = sima_json_next(json, &level, &byte)) == SIMA_OK;) {
    if (level.closer == '}' && survey->inner_keys++ < EXAMINED_KEYS) {
      survey->inner |= naming_bit(sima_role_of(sima_buffer_bytes(&json->key), survey->choices));
    }
    sima_json_value value;
    status = sima_json_read(json, &value);
    if (status != SIMA_OK) return status;
    types |= 1U << value.type;
    has_array = has_array || is_whole_array(value);
    lead += is_entry(value) ? 1 : -(value.type != SIMA_JSON_NULL);
  }
  types &= ~(1U << SIMA_JSON_NULL);
  has_array &= !(types & ~(1U << SIMA_JSON_LIST | 1U << SIMA_JSON_TEXT));
  bool has_objects = types & 1U << SIMA_JSON_OBJECT;
  *sort = level.closer == '}' ? AN_OBJECT
          : has_objects       ? SOME_OBJECTS
          : has_array         ? SOME_ARRAYS
          : lead >= 0         ? AN_ARRAY
                              : OTHER_VALUES;
  return status == SIMA_DONE ? SIMA_OK : status;
}

static sima_status survey_member(sima_json *json, int byte, object_survey *survey) {
  sima_bytes key = sima_buffer_bytes(&json->key);
  sima_role role = sima_role_of(key, survey->choices);
  survey->outer |= naming_bit(role);
  survey->has_columns_key |= sima_is_text(key, "columns");
  survey->has_data_key |= sima_is_text(key, "data");
  survey->members++;
  unsigned sort = A_SCALAR;
  sima_json_value value;
  if (byte != '[') sima_list_name(&survey->others, key);
  bool is_nested = byte == '[' || byte == '{';
  sima_status status =
      is_nested ? survey_members(json, survey, &sort) : sima_json_read(json, &value);
  if (status != SIMA_OK) return status;
  if (!is_nested && is_whole_array(value)) sort = AN_ARRAY;
  if (byte == '[') sima_list_name(sort == SOME_OBJECTS ? &survey->lists : &survey->others, key);
  if (sort == SOME_OBJECTS) survey->list = survey->members;
  survey->values |= sort;
  if (sima_may_be_array(role))
    *(sima_is_surely_array(role) ? &survey->sure : &survey->possible) |= sort;
  return SIMA_OK;
}

// A name that surely says "array" decides. A name such as z may be that of scores, so it gives way.
static sima_json_layout choose_layout(const object_survey *survey) {
  bool has_scalar = survey->values & A_SCALAR;
  if (survey->sure & (A_SCALAR | AN_ARRAY | OTHER_VALUES)) return SIMA_JSON_SEQUENCE;
  if (survey->values == AN_OBJECT)
    return survey->inner > survey->outer ? SIMA_JSON_KEYED : SIMA_JSON_COLUMNS;
  if (survey->sure & (SOME_ARRAYS | AN_OBJECT)) return SIMA_JSON_COLUMNS;
  if ((survey->possible & AN_ARRAY) && (has_scalar || !(survey->possible & SOME_ARRAYS))) {
    return SIMA_JSON_SEQUENCE;
  }
  if (survey->possible & SOME_ARRAYS) return SIMA_JSON_COLUMNS;
  if (survey->values & SOME_OBJECTS) return SIMA_JSON_WRAPPER;
  bool has_columns =
      (survey->possible & AN_OBJECT) || (!has_scalar && (survey->values & SOME_ARRAYS));
  return has_columns ? SIMA_JSON_COLUMNS : SIMA_JSON_SEQUENCE;
}

sima_status sima_find_json_shape(sima_json *json, const sima_choices *choices,
                                 sima_json_shape *shape) {
  sima_context *context = json->decoder.context;
  int byte;
  sima_status status = sima_json_peek(json, &byte);
  if (status != SIMA_OK || byte != '{') return status;
  object_survey survey = {.choices = choices};
  sima_json_level level = sima_json_enter(json);
  while (status == SIMA_OK && (status = sima_json_next(json, &level, &byte)) == SIMA_OK) {
    status = survey_member(json, byte, &survey);
  }
  if (status == SIMA_DONE) status = sima_json_peek(json, &byte);
  if (status != SIMA_OK || byte >= 0) return status;

  *shape = (sima_json_shape){choose_layout(&survey), survey.list, survey.others};
  if (shape->layout == SIMA_JSON_WRAPPER && survey.lists.count > 1) {
    return SIMA_FAIL(context, SIMA_UNREADABLE, 0,
                     "the JSON is an object with several lists of objects: %s; save each list as a "
                     "file of its own",
                     survey.lists.text);
  }
  if (shape->layout == SIMA_JSON_WRAPPER || survey.sure || survey.possible ||
      !survey.has_columns_key || !survey.has_data_key) {
    return SIMA_OK;
  }
  return SIMA_FAIL(context, SIMA_UNREADABLE, 0,
                   "the JSON keeps the names of its columns apart from its rows, as pandas does "
                   "with orient='split'; write each row as an object, as orient='records' does");
}

sima_status sima_refuse_list_of_cells(sima_context *context, sima_json_value row) {
  sima_json_level level;
  sima_json_cursor cursor = sima_inside_json(row, &level);
  sima_json_value cell;
  while (!row.is_plain && sima_scan_json_joint(&cursor, &level, &cell) && !level.has_ended &&
         sima_scan_json_value(&cursor, &cell)) {
    if (!is_whole_array(cell)) continue;
    return SIMA_FAIL(context, SIMA_UNREADABLE, 0,
                     "the JSON has lists of cells with no names, as pandas writes with "
                     "orient='values'; write each row as an object, as orient='records' does");
  }
  return SIMA_OK;
}

sima_cell sima_cell_in_column(sima_json_value value, sima_role role, char **room) {
  if (value.type != SIMA_JSON_LIST || (value.is_plain && sima_may_be_array(role))) {
    return sima_cell_of_json(value, room);
  }
  sima_json_level level;
  sima_json_cursor cursor = sima_inside_json(value, &level);
  sima_json_value only;
  sima_json_value unused;
  bool is_boxed = sima_scan_json_joint(&cursor, &level, &unused) && !level.has_ended &&
                  sima_scan_json_value(&cursor, &only) && only.type < SIMA_JSON_LIST &&
                  sima_scan_json_joint(&cursor, &level, &unused) && level.has_ended;
  if (is_boxed && sima_may_be_array(role)) {
    is_boxed = only.type == SIMA_JSON_TEXT && (is_whole_array(only) || role == SIMA_KIND_NAME);
  }
  return sima_cell_of_json(is_boxed ? only : value, room);
}
