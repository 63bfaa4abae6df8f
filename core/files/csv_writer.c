#include "files/csv_writer.h"

#include "text/quote.h"
#include "text/scanner.h"
#include "text/utf8.h"

// What a cell's bytes call for. With no branch, the loop is vectorised.
enum { NEEDS_QUOTES = 1, NEEDS_CARE = 2 };
static int needs_of(sima_bytes text) {
  const uint8_t *bytes = text.data;
  uint8_t commas = 0;
  uint8_t others = 0;
  for (size_t i = 0; i < text.size; i++) {
    commas |= (bytes[i] == ',') | (bytes[i] == ';');
    others |= (bytes[i] < ' ') | (bytes[i] > '~') | (bytes[i] == '"');
  }
  return (commas ? NEEDS_QUOTES : 0) | (others ? NEEDS_CARE : 0);
}

static void append_with_care(sima_buffer *out, sima_bytes text) {
  for (sima_scanner rest = sima_scanner_over(text); rest.at < rest.end;) {
    sima_character character = sima_decode_utf8(rest.at, rest.end);
    uint32_t code = character.code;
    if (code == '"') sima_append_text(out, "\"");
    if ((sima_is_control(code) && code != '\t' && code != '\n') || code >= SIMA_STRAY_BYTE) {
      sima_append_shown(out, (sima_bytes){rest.at, character.size});
    } else {
      sima_append(out, rest.at, character.size);
    }
    rest.at += character.size;
  }
}

bool sima_is_plain_cell(sima_bytes text) {
  return !(needs_of(text) & NEEDS_CARE);
}

void sima_append_cell(sima_buffer *out, sima_bytes text, bool must_quote, char end) {
  if (text.size > 0) {
    const uint8_t *bytes = text.data;
    int needs = needs_of(text);
    bool is_formula = sima_is_one_of(bytes[0], SIMA_FORMULA_MARKS);
    bool quoted = must_quote || needs || is_formula || sima_is_one_of(bytes[0], " #N\\") ||
                  bytes[text.size - 1] == ' ';
    if (quoted) sima_append_text(out, is_formula ? "\"'" : "\"");
    if (needs & NEEDS_CARE) {
      append_with_care(out, text);
    } else {
      sima_append(out, bytes, text.size);
    }
    if (quoted) sima_append_text(out, "\"");
  }
  sima_append(out, &end, 1);
}
