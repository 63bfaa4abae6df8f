// What the search has learnt: patterns of equal and different letters that no string may have.
// Constraint solvers call such a lesson a nogood.
//
// A lesson names no letter, so it holds however the letters are renamed. It is filed under the
// latest of its components, and is tested as soon as that one has a letter.
#ifndef SIMA_LESSONS_H
#define SIMA_LESSONS_H

#include "sima.h"

// Two components with equal letters. A component is named by its first position. Those that are
// paired with themselves have letters that all differ.
typedef struct sima_pair {
  int32_t one, other;
} sima_pair;

typedef struct sima_lesson {
  int32_t latest;       // of its components
  int32_t first, past;  // the indexes of its pairs
  int32_t alphabet;     // the number of letters for which it holds, or 0 for any
  int32_t next;         // the number of the next older lesson in its bucket, or 0
} sima_lesson;

// Set the first four fields, and zero the rest. Lessons are numbered from 1.
typedef struct sima_lessons {
  sima_context *context;
  int32_t *first;  // the component of each position; it is changed during a call, and restored
  const uint8_t *letters;
  int32_t length;
  int alphabet;

  sima_pair *pairs;
  int32_t pair_count, pair_capacity;
  sima_lesson *lessons;
  int32_t lesson_count, lesson_capacity;
  int32_t *buckets;  // the number of the newest lesson in each, or 0
  int64_t steps;     // the positions, lessons and pairs that have been looked at
} sima_lessons;

// The newest lesson under this component that the letters up to it break, or 0.
int32_t sima_broken_lesson(sima_lessons *store, int32_t component);

// Each of these two makes a lesson that the letters break now, and keeps it if there is room. It
// sets `latest` to the lesson's latest component, or to 0 if every string would break it.

// The prefix of length `cover` must not occur so that it ends at `end`.
sima_status sima_learn_conflict(sima_lessons *store, int32_t cover, int32_t end, int32_t *latest);

// These lessons leave a component no letter. The new one is the pattern on their other components.
sima_status sima_learn_dead_end(sima_lessons *store, int32_t component, const int32_t *numbers,
                                int count, int32_t *latest);

// Forgets every lesson if over half of the room is taken.
void sima_thin_lessons(sima_lessons *store);
void sima_close_lessons(sima_lessons *store);

#endif
