#include "published.h"

#include "array.h"
#include "borders.h"
#include "components.h"
#include "validity.h"
#include "word.h"

// Each letter shortens the border until one leaves it as it was, and that one repeats for ever. So
// the word is settled within twice the head and two letters more.
void sima_finish_word(sima_word *word, const int32_t *borders, int32_t head) {
  uint8_t *letters = word->letters;
  int32_t border = borders[head];
  int32_t stored = head;
  if (head == 0 && word->length > 0) letters[stored++] = 0;
  for (int32_t before = -1; stored < word->length && border != before; stored++) {
    before = border;
    letters[stored] = sima_published_letter(letters, border);
    border = sima_next_border(letters, borders, border, letters[stored]);
  }
  word->stored = stored;
}

// Gives each component its letter, and computes the borders of the result.
static void choose_letters(const int32_t *first, int32_t head, uint8_t *letters, int32_t *borders) {
  if (head == 0) return;
  letters[0] = 0;
  int32_t border = borders[1] = 0;
  for (int32_t i = 2; i <= head; i++) {
    uint8_t letter = first[i] == i ? sima_published_letter(letters, border) : letters[first[i] - 1];
    letters[i - 1] = letter;
    borders[i] = border = sima_next_border(letters, borders, border, letter);
  }
}

sima_status sima_try_published(sima_context *context, const sima_array *minimal, sima_word *word,
                               sima_attempt *attempt) {
  int32_t head = minimal->stored;
  *attempt = (sima_attempt){0};
  sima_status status =
      sima_new_word(context, sima_doubled(head + 1, minimal->length), minimal->length, word);
  if (status != SIMA_OK) return status;

  sima_checker work = {0};
  status = sima_checker_open(context, head, &work);
  int32_t *first = work.scratch;
  int32_t *borders = work.covers;
  int32_t components = status == SIMA_OK ? sima_find_components(minimal->entries, head, first) : -1;
  if (components >= 0) {
    choose_letters(first, head, word->letters, borders);
    sima_finish_word(word, borders, head);
    sima_borders_to_covers(borders, head, SIMA_MINIMAL, work.scratch);
    attempt->right = sima_agreement(minimal->entries, work.covers, head) == head;
    attempt->components = components + (minimal->length - head);
    word->letter_count = sima_min(attempt->components, 2);
  }
  sima_checker_close(context, &work);
  return status;
}

sima_status sima_infer_published(sima_context *context, sima_array *covers, sima_word *word) {
  sima_attempt attempt;
  sima_status status = sima_normalise(context, covers);
  return status == SIMA_OK ? sima_try_published(context, covers, word, &attempt) : status;
}
