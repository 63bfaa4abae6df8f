#include "arguments.h"

#include <string.h>

#include "context.h"
#include "text/ascii.h"
#include "text/quote.h"

sima_encoding sima_argument_encoding(const sima_call *call, int index) {
  return sqlite3_value_type(call->arguments[index]) == SQLITE_BLOB ? SIMA_BYTES : SIMA_UTF8;
}

// Asking for text makes SQLite copy a whole value to put a NUL after it. The core needs none, so
// text that is known to be UTF-8 already is asked for as bytes. That marks the value as a BLOB too,
// so it must not be one that goes back to SQL.
static bool is_utf8_text(sqlite3_value *value, int type) {
#if SQLITE_VERSION_NUMBER >= 3040000
  return type == SQLITE_TEXT && sqlite3_libversion_number() >= 3040000 &&
         sqlite3_value_encoding(value) == SQLITE_UTF8;
#else
  (void)value, (void)type;
  return false;
#endif
}

sima_status sima_argument_bytes(sima_call *call, int index, sima_bytes *bytes) {
  sqlite3_value *value = call->arguments[index];
  int type = sqlite3_value_type(value);
  if (type == SQLITE_BLOB || (!call->returns_arguments && is_utf8_text(value, type))) {
    // The size comes first: an empty value has no pointer, and neither has a failure.
    bytes->size = (size_t)sqlite3_value_bytes(value);
    bytes->data = bytes->size ? sqlite3_value_blob(value) : "";
  } else {
    bytes->data = sqlite3_value_text(value);
    bytes->size = (size_t)sqlite3_value_bytes(value);
  }
  return bytes->data ? SIMA_OK : SIMA_NO_MEMORY;
}

sima_status sima_argument_string(sima_call *call, int index, sima_string *string) {
  sima_encoding encoding = sima_argument_encoding(call, index);
  sima_bytes bytes;
  sima_status status = sima_argument_bytes(call, index, &bytes);
  return status == SIMA_OK ? sima_read_string(&call->core, bytes, encoding, string) : status;
}

sima_status sima_argument_array(sima_call *call, int index, sima_array *array) {
  sima_bytes bytes;
  sima_status status = sima_argument_bytes(call, index, &bytes);
  return status == SIMA_OK ? sima_read_array(&call->core, bytes, array) : status;
}

static sima_status refuse_argument(sima_call *call, sima_bytes given, const char *name,
                                   const char *expected) {
  return SIMA_FAIL(&call->core, SIMA_REFUSED, 0, "%s is %s, but must be %s", name,
                   sima_quote_bytes(given).text, expected);
}

// Whether text is digits, perhaps after a minus sign. sqlite3_value_numeric_type would say so, but
// in SQLite 3.53 it crashes on the copies that tables keep of their arguments.
static bool is_integer_text(sima_bytes text) {
  const uint8_t *digits = text.data;
  size_t start = text.size > 1 && digits[0] == '-';
  size_t end = start;
  while (end < text.size && sima_is_digit(digits[end])) end++;
  return end > start && end == text.size;
}

sima_status sima_argument_integer(sima_call *call, int index, const char *name, int64_t *integer) {
  sqlite3_value *value = call->arguments[index];
  int type = sqlite3_value_type(value);
  *integer = sqlite3_value_int64(value);
  if (type == SQLITE_INTEGER) return SIMA_OK;
  bool saturated = *integer == INT64_MAX || *integer == INT64_MIN;
  if (type == SQLITE_FLOAT && (saturated || sqlite3_value_double(value) == (double)*integer)) {
    return SIMA_OK;
  }
  sima_bytes text;
  sima_status status = sima_argument_bytes(call, index, &text);
  if (status != SIMA_OK || (type == SQLITE_TEXT && is_integer_text(text))) return status;
  return refuse_argument(call, text, name, "a whole number");
}

sima_status sima_argument_option(sima_call *call, int index, const sima_options *options,
                                 int *value) {
  if (index >= call->count) return SIMA_OK;
  sima_bytes given;
  sima_status status = sima_argument_bytes(call, index, &given);
  if (status != SIMA_OK) return status;
  for (int i = 0; options->choices[i].word; i++) {
    const char *word = options->choices[i].word;
    if (strlen(word) == given.size && sqlite3_strnicmp(word, given.data, (int)given.size) == 0) {
      *value = options->choices[i].value;
      return SIMA_OK;
    }
  }

  char expected[64] = "";
  for (int i = 0; options->choices[i].word; i++) {
    const char *joint = options->choices[i + 1].word ? ", " : " or ";
    size_t size = strlen(expected);
    sqlite3_snprintf((int)(sizeof expected - size), expected + size, "%s'%s'", i ? joint : "",
                     options->choices[i].word);
  }
  return refuse_argument(call, given, options->name, expected);
}
