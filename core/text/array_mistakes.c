#include "text/array_mistakes.h"

#include <inttypes.h>

#include "base/context.h"
#include "text/foreign_format.h"

// Whether the bytes are an array in SQLite's binary JSON: a header that gives the size of the rest,
// and then nothing, or the header of a short number.
static bool is_jsonb_array(const uint8_t *bytes, size_t size) {
  if ((bytes[0] & 0x0F) != 0x0B) return false;
  uint64_t payload = bytes[0] >> 4;
  size_t header = payload < 12 ? 1 : 1 + ((size_t)1 << (payload - 12));
  if (header > size) return false;
  if (header > 1) payload = 0;
  for (size_t i = 1; i < header; i++) payload = payload << 8 | bytes[i];
  return payload == size - header &&
         (payload == 0 || bytes[header] < ' ' || bytes[header] == 0x23 || bytes[header] == 0x35);
}

// Small numbers in binary are mostly control characters, which text seldom has.
static bool is_binary(sima_scanner text) {
  enum { SAMPLE = 64 };
  size_t size = sima_unread(text).size < SAMPLE ? sima_unread(text).size : SAMPLE;
  size_t controls = 0;
  for (size_t i = 0; i < size; i++) {
    controls += text.at[i] < ' ' && !sima_is_one_of(text.at[i], "\t\r\n");
  }
  return 2 * controls > size;
}

// Whether the first lines are pairs whose first numbers go up by one, as in an OEIS b-file or a
// pandas series. Two lines are too few to tell.
static bool counts_its_lines(sima_scanner text) {
  enum { TELLING_LINES = 3 };
  int64_t previous = 0;
  for (int lines = 0; lines < TELLING_LINES; lines++) {
    sima_skip_any_of(&text, " \t\r\n");
    while (sima_scan_byte(&text, '#')) {
      while (text.at < text.end && !sima_ends_line(*text.at)) text.at++;
      sima_skip_any_of(&text, " \t\r\n");
    }
    if (!sima_at_digit(&text)) return false;
    int64_t count = sima_scan_digits(&text);
    if (lines > 0 && count != previous + 1) return false;
    previous = count;
    sima_skip_any_of(&text, " \t,;|");
    if (!sima_at_digit(&text)) return false;
    sima_scan_digits(&text);
    sima_skip_blanks(&text);
    if (text.at < text.end && !sima_ends_line(*text.at)) return false;
  }
  return true;
}

static bool mentions(sima_scanner text, const char *phrase) {
  for (; (text.at = memchr(text.at, phrase[0], sima_unread(text).size)) != NULL; text.at++) {
    if (sima_scan_text(&text, phrase)) return true;
  }
  return false;
}

// numpy, pandas, Julia, Node and R each leave out the middle or the end of a long array.
static bool was_cut_short(sima_scanner text) {
  return mentions(text, "...") || mentions(text, "\xE2\x80\xA6") ||
         mentions(text, "\xE2\x8B\xAE") || mentions(text, "[ reached ");
}

void sima_name_mistake(sima_context *context, sima_bytes content, sima_scanner text) {
  const char *format = sima_foreign_format(content.data, content.size, false);
  if (is_jsonb_array(content.data, content.size)) {
    sima_describe_fault(context, 1, "entry 1 cannot be read: this is JSONB; pass json(x)");
  } else if (format) {
    sima_describe_fault(context, 1, "entry 1 cannot be read: this appears to be %s", format);
  } else if (mentions(text, "\"$number")) {
    sima_describe_fault(context, 1, "entry 1 cannot be read: this appears to be %s",
                        sima_extended_json);
  } else if (is_binary(text)) {
    sima_describe_fault(context, 1,
                        "entry 1 cannot be read: this is binary, not text; pass the entries as "
                        "text, as sqlite_sima.array_text does in Python");
  } else if (context->position > 1 && was_cut_short(text)) {
    int32_t position = context->position;
    sima_describe_fault(context, position,
                        "entry %" PRId32
                        " cannot be read: the array was cut short when it was printed; write it "
                        "out in full",
                        position);
  } else if (counts_its_lines(text)) {
    sima_describe_fault(context, 1,
                        "entry 1 is not an entry: the first column counts the lines; remove it, or "
                        "load the two columns and use sima_group_array");
  }
}
