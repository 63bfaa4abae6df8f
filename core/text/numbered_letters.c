#include "text/numbered_letters.h"

#include <inttypes.h>

#include "base/buffer.h"
#include "base/polling.h"
#include "text/alphabet.h"
#include "text/quote.h"
#include "text/utf8.h"

// The default letters without A to Z, which would sort before a to z.
#define RISING_LETTERS (SIMA_DEFAULT_LETTERS - 26)

static uint32_t rising_letter(int32_t letter) {
  return sima_default_letter(letter < 26 ? letter : letter + 26);
}

static sima_status take_default_letters(sima_context *context, int32_t needed, uint32_t *codes) {
  if (needed > RISING_LETTERS) {
    return SIMA_FAIL(context, SIMA_REFUSED, 0,
                     "the array needs %" PRId32 " letters, but Unicode has only %d to give", needed,
                     RISING_LETTERS);
  }
  for (int32_t letter = 0; letter < needed; letter++) codes[letter] = rising_letter(letter);
  return SIMA_OK;
}

// Checks the whole alphabet, and keeps the first `needed` of its letters.
static sima_status take_given_letters(sima_context *context, sima_bytes alphabet,
                                      sima_encoding encoding, const sima_numbered_letters *string,
                                      uint32_t *codes) {
  int32_t needed = string->count;
  const uint8_t *bytes = alphabet.data;
  int32_t count = 0;
  uint32_t least = 0;
  for (size_t at = 0; at < alphabet.size; count++) {
    sima_character letter = encoding == SIMA_UTF8
                                ? sima_decode_utf8(bytes + at, bytes + alphabet.size)
                                : (sima_character){bytes[at], 1};
    if (letter.code < least || letter.code >= SIMA_STRAY_BYTE) {
      return SIMA_FAIL(context, SIMA_REFUSED, 0,
                       "letter %" PRId32 ", %s, is %s; the array needs %" PRId32
                       " letter%s in rising order",
                       count + 1, sima_quote_bytes((sima_bytes){bytes + at, letter.size}).text,
                       letter.code < least ? "not above the one before it" : "not UTF-8", needed,
                       needed == 1 ? "" : "s");
    }
    if (count < needed) codes[count] = letter.code;
    if (string->must_rise) least = letter.code + 1;
    at += letter.size;
  }
  if (count >= needed) return SIMA_OK;
  return SIMA_FAIL(context, SIMA_REFUSED, 0,
                   "the array needs %" PRId32 " letter%s, but %" PRId32 " %s given", needed,
                   needed == 1 ? "" : "s", count, count == 1 ? "was" : "were");
}

static inline size_t put_code(uint32_t code, sima_encoding encoding, char *out) {
  if (encoding == SIMA_UTF8) return sima_encode_utf8(code, out);
  *out = (char)code;
  return 1;
}

static sima_status spell_numbers(sima_context *context, const int32_t *numbers, int32_t length,
                                 const uint32_t *codes, sima_encoding encoding, sima_text *text) {
  char unused[SIMA_MAX_UTF8];
  uint64_t size = 0;
  for (int32_t i = 0; i < length; i++) {
    if (sima_stops_at(context, i)) return sima_stopped(context);
    size += put_code(codes[numbers[i]], encoding, unused);
  }
  sima_status status = sima_new_text(context, size, text);
  char *out = text->bytes;
  for (int32_t i = 0; status == SIMA_OK && i < length; i++) {
    if (sima_stops_at(context, i)) return sima_stopped(context);
    out += put_code(codes[numbers[i]], encoding, out);
  }
  return status;
}

// sima_spell finds a repeated letter, even for a word that needs none.
static sima_status check_distinct(sima_context *context, sima_bytes alphabet,
                                  sima_encoding encoding) {
  sima_text unused = {0};
  sima_status status = sima_spell(context, &(sima_word){0}, &alphabet, encoding, &unused);
  sima_free(context, unused.bytes);
  return status;
}

sima_status sima_spell_numbers(sima_context *context, const sima_numbered_letters *string,
                               const sima_bytes *alphabet, sima_encoding encoding,
                               sima_text *text) {
  uint32_t *codes = sima_resize(context, NULL, (size_t)string->count, sizeof *codes);
  sima_status status = codes ? SIMA_OK : SIMA_NO_MEMORY;
  if (status == SIMA_OK && alphabet && !string->must_rise)
    status = check_distinct(context, *alphabet, encoding);
  if (status == SIMA_OK) {
    status = alphabet ? take_given_letters(context, *alphabet, encoding, string, codes)
                      : take_default_letters(context, string->count, codes);
  }
  if (status == SIMA_OK) {
    status = spell_numbers(context, string->numbers, string->length, codes,
                           alphabet ? encoding : SIMA_UTF8, text);
  }
  sima_free(context, codes);
  return status;
}
