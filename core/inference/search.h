// The search for strings on a given number of letters with a valid minimal cover array.
//
// It finds them in the canonical order: left to right, each component trying its letters
// alphabetically, except that the one which extends the longest border goes last. Letters first
// appear in alphabetical order, so no string is a renaming of another.
#ifndef SIMA_SEARCH_H
#define SIMA_SEARCH_H

#include "base/word.h"
#include "inference/lessons.h"

// A component is named by its first position.
typedef struct sima_search {
  sima_context *context;
  const int32_t *minimal;
  int32_t length;
  uint8_t *letters;  // the string so far, from index 0
  int32_t *first;    // the component of each position
  int32_t *borders;  // of the string so far
  int32_t *reach;    // the last position that each cover covers

  int alphabet;                     // the most letters allowed
  int used;                         // the letters in the string so far
  int32_t debut[SIMA_MAX_LETTERS];  // where each of those first stands
  bool has_gone_back;               // since it was opened

  sima_lessons lessons;
  int64_t steps;       // taken so far, apart from those that the lessons count
  int64_t step_limit;  // for the two together
} sima_search;

// Prepares a search for the stored entries, which writes as many `letters`. Close it in any case.
sima_status sima_search_open(sima_context *context, const sima_array *covers, uint8_t *letters,
                             sima_search *search);
void sima_search_close(sima_search *search);

static inline int64_t sima_search_steps(const sima_search *search) {
  return search->steps + search->lessons.steps;
}

// Gives the search a whole budget of steps again.
void sima_search_refuel(sima_search *search);

typedef enum sima_search_result {
  SIMA_FOUND_STRING,
  SIMA_NO_STRING,  // this is a proof that there is none
  SIMA_OUT_OF_STEPS,
} sima_search_result;

// Looks for the first string on at most `alphabet` letters, 1 or more, or for the next one.
sima_status sima_search_first(sima_search *search, int alphabet, sima_search_result *result);
sima_status sima_search_next(sima_search *search, sima_search_result *result);

#endif
