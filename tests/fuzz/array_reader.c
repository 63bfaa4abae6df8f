// Any bytes, as an array. What is read must be what the entry-by-entry scans see with no fast path,
// and must survive being written and read again.
#include "../native/naive.h"
#include "base/array.h"
#include "text/array_tokens.h"
#include "text/array_wrappers.h"
#include "text/file_encoding.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require_slow_reading(sima_context *context, sima_scanner text,
                                 const sima_array *array) {
  sima_scan_any_gap(&text, true);
  if (text.at < text.end && sima_closing_bracket(*text.at)) text.at++;
  for (int32_t i = 1; i <= array->length; i++) {
    int32_t entry = -1;
    sima_scan_any_gap(&text, false);
    REQUIRE(text.at < text.end && sima_scan_any_entry(context, &text, i, &entry) == SIMA_OK);
    REQUIRE(entry == sima_entry(array, i));
  }
  sima_scan_any_gap(&text, false);
  REQUIRE(text.at == text.end || sima_is_closing_bracket(*text.at));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  sima_context context = {0};
  sima_array array = {0};
  sima_array again = {0};
  sima_text json = {0};
  sima_status status = sima_read_array(&context, (sima_bytes){data, size}, &array);
  if (status == SIMA_OK) {
    sima_file_encoding encoding = sima_detect_encoding(data, size);
    sima_scanner text = {data + encoding.mark_size, data + size};
    sima_scanner inside = text;
    bool bare = !encoding.utf16 && !sima_unwrap(&inside) && !sima_has_r_labels(text);
    if (bare) require_slow_reading(&context, text, &array);
    REQUIRE(sima_write_array(&context, &array, &json) == SIMA_OK);
    REQUIRE(sima_read_array(&context, (sima_bytes){json.bytes, json.size}, &again) == SIMA_OK);
    REQUIRE(again.length == array.length && sima_first_difference(&array, &again) == 0);
  } else {
    REQUIRE(status == SIMA_UNREADABLE && context.position >= 1);
    REQUIRE(strlen(context.message) < sizeof context.message - 1);
    for (const char *at = context.message; *at; at++) REQUIRE((uint8_t)*at >= ' ');
  }
  sima_free(&context, array.entries);
  sima_free(&context, again.entries);
  sima_free(&context, json.bytes);
  int64_t offset = 0;
  sima_kind kind = size % 2 ? SIMA_COVER : SIMA_PARAMETERIZED;
  REQUIRE(sima_locate_fault(&(sima_context){0}, (sima_bytes){data, size}, kind, &offset) ==
          SIMA_OK);
  REQUIRE(offset >= 0 && (size_t)offset <= size);
  return 0;
}
