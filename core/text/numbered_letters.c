#include "text/numbered_letters.h"

#include <inttypes.h>

#include "base/buffer.h"
#include "base/polling.h"
#include "text/alphabet.h"
#include "text/quote.h"
#include "text/spelling.h"
#include "text/utf8.h"

// The default letters without A to Z, which would sort before a to z.
#define RISING_LETTERS (SIMA_DEFAULT_LETTERS - 26)

static uint32_t rising_letter(int32_t letter) {
  return sima_default_letter(letter < 26 ? letter : letter + 26);
}

static sima_character letter_at(sima_bytes alphabet, sima_encoding encoding, size_t at) {
  const uint8_t *bytes = alphabet.data;
  return encoding == SIMA_UTF8 ? sima_decode_utf8(bytes + at, bytes + alphabet.size)
                               : (sima_character){bytes[at], 1};
}

int32_t sima_alphabet_size(const sima_bytes *alphabet, sima_encoding encoding) {
  if (!alphabet) return RISING_LETTERS;
  int32_t count = 0;
  // Past the number of characters, some letter is repeated.
  for (size_t at = 0; at < alphabet->size && count < (int32_t)SIMA_STRAY_BYTE; count++) {
    at += letter_at(*alphabet, encoding, at).size;
  }
  return count;
}

static sima_status take_default_letters(sima_context *context, const sima_numbered_letters *string,
                                        uint32_t *codes) {
  if (string->count > RISING_LETTERS) {
    return SIMA_FAIL(context, SIMA_REFUSED, 0,
                     "%s %" PRId32 " letters, but Unicode has only %d to give",
                     sima_letters_claim(string->fewer_may_do), string->count, RISING_LETTERS);
  }
  for (int32_t letter = 0; letter < string->count; letter++) codes[letter] = rising_letter(letter);
  return SIMA_OK;
}

// Checks the whole alphabet, and keeps as many of its letters as the string has. Letters that need
// not rise have passed sima_check_alphabet.
static sima_status take_given_letters(sima_context *context, sima_bytes alphabet,
                                      sima_encoding encoding, const sima_numbered_letters *string,
                                      uint32_t *codes) {
  int32_t needed = string->count;
  const uint8_t *bytes = alphabet.data;
  int32_t count = 0;
  uint32_t least = 0;
  for (size_t at = 0; at < alphabet.size; count++) {
    sima_character letter = letter_at(alphabet, encoding, at);
    if (letter.code < least || letter.code >= SIMA_STRAY_BYTE) {
      return SIMA_FAIL(context, SIMA_REFUSED, 0,
                       needed == 0 ? "letter %" PRId32 ", %s, is %s"
                                   : "letter %" PRId32 ", %s, is %s; the array needs %" PRId32
                                     " letter%s in rising order",
                       count + 1, sima_quote_bytes((sima_bytes){bytes + at, letter.size}).text,
                       letter.code < least ? "not above the one before it" : "not UTF-8", needed,
                       needed == 1 ? "" : "s");
    }
    if (count < needed) codes[count] = letter.code;
    if (string->must_rise) least = letter.code + 1;
    at += letter.size;
  }
  return count >= needed ? SIMA_OK
                         : sima_refuse_too_few(context, needed, string->fewer_may_do, count);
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

sima_status sima_spell_numbers(sima_context *context, const sima_numbered_letters *string,
                               const sima_bytes *alphabet, sima_encoding encoding,
                               sima_text *text) {
  uint32_t *codes = sima_resize(context, NULL, (size_t)string->count, sizeof *codes);
  sima_status status = codes ? SIMA_OK : SIMA_NO_MEMORY;
  if (status == SIMA_OK && alphabet && !string->must_rise)
    status = sima_check_alphabet(context, *alphabet, encoding, 0);
  if (status == SIMA_OK) {
    status = alphabet ? take_given_letters(context, *alphabet, encoding, string, codes)
                      : take_default_letters(context, string, codes);
  }
  if (status == SIMA_OK) {
    status = spell_numbers(context, string->numbers, string->length, codes,
                           alphabet ? encoding : SIMA_UTF8, text);
  }
  sima_free(context, codes);
  return status;
}
