// SA-IS, from Nong, Zhang and Chan, "Linear suffix array construction by almost pure
// induced-sorting" (2009).
//
// A suffix is falling (the paper's L-type) if the next suffix is less, and else rising (S-type).
// A valley (LMS) is a rising suffix that follows a falling one. The order of the valleys implies
// that of all suffixes. It is found by sorting the suffixes of a string of at most half the length,
// which has a letter for each stretch from one valley to the next.
//
// Only the valleys are stored, as a set. Each other type is read from the letters when it is
// needed.
#include "suffixes/induced_sort.h"

#include <string.h>

#include "base/bits.h"
#include "base/polling.h"
#include "base/radix_sort.h"
#include "suffixes/letters.h"

// Each level's string is at most half as long as the last.
#define MOST_SORTING_LEVELS 32

// The passes visit letters in no order, and ask for each this many slots before they need it.
#define SLOTS_AHEAD SIMA_TUNED(64, 2)

// One string to sort. All levels work in the front of one array, `starts`, in which 0 also marks an
// empty slot: the suffix at index 0 has none before it, so it implies nothing either.
typedef struct sorting_level {
  sima_context *context;
  sima_string string;
  int32_t alphabet;  // the letters are below this
  int32_t valleys;   // how many there are
  uint64_t *valley_set;
  int32_t *bounds;   // the suffixes that start with letter c take the slots from bounds[c] on
  int32_t *cursors;  // where each of those buckets is being filled
} sorting_level;

static sima_status find_buckets(sorting_level *level) {
  size_t count = (size_t)level->alphabet + 1;
  int32_t *bounds = level->bounds = sima_resize(level->context, NULL, 2 * count, sizeof *bounds);
  if (!bounds) return SIMA_NO_MEMORY;
  sima_status status = sima_clear(level->context, bounds, (int64_t)count, sizeof *bounds);
  if (status != SIMA_OK) return status;
  level->cursors = bounds + count;
  const sima_string string = level->string;
  for (int32_t i = 0; i < string.length; i++) {
    if (sima_stops_at(level->context, i)) return sima_stopped(level->context);
    bounds[sima_code_at(string, i) + 1]++;
  }
  for (int32_t c = 0; c < level->alphabet; c++) bounds[c + 1] += bounds[c];
  return SIMA_OK;
}

static int32_t *bucket_fronts(const sorting_level *level) {
  return memcpy(level->cursors, level->bounds, (size_t)level->alphabet * sizeof(int32_t));
}

static int32_t *bucket_tails(const sorting_level *level) {
  return memcpy(level->cursors, level->bounds + 1, (size_t)level->alphabet * sizeof(int32_t));
}

// In real text the types follow no pattern, so this takes no branch on them.
static sima_status find_valleys(sorting_level *level) {
  const sima_string string = level->string;
  int32_t last_part = (string.length - 1) / 64;
  level->valley_set = sima_resize(level->context, NULL, (size_t)last_part + 1, sizeof(uint64_t));
  if (!level->valley_set) return SIMA_NO_MEMORY;
  uint64_t rises = 0;
  for (int32_t part = last_part, i = string.length - 1; part >= 0; part--) {
    if (sima_stops_at(level->context, part)) return sima_stopped(level->context);
    uint64_t valleys = 0;
    for (int32_t first = sima_max(64 * part, 1); i >= first; i--) {
      uint32_t before = sima_code_at(string, i - 1);
      uint32_t letter = sima_code_at(string, i);
      valleys = 2 * valleys + (rises & (before > letter));
      rises = (before < letter) | (rises & (before == letter));
    }
    level->valley_set[part] = part == 0 ? 2 * valleys : valleys;
  }
  return SIMA_OK;
}

// The first valley after an index, or else the length.
static inline int32_t valley_after(const sorting_level *level, int32_t index) {
  int32_t part = index / 64;
  // NOLINTNEXTLINE(clang-analyzer-core.Undefined*): it cannot see that the whole set is filled
  uint64_t later = level->valley_set[part] & (~UINT64_C(1) << index % 64);
  while (later == 0) {
    if (++part > (level->string.length - 1) / 64) return level->string.length;
    later = level->valley_set[part];
  }
  return 64 * part + sima_lowest_bit(later);
}

// While suffixes are being placed, the sign bit marks one that follows a rising suffix.
#define AFTER_RISING INT32_MIN

static inline int32_t marked_suffix(sima_string string, int32_t start, bool rising) {
  uint32_t before = sima_code_at(string, start - (start > 0));
  return start | (-((start > 0) & (before < sima_code_at(string, start) + rising)) & AFTER_RISING);
}

// One pass over the slots. It places each falling suffix at the front of its bucket, from left to
// right, or each rising one at the tail, from right to left. `kept` is the bits that slots keep.
static SIMA_ALWAYS_INLINE sima_status induce_type(const sorting_level *level, int32_t *starts,
                                                  int width, bool rising, int32_t kept) {
  const sima_string string = {level->string.letters, width, level->string.length, NULL};
  int32_t *cursors = level->cursors;
  ptrdiff_t step = rising ? -1 : 1;
  for (int32_t done = 0; done < string.length;) {
    if (done > 0 && sima_must_stop(level->context)) return sima_stopped(level->context);
    int32_t left = string.length - done;
    ptrdiff_t ahead = left > SLOTS_AHEAD ? step * SLOTS_AHEAD : 0;
    int32_t count = ahead ? sima_min(left - SLOTS_AHEAD, SIMA_STEPS_PER_POLL) : left;
    int32_t *slots = starts + (rising ? left - 1 : done);
    for (ptrdiff_t i = 0; i != step * count; i += step) {
      sima_prefetch_letter(string, slots[i + ahead] & ~AFTER_RISING);
      if (rising ? slots[i] >= 0 : slots[i] <= 0) continue;
      int32_t start = (slots[i] & ~AFTER_RISING) - 1;
      if (rising) slots[i] &= kept;
      int32_t *cursor = &cursors[sima_code_at(string, start)];
      starts[rising ? --*cursor : (*cursor)++] = marked_suffix(string, start, rising);
    }
    done += count;
  }
  return SIMA_OK;
}

// From valleys at the tails of their buckets, places the falling suffixes and then the rising ones.
// It leaves each cursor at the first rising suffix of its bucket.
static sima_status induce(const sorting_level *level, int32_t *starts, int32_t kept) {
  const sima_string string = level->string;
  int32_t last = string.length - 1;
  starts[bucket_fronts(level)[sima_code_at(string, last)]++] = marked_suffix(string, last, false);
  sima_status status = string.width == 1 ? induce_type(level, starts, 1, false, kept)
                                         : induce_type(level, starts, 4, false, kept);
  if (status != SIMA_OK) return status;
  bucket_tails(level);
  return string.width == 1 ? induce_type(level, starts, 1, true, kept)
                           : induce_type(level, starts, 4, true, kept);
}

// Puts the valleys at the front of `starts`, in the order of their stretches.
static sima_status sort_stretches(sorting_level *level, int32_t *starts) {
  const sima_string string = level->string;
  sima_status status = sima_clear(level->context, starts, string.length, sizeof *starts);
  if (status != SIMA_OK) return status;
  int32_t *tails = bucket_tails(level);
  for (int32_t valley = 0; (valley = valley_after(level, valley)) < string.length;) {
    if (sima_stops_at(level->context, level->valleys++)) return sima_stopped(level->context);
    starts[--tails[sima_code_at(string, valley)]] = valley;
  }
  if (level->valleys == 0) return SIMA_OK;  // as in aaaa, or at the last level of abab
  status = induce(level, starts, ~0);
  if (status != SIMA_OK) return status;

  int32_t kept = 0;
  for (int32_t c = 0; c < level->alphabet; c++) {
    if (sima_stops_at(level->context, c)) return sima_stopped(level->context);
    for (int32_t slot = level->cursors[c]; slot < level->bounds[c + 1]; slot++) {
      if (sima_stops_at(level->context, slot)) return sima_stopped(level->context);
      starts[kept] = starts[slot];
      kept += starts[slot] > 0;
    }
  }
  return SIMA_OK;
}

// Most stretches fit in a machine word, and are compared with no branch.
static inline bool same_stretch(sima_string string, int32_t a, int32_t b, int32_t length) {
  static const uint8_t masks[2 * sizeof(uint64_t)] = {255, 255, 255, 255, 255, 255, 255, 255};
  size_t width = (size_t)string.width;
  size_t size = (size_t)length * width;
  const uint8_t *one = (const uint8_t *)string.letters + (size_t)a * width;
  const uint8_t *other = (const uint8_t *)string.letters + (size_t)b * width;
  if (size > 8 || sima_max(a, b) > string.length - 8) return memcmp(one, other, size) == 0;
  uint64_t packed[3];
  memcpy(&packed[0], one, 8);
  memcpy(&packed[1], other, 8);
  memcpy(&packed[2], masks + 8 - size, 8);
  return ((packed[0] ^ packed[1]) & packed[2]) == 0;
}

// Numbers the sorted stretches, equal ones alike, and leaves those numbers in the string's order at
// the back of the level's slots. They are the string of the next level.
static sima_status name_stretches(const sorting_level *level, int32_t *starts,
                                  sorting_level *next) {
  const sima_string string = level->string;
  // No two valleys are neighbours, so half its index gives each a note of its own, for its name.
  int32_t *notes = starts + level->valleys;
  memset(notes, 0, (size_t)(string.length / 2) * sizeof *notes);
  int32_t names = 0;
  for (int32_t slot = 0, last = 0, last_length = 0; slot < level->valleys; slot++) {
    if (sima_stops_at(level->context, slot)) return sima_stopped(level->context);
    int32_t ahead = starts[sima_min(slot + SLOTS_AHEAD, level->valleys - 1)];
    SIMA_PREFETCH(&notes[ahead / 2]);
    sima_prefetch_letter(string, ahead);
    int32_t valley = starts[slot];
    int32_t length = valley_after(level, valley) - valley;
    names += length != last_length || !same_stretch(string, last, valley, length);
    notes[valley / 2] = names;
    last = valley;
    last_length = length;
  }
  int32_t *letters = starts + string.length;
  for (int32_t i = string.length / 2 - 1; i >= 0; i--) {
    if (sima_stops_at(level->context, i)) return sima_stopped(level->context);
    int32_t name = notes[i];
    letters[-1] = name - 1;
    letters -= name > 0;
  }
  *next = (sorting_level){.context = level->context,
                          .string = {letters, sizeof *letters, level->valleys, NULL},
                          .alphabet = names};
  return SIMA_OK;
}

// From the sorted suffixes of the next level to those of this one.
static sima_status sort_from_valleys(const sorting_level *level, int32_t *starts) {
  const sima_string string = level->string;
  int32_t *valleys = starts + string.length - level->valleys;
  for (int32_t i = 0, valley = 0; i < level->valleys; i++) {
    if (sima_stops_at(level->context, i)) return sima_stopped(level->context);
    valleys[i] = valley = valley_after(level, valley);
  }
  for (int32_t slot = 0; slot < level->valleys; slot++) {
    if (sima_stops_at(level->context, slot)) return sima_stopped(level->context);
    starts[slot] = valleys[starts[slot]];
  }
  memset(starts + level->valleys, 0, (size_t)(string.length - level->valleys) * sizeof *starts);
  int32_t *tails = bucket_tails(level);
  for (int32_t slot = level->valleys - 1; slot >= 0; slot--) {
    if (sima_stops_at(level->context, slot)) return sima_stopped(level->context);
    if (slot >= SLOTS_AHEAD) sima_prefetch_letter(string, starts[slot - SLOTS_AHEAD]);
    int32_t valley = starts[slot];
    starts[slot] = 0;
    starts[--tails[sima_code_at(string, valley)]] = valley;
  }
  return induce(level, starts, ~AFTER_RISING);
}

// Sorts the suffixes of a string in which each letter of the alphabet occurs once.
static sima_status sort_distinct_letters(const sorting_level *level, int32_t *starts) {
  for (int32_t i = 0; i < level->string.length; i++) {
    if (sima_stops_at(level->context, i)) return sima_stopped(level->context);
    starts[sima_code_at(level->string, i)] = i;
  }
  return SIMA_OK;
}

// Goes down the levels until no letter repeats, and then up again.
static sima_status sort_by_levels(sima_context *context, sima_string string, int32_t alphabet,
                                  int32_t *starts) {
  sorting_level levels[MOST_SORTING_LEVELS];
  levels[0] = (sorting_level){.context = context, .string = string, .alphabet = alphabet};
  sorting_level *level = levels;
  sima_status status;
  do {
    status = find_buckets(level);
    if (status == SIMA_OK) status = find_valleys(level);
    if (status == SIMA_OK) status = sort_stretches(level, starts);
    if (status == SIMA_OK) status = name_stretches(level, starts, level + 1);
    level++;
  } while (status == SIMA_OK && level->alphabet < level->string.length);

  if (status == SIMA_OK) status = sort_distinct_letters(level, starts);
  while (level > levels) {
    level--;
    if (status == SIMA_OK) status = sort_from_valleys(level, starts);
    sima_free(context, level->bounds);
    sima_free(context, level->valley_set);
  }
  return status;
}

// Numbers wide letters from 0 in their order, so that there are no more buckets than letters.
static sima_status rank_letters(sima_context *context, const sima_string *string, int32_t *order,
                                int32_t *ranks, int32_t *alphabet) {
  const uint32_t *letters = string->letters;
  sima_status status = sima_radix_sort(context, order, ranks, string->length, letters);
  for (int32_t i = 0; status == SIMA_OK && i < string->length; i++) {
    if (sima_stops_at(context, i)) return sima_stopped(context);
    *alphabet += i == 0 || letters[order[i]] != letters[order[i - 1]];
    ranks[order[i]] = *alphabet - 1;
  }
  return status;
}

sima_status sima_sort_suffixes(sima_context *context, const sima_string *string, int32_t *starts) {
  if (string->length == 0) return SIMA_OK;
  if (string->width == 1) return sort_by_levels(context, *string, UINT8_MAX + 1, starts);
  int32_t *ranks = sima_resize(context, NULL, (size_t)string->length, sizeof *ranks);
  sima_string ranked = {ranks, sizeof *ranks, string->length, NULL};
  int32_t alphabet = 0;
  sima_status status =
      ranks ? rank_letters(context, string, starts, ranks, &alphabet) : SIMA_NO_MEMORY;
  if (status == SIMA_OK) status = sort_by_levels(context, ranked, alphabet, starts);
  sima_free(context, ranks);
  return status;
}
