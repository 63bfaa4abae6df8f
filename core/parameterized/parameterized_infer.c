// From a parameterized border array to a string: on two letters if that can be done, and else from
// the ranks that the search finds.
#include "base/bits.h"
#include "base/polling.h"
#include "parameterized/parameterized.h"
#include "parameterized/ranks.h"
#include "text/numbered_letters.h"

// Write 1 where neighbouring letters differ, and 0 where they agree. On two letters, the array
// after its first entry is the border array of those bits with 1 added. Leaves `count` 0 if there
// are none.
static sima_status try_two_letters(sima_context *context, const sima_array *array, int32_t *numbers,
                                   int32_t *count) {
  if (array->length < 2 || array->stored < array->length || array->entries[1] != 0) return SIMA_OK;
  sima_array borders = {numbers, array->length - 1, array->length - 1};
  for (int32_t i = 1; i < array->length; i++) numbers[i] = sima_max(array->entries[i + 1], 0) - 1;
  sima_word bits = {0};
  sima_status status = sima_border_infer(context, &borders, &bits);
  if (status == SIMA_OK && bits.letter_count <= 2) {
    for (int32_t i = 1; i < array->length; i++) numbers[i] = numbers[i - 1] ^ sima_letter(&bits, i);
    *count = bits.letter_count;
  }
  sima_free(context, bits.letters);
  return status == SIMA_INVALID ? SIMA_OK : status;
}

// `tree` is a Fenwick tree, over the positions that hold the last occurrence of some letter.
static void count_occurrence(int32_t *tree, int32_t length, int64_t position, int32_t change) {
  for (; position <= length; position += position & -position) tree[position] += change;
}

static int32_t occurrence_after(const int32_t *tree, int32_t length, int32_t skipped) {
  int64_t position = 0;
  for (int64_t step = (int64_t)1 << sima_highest_bit((uint64_t)length); step > 0; step /= 2) {
    if (position + step <= length && tree[position + step] <= skipped)
      skipped -= tree[position += step];
  }
  return (int32_t)position + 1;
}

static sima_status number_ranks(sima_context *context, const sima_place *places, int32_t length,
                                int32_t *numbers) {
  int32_t *tree = sima_new_entries(context, length);
  sima_status status = sima_clear(context, tree, (int64_t)length + 1, sizeof *tree);
  for (int32_t i = 1; status == SIMA_OK && i <= length; i++) {
    if (sima_stops_at(context, i)) status = sima_stopped(context);
    numbers[i - 1] = places[i - 1].letters;
    if (places[i].rank > 0) {
      int32_t last = occurrence_after(tree, length, places[i].letters - places[i].rank);
      numbers[i - 1] = numbers[last - 1];
      count_occurrence(tree, length, last, -1);
    }
    count_occurrence(tree, length, i, 1);
  }
  sima_free(context, tree);
  return status;
}

// `numbers` starts with 0. Unless they are wanted, this may leave them unset.
static sima_status find_numbers(sima_context *context, const sima_array *array, bool wanted,
                                int32_t *numbers, int32_t *count) {
  sima_status status = try_two_letters(context, array, numbers, count);
  if (status != SIMA_OK || *count > 0) return status;
  sima_ranking ranking = {0};
  status = sima_rank_positions(context, array, &ranking);
  if (status == SIMA_OK && wanted) {
    *count = ranking.places[array->length].letters;
    status = number_ranks(context, ranking.places, array->length, numbers);
  }
  sima_free(context, ranking.places);
  return status;
}

sima_status sima_validate_parameterized(sima_context *context, const sima_array *array) {
  int32_t count = 0;
  int32_t *numbers = sima_new_entries(context, array->stored);
  sima_status status =
      numbers ? find_numbers(context, array, false, numbers, &count) : SIMA_NO_MEMORY;
  sima_free(context, numbers);
  return status;
}

sima_status sima_parameterized_infer(sima_context *context, const sima_array *borders,
                                     const sima_bytes *alphabet, sima_encoding encoding,
                                     sima_text *text) {
  int32_t *numbers = sima_new_entries(context, borders->stored);
  sima_numbered_letters string = {numbers, borders->length, .must_rise = false};
  sima_status status =
      numbers ? find_numbers(context, borders, true, numbers, &string.count) : SIMA_NO_MEMORY;
  if (status == SIMA_OK) status = sima_spell_numbers(context, &string, alphabet, encoding, text);
  sima_free(context, numbers);
  return status;
}
