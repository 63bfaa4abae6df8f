#include "inference/published_rule.h"

#include "base/word.h"
#include "covers/conversions.h"
#include "covers/from_borders.h"
#include "covers/lettering.h"
#include "inference/checked_rule.h"
#include "inference/published_step.h"

static void published_rule(sima_lettering string, int32_t chosen, int32_t wanted) {
  int32_t border = string.borders[chosen];
  for (ptrdiff_t i = chosen + 1; i <= wanted; i++) border = sima_published_step(string, i, border);
}

// Each letter shortens the border until one leaves it as it was, and that one repeats for ever. So
// with a head of h letters, no more than 2h + 2 need be stored.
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

sima_status sima_start_word(sima_context *context, const sima_array *covers, sima_word *word) {
  int32_t room = sima_doubled(covers->stored + 1, covers->length);
  sima_status status = sima_new_word(context, room, covers->length, word);
  if (status == SIMA_OK) word->letters[0] = 0;
  return status;
}

// Gives a started word all its letters, or SIMA_INVALID if an entry is out of range.
static sima_status apply_rule(sima_context *context, const sima_array *covers, int32_t *borders,
                              sima_word *word) {
  sima_lettering string = {word->letters, borders};
  sima_status status =
      sima_letter_by_rule(context, published_rule, covers->entries, covers->stored, string);
  if (status == SIMA_OK) sima_finish_word(word, borders, covers->stored);
  return status;
}

sima_status sima_try_published(sima_context *context, const sima_array *covers, sima_kind kind,
                               sima_word *word, bool *right) {
  int32_t head = covers->stored;
  int32_t *borders = sima_new_entries(context, head);
  if (!borders) return SIMA_NO_MEMORY;
  sima_status status = SIMA_OK;
  if (kind == SIMA_MINIMAL && head <= SIMA_LONGEST_CHECKED_HEAD) {
    *right = sima_letter_and_check(covers->entries, head, (sima_lettering){word->letters, borders});
    if (*right) sima_finish_word(word, borders, head);
  } else {
    int32_t agreed = -1;
    status = apply_rule(context, covers, borders, word);
    if (status == SIMA_OK) {
      status = sima_compare_covers(context, covers, borders, head, kind, &agreed);
    }
    *right = agreed == head;
  }
  sima_free(context, borders);
  return status == SIMA_INVALID ? SIMA_OK : status;
}

sima_status sima_infer_published(sima_context *context, sima_array *covers, sima_word *word) {
  sima_status status = sima_normalise(context, covers);
  if (status == SIMA_OK) status = sima_start_word(context, covers, word);
  if (status != SIMA_OK) return status;
  int32_t *borders = sima_new_entries(context, covers->stored);
  if (!borders) return SIMA_NO_MEMORY;
  status = apply_rule(context, covers, borders, word);
  sima_free(context, borders);
  return status;
}
