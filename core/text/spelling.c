// From numbered letters to text.
#include "text/spelling.h"

#include <inttypes.h>
#include <string.h>

#include "base/buffer.h"
#include "base/word.h"
#include "text/alphabet.h"
#include "text/quote.h"
#include "text/utf8.h"

typedef struct glyph {
  char bytes[SIMA_MAX_UTF8];
  uint8_t size;
} glyph;

// A set of the codes that letters have. It grows to hold all of Unicode only when it must.
typedef struct code_set {
  uint8_t bytes_only[256 / 8];
  uint8_t *all;
} code_set;

// Adds a code. SIMA_REFUSED means that it was there already.
static sima_status add_code(sima_context *context, code_set *set, uint32_t code) {
  uint8_t *bits = set->bytes_only;
  if (code >= 256) {
    if (!set->all) set->all = sima_new(context, SIMA_STRAY_BYTE / 8);
    if (!set->all) return SIMA_NO_MEMORY;
    bits = set->all;
  }
  if (bits[code / 8] >> code % 8 & 1) return SIMA_REFUSED;
  bits[code / 8] |= (uint8_t)(1U << code % 8);
  return SIMA_OK;
}

sima_status sima_refuse_too_few(sima_context *context, int32_t needed, bool fewer_may_do,
                                int32_t given) {
  return SIMA_FAIL(context, SIMA_REFUSED, 0, "%s %" PRId32 " letter%s, but %" PRId32 " %s given",
                   sima_letters_claim(fewer_may_do), needed, needed == 1 ? "" : "s", given,
                   given == 1 ? "was" : "were");
}

// Checks the whole alphabet, and keeps the first `needed` of its letters.
static sima_status read_alphabet(sima_context *context, sima_bytes alphabet, sima_encoding encoding,
                                 int needed, bool fewer_may_do, glyph *glyphs) {
  const uint8_t *bytes = alphabet.data;
  code_set seen = {0};
  sima_status status = SIMA_OK;
  int count = 0;
  for (size_t at = 0; at < alphabet.size && status == SIMA_OK; count++) {
    sima_character letter = encoding == SIMA_UTF8
                                ? sima_decode_utf8(bytes + at, bytes + alphabet.size)
                                : (sima_character){bytes[at], 1};
    // Stray bytes could join into a character in the result, which would be another string.
    bool stray = letter.code >= SIMA_STRAY_BYTE;
    status = stray ? SIMA_REFUSED : add_code(context, &seen, letter.code);
    if (status == SIMA_REFUSED) {
      sima_quote quote = sima_quote_bytes((sima_bytes){bytes + at, letter.size});
      sima_describe_fault(
          context, 0,
          needed == 0 ? "letter %d, %s, is %s" : "letter %d, %s, is %s; %s %d distinct letter%s",
          count + 1, quote.text, stray ? "not UTF-8" : "repeated", sima_letters_claim(fewer_may_do),
          needed, needed == 1 ? "" : "s");
    } else if (count < needed) {
      memcpy(glyphs[count].bytes, bytes + at, letter.size);
      glyphs[count].size = (uint8_t)letter.size;
    }
    at += letter.size;
  }
  sima_free(context, seen.all);
  if (status != SIMA_OK || count >= needed) return status;
  return sima_refuse_too_few(context, needed, fewer_may_do, count);
}

sima_status sima_check_alphabet(sima_context *context, sima_bytes alphabet, sima_encoding encoding,
                                int needed) {
  glyph unused[SIMA_MAX_LETTERS];
  return read_alphabet(context, alphabet, encoding, needed, false, unused);
}

static sima_status spell_in_glyphs(sima_context *context, const sima_word *word,
                                   const glyph *glyphs, sima_text *text) {
  if (word->length == 0) return sima_new_text(context, 0, text);
  const uint8_t *letters = word->letters;
  int32_t stored = word->stored;
  glyph last = glyphs[letters[stored - 1]];
  uint64_t size = (uint64_t)(word->length - stored) * last.size;
  for (int32_t i = 0; i < stored; i++) size += glyphs[letters[i]].size;
  sima_status status = sima_new_text(context, size, text);
  if (status != SIMA_OK) return status;

  char *out = text->bytes;
  for (int32_t i = 0; i < stored; i++) {
    memcpy(out, glyphs[letters[i]].bytes, SIMA_MAX_UTF8);
    out += glyphs[letters[i]].size;
  }
  sima_repeat(out - last.size, last.size, text->bytes + size);
  text->bytes[size] = '\0';
  return SIMA_OK;
}

static sima_status spell_in_a_to_z(sima_context *context, const sima_word *word, sima_text *text) {
  sima_status status = sima_new_text(context, (uint64_t)word->length, text);
  if (status != SIMA_OK || word->length == 0) return status;
  const uint8_t *letters = word->letters;
  size_t stored = (size_t)word->stored;
  char *out = text->bytes;
  for (size_t i = 0; i < stored; i++) out[i] = (char)('a' + letters[i]);
  if (stored < text->size) memset(out + stored, out[stored - 1], text->size - stored);
  return SIMA_OK;
}

sima_status sima_spell_word(sima_context *context, const sima_word *word, bool fewer_may_do,
                            const sima_bytes *alphabet, sima_encoding encoding, sima_text *text) {
  if (!alphabet && word->letter_count <= 26) return spell_in_a_to_z(context, word, text);
  glyph glyphs[SIMA_MAX_LETTERS] = {0};
  for (int i = 0; i < word->letter_count; i++) {
    glyphs[i].size = (uint8_t)sima_encode_utf8(sima_default_letter(i), glyphs[i].bytes);
  }
  sima_status status = alphabet ? read_alphabet(context, *alphabet, encoding, word->letter_count,
                                                fewer_may_do, glyphs)
                                : SIMA_OK;
  return status == SIMA_OK ? spell_in_glyphs(context, word, glyphs, text) : status;
}

// A word does not say how it was found. But inference takes a second letter only where it must.
sima_status sima_spell(sima_context *context, const sima_word *word, const sima_bytes *alphabet,
                       sima_encoding encoding, sima_text *text) {
  return sima_spell_word(context, word, word->letter_count > 2, alphabet, encoding, text);
}
