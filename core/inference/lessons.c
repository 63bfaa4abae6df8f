#include "inference/lessons.h"

#include <string.h>

#include "base/word.h"

// The lessons may hold this many pairs, and one more for each so many positions.
#define LEAST_PAIRS SIMA_TUNED(1 << 16, 12)
#define POSITIONS_PER_PAIR SIMA_TUNED(2, 64)

static int32_t most_pairs(const sima_lessons *store) {
  return LEAST_PAIRS + store->length / POSITIONS_PER_PAIR;
}

static int32_t bucket_count(const sima_lessons *store) {
  return store->length / 16 | 1;
}

static bool is_broken(sima_lessons *store, const sima_lesson *lesson) {
  uint64_t taken[SIMA_MAX_LETTERS / 64 + 1] = {0};
  for (int32_t i = lesson->past - 1; i >= lesson->first; i--) {
    sima_pair pair = store->pairs[i];
    uint8_t letter = store->letters[pair.one - 1];
    store->steps++;
    if (letter != store->letters[pair.other - 1]) return false;
    if (pair.one != pair.other) continue;
    if (taken[letter / 64] >> letter % 64 & 1) return false;
    taken[letter / 64] |= UINT64_C(1) << letter % 64;
  }
  return true;
}

int32_t sima_broken_lesson(sima_lessons *store, int32_t component) {
  int32_t number = store->lesson_count ? store->buckets[component % bucket_count(store)] : 0;
  for (; number != 0; number = store->lessons[number].next) {
    const sima_lesson *lesson = &store->lessons[number];
    bool holds = lesson->alphabet == 0 || lesson->alphabet == store->alphabet;
    store->steps++;
    if (lesson->latest == component && holds && is_broken(store, lesson)) break;
  }
  return number;
}

// Adds a pair to a lesson that is being drafted, after those that are kept.
static sima_status add_pair(sima_lessons *store, sima_lesson *draft, sima_pair pair) {
  if (draft->past == store->pair_capacity) {
    if (draft->past == INT32_MAX) return sima_too_big(store->context);
    int32_t capacity = sima_doubled(sima_max(draft->past, 8), INT32_MAX);
    sima_pair *grown = sima_resize(store->context, store->pairs, (size_t)capacity, sizeof *grown);
    if (!grown) return SIMA_NO_MEMORY;
    store->pairs = grown;
    store->pair_capacity = capacity;
  }
  store->pairs[draft->past++] = pair;
  draft->latest = sima_max(draft->latest, pair.one);
  store->first[pair.one] = pair.one == pair.other ? 0 : pair.other;
  return SIMA_OK;
}

// A lesson may take half of the room that is left, so that large ones never crowd out small ones.
static sima_status keep_lesson(sima_lessons *store, sima_lesson lesson) {
  sima_context *context = store->context;
  if (lesson.past - lesson.first > (most_pairs(store) - store->pair_count) / 2) return SIMA_OK;
  if (store->lesson_count + 1 >= store->lesson_capacity) {
    int32_t capacity = sima_doubled(store->lesson_capacity + 4, INT32_MAX);
    sima_lesson *grown = sima_resize(context, store->lessons, (size_t)capacity, sizeof *grown);
    if (!grown) return SIMA_NO_MEMORY;
    store->lessons = grown;
    store->lesson_capacity = capacity;
  }
  if (!store->buckets) {
    store->buckets = sima_new(context, (size_t)bucket_count(store) * sizeof *store->buckets);
  }
  if (!store->buckets) return SIMA_NO_MEMORY;
  int32_t *bucket = &store->buckets[lesson.latest % bucket_count(store)];
  lesson.next = *bucket;
  store->lessons[ *bucket = ++store->lesson_count] = lesson;
  store->pair_count = lesson.past;
  return SIMA_OK;
}

// add_pair has marked each component in `first`. This takes the marks away.
static sima_status finish_lesson(sima_lessons *store, sima_status status, sima_lesson draft,
                                 int32_t *latest) {
  for (int32_t i = draft.first; i < draft.past; i++) {
    store->first[store->pairs[i].one] = store->pairs[i].one;
  }
  *latest = draft.latest;
  return status == SIMA_OK && draft.latest > 0 ? keep_lesson(store, draft) : status;
}

// The earliest component that this one has been paired with, directly or through others.
static int32_t earliest_partner(int32_t *first, int32_t component) {
  while (first[component] != component) component = first[component] = first[first[component]];
  return component;
}

// The marks make a union-find forest, which leaves out each pair that the earlier ones imply.
sima_status sima_learn_conflict(sima_lessons *store, int32_t cover, int32_t end, int32_t *latest) {
  int32_t *first = store->first;
  const int32_t *occurrence = first + (end - cover);
  sima_lesson draft = {.first = store->pair_count, .past = store->pair_count};
  sima_status status = SIMA_OK;
  for (int32_t i = 1; i <= cover && status == SIMA_OK; i++) {
    if (first[i] == occurrence[i]) continue;
    int32_t a = earliest_partner(first, first[i]);
    int32_t b = earliest_partner(first, occurrence[i]);
    if (a != b) status = add_pair(store, &draft, (sima_pair){sima_max(a, b), sima_min(a, b)});
  }
  store->steps += cover;
  return finish_lesson(store, status, draft, latest);
}

// Any string with this pattern is the present one on these components, with its letters renamed.
// The same lessons would leave it no letter either.
sima_status sima_learn_dead_end(sima_lessons *store, int32_t component, const int32_t *numbers,
                                int count, int32_t *latest) {
  int32_t holder[SIMA_MAX_LETTERS] = {0};  // the component that stands for each letter
  sima_lesson draft = {
      .first = store->pair_count, .past = store->pair_count, .alphabet = store->alphabet};
  sima_status status = SIMA_OK;
  for (int k = 0; k < count; k++) {
    const sima_lesson *reason = &store->lessons[numbers[k]];
    store->steps += reason->past - reason->first;
    for (int64_t i = 2 * (int64_t)reason->first; i / 2 < reason->past && status == SIMA_OK; i++) {
      int32_t member = i % 2 ? store->pairs[i / 2].one : store->pairs[i / 2].other;
      if (member == component || store->first[member] != member) continue;
      int32_t *held = &holder[store->letters[member - 1]];
      if (*held == 0) *held = member;
      status = add_pair(store, &draft, (sima_pair){member, *held});
    }
  }
  if (draft.past - draft.first < 2) draft.latest = 0;
  return finish_lesson(store, status, draft, latest);
}

void sima_thin_lessons(sima_lessons *store) {
  if (store->pair_count <= most_pairs(store) / 2) return;
  memset(store->buckets, 0, (size_t)bucket_count(store) * sizeof *store->buckets);
  store->pair_count = store->lesson_count = 0;
}

void sima_close_lessons(sima_lessons *store) {
  sima_free(store->context, store->buckets);
  sima_free(store->context, store->lessons);
  sima_free(store->context, store->pairs);
}
