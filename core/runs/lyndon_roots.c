// Runs from their Lyndon roots, after Bannai, I, Inenaga, Nakashima, Takeda and Tsuruta, "The runs
// theorem" (2017). Under one of the two orders of letters, a run has a period that goes from some
// index to that of the next smaller suffix. So each such stretch is extended both ways.
//
// The next smaller suffixes, and how far each matches to the right, take linear time by Ellert,
// "Lyndon arrays simplified" (2022). Matches to the left are simply compared, up to one period. One
// that reached the previous smaller suffix would put a smaller suffix inside the stretch. So each
// costs at most the lesser distance to those two suffixes, and those add up to O(n log n).
#include "runs/lyndon_roots.h"

#include "base/bits.h"
#include "base/polling.h"
#include "kernels/matches.h"
#include "suffixes/letters.h"

// A suffix's neighbours are the nearest smaller suffixes on each side. Its match with one is stored
// only if that is long: eight bytes or more.
typedef struct run_search {
  sima_context *context;
  const sima_string *string;
  int32_t least_length;
  sima_run_list *list;
  int32_t *next;  // the neighbour to the right, or 0. On the stack it is a guess, but never the
                  // index of which this is the neighbour to the left.
  int32_t *next_match, *previous_match;
  int32_t *stack;        // the indexes that have none yet, which are in the order of their suffixes
  int32_t shift, reach;  // the letters before `reach` repeat those that are `shift` earlier
} run_search;

// Eight bytes of letters as one number, the first letter highest.
static SIMA_ALWAYS_INLINE uint64_t letters_from(sima_string string, int32_t index) {
  if (string.width > 1) {
    return (uint64_t)sima_code_at(string, index) << 32 | sima_code_at(string, index + 1);
  }
  const uint8_t *at = (const uint8_t *)string.letters + index;
  return at[7] | (uint64_t)at[6] << 8 | (uint64_t)at[5] << 16 | (uint64_t)at[4] << 24 |
         (uint64_t)at[3] << 32 | (uint64_t)at[2] << 40 | (uint64_t)at[1] << 48 |
         (uint64_t)at[0] << 56;
}

// How many letters agree from two indexes on, up to eight bytes of them.
static SIMA_ALWAYS_INLINE int32_t short_match(sima_string string, int32_t early, int32_t late) {
  int32_t at_once = 8 / string.width;
  if (late > string.length - at_once) return sima_match_length(&string, early, late, string.length);
  uint64_t differing = letters_from(string, early) ^ letters_from(string, late);
  return differing ? (63 - sima_highest_bit(differing)) / (8 * string.width) : at_once;
}

// The long match of two neighbours, given that it is at least `known`. Inside the last one that was
// measured, the same two were compared one shift earlier.
static int32_t long_match(run_search *search, int32_t early, int32_t late, int32_t known) {
  if (late + known < search->reach) {
    int32_t first = early - search->shift;
    int32_t second = late - search->shift;
    known =
        search->next[first] == second ? search->next_match[first] : search->previous_match[second];
    if (late + known < search->reach) return known;
    known = search->reach - late;
  }
  known += sima_match_length(search->string, early + known, late + known, search->string->length);
  search->shift = late - early;
  search->reach = late + known;
  return known;
}

// Takes the greater suffixes off a stack of this height, and returns the new height. The match with
// each follows from two others if those differ: the last one, and that of the two on the stack.
static SIMA_ALWAYS_INLINE int32_t pop_greater(run_search *search, sima_string string, bool reversed,
                                              int32_t height, int32_t late) {
  int32_t at_once = 8 / string.width;
  for (int32_t last = 0; height > 0; height--) {
    int32_t early = search->stack[height - 1];
    int32_t match = short_match(string, early, late);
    if (match == at_once) {
      int32_t between = last < at_once ? last : search->previous_match[search->stack[height]];
      match = last == between ? long_match(search, early, late, sima_max(last, at_once))
                              : sima_min(last, between);
    }
    if (late + match < string.length &&
        (sima_code_at(string, early + match) < sima_code_at(string, late + match)) != reversed) {
      search->previous_match[late] = match;
      search->next[early] = 0;
      break;
    }
    search->next[early] = late;
    search->next_match[early] = last = match;
  }
  return height;
}

// The same with no branch, where eight bytes of the top few suffixes decide; else it returns -1.
#define POPPED_AT_ONCE 4
static SIMA_ALWAYS_INLINE int32_t pop_few(run_search *search, sima_string string, bool reversed,
                                          int32_t height, int32_t late) {
  if (height < POPPED_AT_ONCE || late > string.length - 8 / string.width) return -1;
  uint64_t letters = letters_from(string, late);
  int32_t popped = 0;
  const int32_t *top = search->stack + height;
  SIMA_UNROLL for (int32_t i = 1; i <= POPPED_AT_ONCE; i++) {
    uint64_t earlier = letters_from(string, top[-i]);
    popped += reversed ? earlier < letters : earlier > letters;
    search->next[top[-i]] = late;
  }
  if (popped == POPPED_AT_ONCE || letters_from(string, top[-1 - popped]) == letters) return -1;
  search->next[top[-1 - popped]] = 0;
  return height - popped;
}

// How many letters agree before two indexes. It may stop once that is a whole period.
static SIMA_ALWAYS_INLINE int32_t match_left(sima_string string, int32_t early, int32_t late) {
  int32_t at_once = 8 / string.width;
  int32_t match = 0;
  for (; early - match >= at_once; match += at_once) {
    uint64_t differing = letters_from(string, early - match - at_once) ^
                         letters_from(string, late - match - at_once);
    if (differing) return match + sima_lowest_bit(differing) / (8 * string.width);
    if (match >= late - early) return match;
  }
  while (match < early &&
         sima_code_at(string, early - match - 1) == sima_code_at(string, late - match - 1)) {
    match++;
  }
  return match;
}

// A string has fewer runs than letters, so its length is room for one more than it can have.
static sima_status make_room_for_runs(run_search *search, int32_t more) {
  sima_run_list *list = search->list;
  int32_t most = search->string->length;
  int32_t needed = list->count + sima_min(more + 1, most - list->count);
  if (needed <= list->capacity) return SIMA_OK;
  int32_t capacity = sima_doubled(needed, most);
  sima_run *runs = sima_resize(search->context, list->runs, (size_t)capacity, sizeof *runs);
  if (!runs) return SIMA_NO_MEMORY;
  *list = (sima_run_list){runs, list->count, capacity};
  return SIMA_OK;
}

static SIMA_ALWAYS_INLINE sima_status find_neighbours(run_search *search, sima_string string,
                                                      bool reversed) {
  search->reach = 0;
  int32_t height = 0;
  for (int32_t late = 0; late < string.length; late++) {
    if (sima_stops_at(search->context, late)) return sima_stopped(search->context);
    int32_t lower = pop_few(search, string, reversed, height, late);
    height = lower >= 0 ? lower : pop_greater(search, string, reversed, height, late);
    search->stack[height++] = late;
  }
  while (height > 0) search->next[search->stack[--height]] = 0;
  return SIMA_OK;
}

// A run is kept at its first root only, which is followed by some of its period. One that ends the
// string has roots under both orders, and is kept under the first. In real text roots follow no
// pattern, so they are picked out and kept with no branch.
#define INDEXES_PER_BLOCK SIMA_TUNED(1024, 3)
static SIMA_ALWAYS_INLINE sima_status keep_runs(run_search *search, sima_string string,
                                                bool reversed) {
  const int32_t *next = search->next;
  sima_run_list *list = search->list;
  int32_t roots[INDEXES_PER_BLOCK] = {0};
  for (int32_t index = 0; index < string.length;) {
    int32_t end = index + sima_min(INDEXES_PER_BLOCK, string.length - index);
    if (sima_stops_between(search->context, index, end)) return sima_stopped(search->context);
    int32_t found = 0;
    for (; index < end; index++) {
      roots[found] = index;
      found +=
          (next[index] > 0) & (sima_code_at(string, index) == sima_code_at(string, next[index]));
    }
    if (make_room_for_runs(search, found) != SIMA_OK) return SIMA_NO_MEMORY;
    sima_run *out = list->runs + list->count;
    for (int32_t i = 0; i < found; i++) {
      int32_t late = next[roots[i]];
      int32_t right = short_match(string, roots[i], late);
      if (right == 8 / string.width) right = search->next_match[roots[i]];
      int32_t period = late - roots[i];
      int32_t left = match_left(string, roots[i], late);
      *out = (sima_run){roots[i] - left + 1, left + period + right, period};
      out += (left < period) & (left + right >= period) & (out->length >= search->least_length) &
             !(reversed & (late + right == string.length));
    }
    list->count = (int32_t)(out - list->runs);
  }
  return SIMA_OK;
}

static SIMA_ALWAYS_INLINE sima_status search_in_order(run_search *search, int width,
                                                      bool reversed) {
  const sima_string string = {search->string->letters, width, search->string->length, NULL};
  sima_status status = find_neighbours(search, string, reversed);
  return status == SIMA_OK ? keep_runs(search, string, reversed) : status;
}

sima_status sima_find_runs(sima_context *context, const sima_string *string, int32_t least_length,
                           sima_run_list *list) {
  if (string->length < sima_max(least_length, 2)) return SIMA_OK;
  run_search search = {context, string, least_length, list, .reach = 0};
  int32_t **arrays[] = {&search.next, &search.next_match, &search.previous_match, &search.stack};
  sima_status status = SIMA_OK;
  for (int i = 0; i < 4 && status == SIMA_OK; i++)
    status = sima_resize_entries(context, arrays[i], string->length);
  if (status == SIMA_OK)
    status = string->width == 1 ? search_in_order(&search, 1, false)
                                : search_in_order(&search, 4, false);
  if (status == SIMA_OK)
    status =
        string->width == 1 ? search_in_order(&search, 1, true) : search_in_order(&search, 4, true);
  for (int i = 0; i < 4; i++) sima_free(context, *arrays[i]);
  return status;
}
