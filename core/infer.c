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

// Chooses the letters of a started word, for a valid array. The search's first choices are the
// published rule, so that was right if nothing had to be taken back.
static sima_status search_for_word(sima_context *context, const sima_array *minimal,
                                   sima_word *word, sima_method *method) {
  sima_search search;
  sima_status status =
      sima_search_open(context, minimal->entries, minimal->stored, word->letters, &search);
  if (status == SIMA_OK) status = SIMA_DONE;
  for (int alphabet = 2; status == SIMA_DONE; alphabet++) {
    status = sima_search_first(&search, alphabet);
  }
  word->letter_count = search.used;
  *method = search.conflicts ? SIMA_SEARCH : SIMA_PUBLISHED;
  if (status == SIMA_REFUSED) {
    fall_back(&search, word);
    *method = SIMA_FALLBACK;
    status = SIMA_OK;
  }
  if (status == SIMA_OK) sima_finish_word(word, search.borders, minimal->stored);
  sima_search_close(&search);
  return status;
}

// Fills in the rest of a report.
static sima_status describe(sima_context *context, const sima_array *minimal, const sima_word *word,
                            sima_report *report) {
  sima_array head = {minimal->entries, minimal->stored, minimal->stored};
  int32_t *numbers = sima_new_entries(context, head.length);
  if (!numbers) return SIMA_NO_MEMORY;
  report->components = sima_number_components(head.entries, head.length, numbers);
  report->components += minimal->length - head.length;
  sima_free(context, numbers);

  report->maximal = true;
  if (!report->minimal) return SIMA_OK;
  sima_string letters = {.letters = word->letters, .width = 1, .length = head.length};
  return sima_verify(context, &head, &letters, SIMA_MAXIMAL, &report->maximal);
}

// Tries the published rule, and finds the array's kind if it has one. A word that has the array
// proves it valid, so nothing is checked beforehand. Most maximal arrays show in their last entry.
static sima_status try_both_kinds(sima_context *context, const sima_array *covers, sima_word *word,
                                  sima_kind *kind) {
  int32_t last = covers->entries[covers->stored];
  if (last < 0 || last >= covers->stored || covers->entries[last] == 0) {
    *kind = SIMA_MINIMAL;
    sima_status status = sima_try_published(context, covers, *kind, word);
    if (status != SIMA_DONE || sima_looks_minimal(covers)) return status;
  }
  *kind = SIMA_MAXIMAL;
  return sima_try_published(context, covers, *kind, word);
}

sima_status sima_infer(sima_context *context, sima_array *covers, sima_word *word,
                       sima_report *report) {
  sima_kind kind = SIMA_MINIMAL;
  sima_status status = sima_start_word(context, covers, word);
  if (status == SIMA_OK) status = try_both_kinds(context, covers, word, &kind);
  bool needs_search = status == SIMA_DONE;
  if (needs_search) status = sima_validate_covers(context, covers, SIMA_COVER);
  if (status != SIMA_OK) return status;
  if (kind == SIMA_MAXIMAL) {
    sima_maximal_to_minimal(covers->entries, covers->entries, covers->stored);
  }
  sima_method method = SIMA_PUBLISHED;
  if (needs_search) status = search_for_word(context, covers, word, &method);
  if (status != SIMA_OK || !report) return status;
  *report = (sima_report){.minimal = kind == SIMA_MINIMAL, .method = method};
  return describe(context, covers, word, report);
}
