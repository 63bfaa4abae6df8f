// Depth-first search that learns from its failures: nogood learning (see lessons.h) with
// backjumping.
//
// Letters are copied along components, so every cover that the array asks for is there. What can
// go wrong is a cover that it does not ask for, which is a conflict; or a component at which every
// letter breaks a lesson, which is a dead end. Either gives a new lesson that the string breaks,
// and the search jumps back to the latest component of that.
//
// It is right because it skips only strings that break a true lesson. It ends because each jump
// moves a component on to a later letter, and so the strings only advance in the canonical order.
// Neither needs a lesson to be kept: without it a dead end may go unexplained, and the search then
// goes back by just one component.
#include "inference/search.h"

#include "base/polling.h"
#include "borders/morris_pratt.h"
#include "covers/breslauer.h"
#include "covers/components.h"
#include "inference/published_step.h"

sima_status sima_search_open(sima_context *context, const sima_array *covers, uint8_t *letters,
                             sima_search *search) {
  const int32_t *minimal = covers->entries;
  int32_t length = covers->stored;
  // Two occurrences of a prefix that has no cover overlap by less than half. So no longer prefix
  // than this is the shortest cover of a border.
  int32_t slots = length - length / 3;
  *search = (sima_search){.context = context, .minimal = minimal, .length = length};
  search->letters = letters;
  search->first = sima_new_entries(context, length);
  search->borders = sima_new_entries(context, length);
  search->reach = sima_new_entries(context, slots);
  search->lessons = (sima_lessons){context, search->first, letters, length, .alphabet = 0};
  if (!search->first || !search->borders || !search->reach) return SIMA_NO_MEMORY;

  sima_status status = sima_find_components(context, covers, search->first);
  if (status != SIMA_OK) return status;
  for (int32_t cover = 1; cover <= slots; cover++) search->reach[cover] = cover;
  for (int32_t i = 1; i <= length; i++) search->reach[minimal[i]] = i;
  search->reach[0] = 0;
  sima_search_refuel(search);
  return SIMA_OK;
}

void sima_search_close(sima_search *search) {
  sima_close_lessons(&search->lessons);
  sima_free(search->context, search->reach);
  sima_free(search->context, search->borders);
  sima_free(search->context, search->first);
}

void sima_search_refuel(sima_search *search) {
  int64_t budget = sima_search_budget(search->context, search->length);
  int64_t taken = sima_search_steps(search);
  search->step_limit = budget < INT64_MAX - taken ? taken + budget : INT64_MAX;
}

static void choose(sima_search *search, int32_t position, int letter) {
  search->letters[position - 1] = (uint8_t)letter;
  if (letter == search->used) search->debut[search->used++] = position;
}

// Gives a component the next letter in its order that breaks no lesson, if it has one left.
static bool choose_again(sima_search *search, int32_t position) {
  int last = search->letters[search->borders[position - 1]];
  do {
    while (search->debut[search->used - 1] >= position) search->used--;
    int letter = search->letters[position - 1];
    if (letter == last) return false;
    letter += letter + 1 == last ? 2 : 1;
    choose(search, position, letter < search->alphabet && letter <= search->used ? letter : last);
  } while (sima_broken_lesson(&search->lessons, position));
  return true;
}

// Goes on from a position that has its letter, making first choices, and sets it to where that
// ends: past the string, at a conflict, or at a dead end. `conflict` is set to the cover, or to 0.
static sima_status advance(sima_search *search, int32_t *position, int32_t *conflict) {
  const int32_t *minimal = search->minimal;
  const int32_t *first = search->first;
  const int32_t *reach = search->reach;
  uint8_t *letters = search->letters;
  int32_t *borders = search->borders;
  int32_t length = search->length;
  int32_t from = *position;
  int32_t border = borders[from - 1];
  search->steps += border;  // the most that falling back through borders can add

  *conflict = 0;
  int32_t i = sima_max(from, 2);
  for (; i <= length; i++) {
    if (sima_stops_at(search->context, i)) return sima_stopped(search->context);
    if (first[i] != i) {
      letters[i - 1] = letters[first[i] - 1];
    } else if (i != from) {
      choose(search, i, search->alphabet > 1 ? sima_published_letter(letters, border) : 0);
      if (sima_broken_lesson(&search->lessons, i) && !choose_again(search, i)) break;
    }
    borders[i] = border = sima_next_border(letters, borders, border, letters[i - 1]);
    int32_t cover = sima_shortest_cover(minimal, border);
    if (cover != minimal[i] && reach[cover] >= i - cover) {
      *conflict = cover;
      break;
    }
  }
  search->steps += i - from;
  *position = i;
  return SIMA_OK;
}

static int32_t previous_component(sima_search *search, int32_t position) {
  do {
    search->steps++;
  } while (--position > 0 && search->first[position] != position);
  return position;
}

// Moves from a component with no letter left to the one that must change. One new letter stands for
// them all. A letter that breaks no lesson has led to a string, or its lesson was not kept.
static sima_status leave_component(sima_search *search, int32_t *position) {
  int32_t reasons[SIMA_MAX_LETTERS];
  int count = sima_min(search->used + 1, search->alphabet);
  for (int letter = 0; letter < count; letter++) {
    search->letters[*position - 1] = (uint8_t)letter;
    reasons[letter] = sima_broken_lesson(&search->lessons, *position);
    if (reasons[letter] != 0) continue;
    *position = previous_component(search, *position);
    return SIMA_OK;
  }
  return sima_learn_dead_end(&search->lessons, *position, reasons, count, position);
}

// Goes back from this component until one takes another letter. The first position has no other
// letter to try, so 1 or less means that the search is over.
static sima_status retreat(sima_search *search, int32_t *position) {
  sima_status status = SIMA_OK;
  search->has_gone_back = true;
  while (status == SIMA_OK && *position > 1 && !choose_again(search, *position)) {
    status = leave_component(search, position);
  }
  return status;
}

static sima_status search_from(sima_search *search, int32_t position, sima_search_result *result) {
  sima_status status;
  do {
    int32_t cover;
    status = advance(search, &position, &cover);
    if (status != SIMA_OK) return status;
    if (position > search->length || sima_search_steps(search) > search->step_limit) {
      *result = position > search->length ? SIMA_FOUND_STRING : SIMA_OUT_OF_STEPS;
      return SIMA_OK;
    }
    if (sima_must_stop(search->context)) return sima_stopped(search->context);
    if (cover) status = sima_learn_conflict(&search->lessons, cover, position, &position);
    if (status == SIMA_OK) status = retreat(search, &position);
  } while (status == SIMA_OK && position > 1);
  return status;
}

sima_status sima_search_first(sima_search *search, int alphabet, sima_search_result *result) {
  *result = SIMA_NO_STRING;
  search->alphabet = search->lessons.alphabet = alphabet;
  search->used = 0;
  sima_thin_lessons(&search->lessons);
  if (search->length > 0) {
    choose(search, 1, 0);
    search->borders[1] = 0;
  }
  return search_from(search, 1, result);
}

sima_status sima_search_next(sima_search *search, sima_search_result *result) {
  *result = SIMA_NO_STRING;
  sima_thin_lessons(&search->lessons);
  int32_t position = previous_component(search, search->length + 1);
  sima_status status = retreat(search, &position);
  return status == SIMA_OK && position > 1 ? search_from(search, position, result) : status;
}
