#include "parameterized/ranked_letters.h"

#include "base/bits.h"
#include "base/polling.h"

// A list of so many letters fits in one number, with four bits for each and the latest lowest.
#define MOST_LISTED_LETTERS SIMA_TUNED(16, 3)

// Moves each letter to the front of the list. A new letter waits just past its end.
static sima_status number_by_list(sima_context *context, const sima_place *places, int32_t length,
                                  int32_t *numbers) {
  uint64_t list = UINT64_C(0xFEDCBA9876543210);
  for (int32_t i = 1; i <= length; i++) {
    if (sima_stops_at(context, i)) return sima_stopped(context);
    int32_t rank = places[i].rank > 0 ? places[i].rank : places[i].letters;
    uint64_t letter = list >> 4 * (rank - 1) & 0xF;
    uint64_t moved = UINT64_MAX >> (64 - 4 * rank);
    list = (list & ~moved) | (list << 4 & moved) | letter;
    numbers[i - 1] = (int32_t)letter;
  }
  return SIMA_OK;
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

static sima_status number_by_tree(sima_context *context, const sima_place *places, int32_t length,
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

sima_status sima_number_ranks(sima_context *context, const sima_place *places, int32_t length,
                              int32_t *numbers) {
  return places[length].letters <= MOST_LISTED_LETTERS
             ? number_by_list(context, places, length, numbers)
             : number_by_tree(context, places, length, numbers);
}
