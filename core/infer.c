// Inference: the published rule if it is right, else the search, else the fallback.
#include "border_infer.h"
#include "components.h"
#include "forms.h"
#include "published.h"
#include "search.h"
#include "validity.h"

// Keeps the border array of the generic string, and with it the cover array.
static void fall_back(sima_search *search, sima_word *word) {
  sima_generic_borders(search->minimal, search->length, search->borders, search->first);
  sima_array borders = {search->borders, search->length, search->length};
  sima_letter_borders(&borders, borders.length, word);
}

// Replaces the published rule's word, for a valid array on which it is wrong.
static sima_status correct_word(sima_context *context, const sima_array *minimal, sima_word *word,
                                sima_method *method) {
  sima_search search;
  sima_status status =
      sima_search_open(context, minimal->entries, minimal->stored, word->letters, &search);
  if (status == SIMA_OK) status = SIMA_DONE;
  for (int alphabet = 2; status == SIMA_DONE; alphabet++) {
    status = sima_search_first(&search, alphabet);
    word->letter_count = alphabet;
  }
  *method = status == SIMA_REFUSED ? SIMA_FALLBACK : SIMA_SEARCH;
  if (status == SIMA_REFUSED) {
    fall_back(&search, word);
    status = SIMA_OK;
  }
  if (status == SIMA_OK) sima_finish_word(word, search.borders, minimal->stored);
  sima_search_close(&search);
  return status;
}

// Whether a minimal array is its word's maximal array too.
static sima_status is_also_maximal(sima_context *context, const sima_array *minimal,
                                   const sima_word *word, bool *maximal) {
  sima_array head = {minimal->entries, minimal->stored, minimal->stored};
  sima_string letters = {.letters = word->letters, .width = 1, .length = head.length};
  return sima_verify(context, &head, &letters, SIMA_MAXIMAL, maximal);
}

sima_status sima_infer(sima_context *context, sima_array *covers, sima_word *word,
                       sima_report *report) {
  // A minimal array is not checked beforehand: a word that has it is the proof.
  bool minimal = sima_looks_minimal(covers);
  sima_status status = minimal ? SIMA_OK : sima_normalise(context, covers);
  sima_attempt attempt = {0};
  sima_method method = SIMA_PUBLISHED;
  if (status == SIMA_OK) status = sima_try_published(context, covers, word, &attempt);
  if (status == SIMA_OK && !attempt.right) {
    if (minimal) status = sima_validate_covers(context, covers, SIMA_COVER);
    if (status == SIMA_OK) status = correct_word(context, covers, word, &method);
  }
  if (status != SIMA_OK || !report) return status;

  *report = (sima_report){
      .minimal = minimal, .maximal = true, .components = attempt.components, .method = method};
  return minimal ? is_also_maximal(context, covers, word, &report->maximal) : SIMA_OK;
}
