#include "published.h"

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
  int32_t stored = head;
  if (head == 0 && length > 0) letters[stored++] = 0;
  for (int32_t before = -1; stored < length && border != before; stored++) {
    before = border;
    letters[stored] = sima_published_letter(letters, border);
    border = sima_next_border(letters, borders, border, letters[stored]);
  }
  word->stored = stored;
  // Only a string of one letter has a border that is one short of it.
  word->letter_count = sima_max(word->letter_count, length == 0 ? 0 : border == length - 1 ? 1 : 2);
}

// Chooses the letters of the head, and unless `reach` is NULL stops at the first entry that they
// get wrong. `borders` holds the sources at first; a source that is the longest border simply
// stays.
static inline bool choose_letters(const int32_t *minimal, int32_t head, int32_t *borders,
                                  int32_t *reach, sima_word *word) {
  uint8_t *letters = word->letters;
  ptrdiff_t border = 0;
  letters[0] = 0;
  if (reach && head > 0) reach[1] = 1;
  for (ptrdiff_t i = 2; i <= head; i++) {
    ptrdiff_t source = borders[i];
    if (source == border + 1) {
      letters[i - 1] = letters[border];
      border = source;
    } else {
      letters[i - 1] =
          source ? letters[source - 1] : sima_published_letter(letters, (int32_t)border);
      border = borders[i] = sima_next_border(letters, borders, (int32_t)border, letters[i - 1]);
    }
    if (reach && !sima_entry_agrees(minimal, i, border, reach)) return false;
  }
  return true;
}

// Makes the rule's word. Returns SIMA_DONE if it stops at a wrong entry.
static inline sima_status apply_rule(sima_context *context, const sima_array *minimal, bool checked,
                                     sima_word *word) {
  int32_t head = minimal->stored;
  int32_t length = minimal->length;
  sima_checker work = {0};
  sima_status status = sima_new_word(context, sima_doubled(head + 1, length), length, word);
  if (status == SIMA_OK) status = sima_checker_open(context, head, &work);
  if (status == SIMA_OK) {
    bool finished =
        sima_find_sources(minimal->entries, head, work.borders) &&
        choose_letters(minimal->entries, head, work.borders, checked ? work.scratch : NULL, word);
    if (finished) sima_finish_word(word, work.borders, head);
    status = finished ? SIMA_OK : SIMA_DONE;
  }
  sima_checker_close(context, &work);
  return status;
}

sima_status sima_try_published(sima_context *context, const sima_array *minimal, sima_word *word) {
  return apply_rule(context, minimal, true, word);
}

sima_status sima_infer_published(sima_context *context, sima_array *covers, sima_word *word) {
  sima_status status = sima_normalise(context, covers);
  return status == SIMA_OK ? apply_rule(context, covers, false, word) : status;
}
