#include "published.h"

#include <string.h>

#include "borders.h"
#include "components.h"
#include "covers.h"
#include "validity.h"
#include "word.h"

// Each letter shortens the border until one leaves it as it was, and that one repeats for ever. So
// the word is settled within twice the head and two letters more.
void sima_finish_word(sima_word *word, const int32_t *borders, int32_t head) {
  uint8_t *letters = word->letters;
  int32_t length = word->length;
  int32_t border = borders[head];
  int32_t stored = sima_max(head, length > 0);
  for (int32_t before = -1; stored < length && border != before; stored++) {
    before = border;
    letters[stored] = sima_published_letter(letters, border);
    border = sima_next_border(letters, borders, border, letters[stored]);
  }
  word->stored = stored;
  // Only a string of one letter has a border that is one short of it.
  word->letter_count = sima_max(word->letter_count, length == 0 ? 0 : border == length - 1 ? 1 : 2);
}

// Chooses the letter at a position after the first, and returns the new border. `borders` holds the
// sources from that position on; a source that is the longest border simply stays.
static inline ptrdiff_t add_letter(ptrdiff_t position, ptrdiff_t border, int32_t *borders,
                                   uint8_t *letters) {
  ptrdiff_t source = borders[position];
  if (source == border + 1) {
    letters[position - 1] = letters[border];
    return source;
  }
  uint8_t letter = source ? letters[source - 1] : sima_published_letter(letters, (int32_t)border);
  letters[position - 1] = letter;
  return borders[position] = sima_next_border(letters, borders, (int32_t)border, letter);
}

// Letters are copied this many at a time where they can be. A head that is shorter still is checked
// as its letters are chosen, which saves a pass.
#define LETTER_BLOCK SIMA_TUNED(2048, 12)

static void choose_letters(int32_t head, int32_t *borders, uint8_t *letters) {
  sima_string string = {.letters = letters, .width = 1, .length = head};
  for (int32_t chosen = 1; chosen < head;) {
    int32_t count = sima_min(LETTER_BLOCK, head - chosen);
    ptrdiff_t border = borders[chosen];
    int32_t source = borders[chosen + count];
    if (source >= count && source <= chosen) {
      memcpy(letters + chosen, letters + source - count, (size_t)count);
      if (source != border + count) sima_fill_borders(&string, borders, chosen, chosen + count);
    } else {
      for (ptrdiff_t i = chosen + 1; i <= chosen + count; i++) {
        border = add_letter(i, border, borders, letters);
      }
    }
    chosen += count;
  }
}

// The check is that of sima_fill_minimal, with the answer known beforehand.
static bool choose_and_check(const int32_t *minimal, int32_t head, int32_t *borders, int32_t *reach,
                             uint8_t *letters) {
  ptrdiff_t border = 0;
  if (head > 0) reach[1] = 1;
  for (ptrdiff_t i = 2; i <= head; i++) {
    border = add_letter(i, border, borders, letters);
    ptrdiff_t entry = minimal[i];
    ptrdiff_t cover = sima_shortest_cover(minimal, (int32_t)border);
    if (entry == 0) {
      if (sima_reaches(reach, cover, i)) return false;
      reach[i] = (int32_t)i;
    } else {
      if (entry != cover || !sima_reaches(reach, entry, i)) return false;
      reach[entry] = (int32_t)i;
    }
  }
  return true;
}

static bool apply_rule(const int32_t *covers, int32_t head, sima_kind kind,
                       const sima_checker *work, sima_word *word) {
  int32_t *borders = work->borders;
  if (!sima_find_sources(covers, head, borders)) return false;
  if (head < LETTER_BLOCK && kind == SIMA_MINIMAL) {
    if (!choose_and_check(covers, head, borders, work->scratch, word->letters)) return false;
    sima_finish_word(word, borders, head);
    return true;
  }
  choose_letters(head, borders, word->letters);
  sima_finish_word(word, borders, head);
  return sima_cover_agreement(covers, head, borders, head, kind, work->scratch) == head;
}

sima_status sima_start_word(sima_context *context, const sima_array *covers, sima_word *word) {
  int32_t room = sima_doubled(covers->stored + 1, covers->length);
  sima_status status = sima_new_word(context, room, covers->length, word);
  if (status == SIMA_OK) word->letters[0] = 0;
  return status;
}

sima_status sima_try_published(sima_context *context, const sima_array *covers, sima_kind kind,
                               sima_word *word) {
  sima_checker work = {0};
  sima_status status = sima_checker_open(context, covers->stored, &work);
  if (status == SIMA_OK && !apply_rule(covers->entries, covers->stored, kind, &work, word)) {
    status = SIMA_DONE;
  }
  sima_checker_close(context, &work);
  return status;
}

sima_status sima_infer_published(sima_context *context, sima_array *covers, sima_word *word) {
  sima_status status = sima_normalise(context, covers);
  if (status == SIMA_OK) status = sima_start_word(context, covers, word);
  if (status != SIMA_OK) return status;
  int32_t *borders = sima_new_entries(context, covers->stored);
  if (!borders) return SIMA_NO_MEMORY;
  sima_find_sources(covers->entries, covers->stored, borders);
  choose_letters(covers->stored, borders, word->letters);
  sima_finish_word(word, borders, covers->stored);
  sima_free(context, borders);
  return SIMA_OK;
}
