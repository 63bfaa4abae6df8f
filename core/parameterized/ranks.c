#include "parameterized/ranks.h"

#include <inttypes.h>

#include "base/polling.h"

// Links each position to its nearest rival. Sets `linked` to how many leading entries extend some
// border. Falling through borders is linear in all, as it is for Morris and Pratt.
static sima_status link_rivals(sima_context *context, const sima_array *array, sima_place *places,
                               int32_t *linked) {
  const int32_t *parents = array->entries;
  *linked = array->length > 0 && sima_entry(array, 1) == 0;
  places[0] = (sima_place){0};
  if (*linked) places[1] = (sima_place){.depth = 1};
  for (int32_t i = 2; i <= array->stored && *linked == i - 1 && parents[i] > 0; i++) {
    if (sima_stops_at(context, i)) return sima_stopped(context);
    int32_t rival = 0;
    int32_t border = parents[i - 1];
    for (; border >= parents[i]; border = parents[border]) {
      if (rival == 0 && parents[border + 1] == parents[i]) rival = border + 1;
    }
    places[i] = (sima_place){.rival = rival, .depth = places[rival].depth + 1};
    *linked += border + 1 == parents[i];
  }
  return SIMA_OK;
}

// The parent of a position that has a rival must be new, and so must its ancestors. At most one on
// a path of rivals is new. Gives SIMA_INVALID if those two clash, which no choice can mend.
static sima_status find_demands(sima_context *context, const int32_t *parents, int32_t length,
                                sima_place *places) {
  for (int32_t i = 1; i <= length; i++) {
    if (sima_stops_at(context, i)) return sima_stopped(context);
    places[i].height = places[i].depth;
    places[i].must_be_new = places[i].must_be_old = false;
  }
  for (int32_t i = length; i > 1; i--) {
    if (sima_stops_at(context, i)) return sima_stopped(context);
    const sima_place *place = &places[i];
    if (place->must_be_new && place->must_be_old) return SIMA_INVALID;
    places[parents[i]].must_be_new |= place->must_be_new || place->rival;
    if (!place->rival) continue;
    places[place->rival].must_be_old |= place->must_be_new || place->must_be_old;
    places[place->rival].height = sima_max(places[place->rival].height, place->height);
  }
  return SIMA_OK;
}

static void give_rank(sima_place *place, int32_t rank) {
  place->rank = rank;
  place->letters = place[-1].letters + (rank == 0);
}

// Gives a position its first choice, or returns false if it has none. Its letter must not be one of
// those in the border that it extends, and the rivals above it have taken the next ones in turn.
static inline bool choose_rank(sima_place *places, int32_t position, int32_t parent,
                               const sima_cap *cap) {
  sima_place *place = &places[position];
  int32_t in_border = places[parent - 1].letters;
  int32_t spare = place[-1].letters - in_border;
  place->may_be_old = false;
  place->ends_newness = places[place->rival].ends_newness;
  if (places[parent].rank != 0) {
    give_rank(place, places[parent].rank);
  } else if (place->ends_newness) {
    give_rank(place, in_border + place->depth - 1);
  } else {
    bool can_be_old = spare >= place->depth && !place->must_be_new;
    bool has_room = !cap || place[-1].letters < cap->letters - cap->reserved[position];
    place->ends_newness = has_room && spare >= place->height - 1 && !place->must_be_old;
    if (!can_be_old && !place->ends_newness) return false;
    // With no cap, being old instead can help only the positions whose rival this is.
    place->may_be_old = place->ends_newness && can_be_old && (cap || place->height > place->depth);
    give_rank(place, place->ends_newness ? 0 : in_border + place->depth);
  }
  return true;
}

sima_status sima_search_ranks(sima_context *context, const int32_t *parents, int32_t length,
                              const sima_cap *cap, sima_ranking *ranking) {
  sima_place *places = ranking->places;
  if (length > 0) give_rank(&places[1], 0);
  for (int32_t i = 2; i <= length; i++) {
    if (sima_stops_at(context, ++ranking->steps)) return sima_stopped(context);
    if (choose_rank(places, i, parents[i], cap)) continue;
    while (--i > 1 && !places[i].may_be_old) {
      if (sima_stops_at(context, ++ranking->steps)) return sima_stopped(context);
    }
    if (i == 1) return SIMA_INVALID;
    if (ranking->steps > ranking->most_steps) {
      return SIMA_FAIL(context, SIMA_REFUSED, 0,
                       "the search ran past its budget, so it is not known whether a string has "
                       "this array");
    }
    places[i].may_be_old = places[i].ends_newness = false;
    give_rank(&places[i], places[parents[i] - 1].letters + places[i].depth);
  }
  return SIMA_OK;
}

static sima_status refuse_parent(sima_context *context, int32_t position, int32_t entry) {
  if (entry < 0 || entry >= position || entry == 0) {
    return SIMA_FAIL(context, SIMA_INVALID, position, "entry %" PRId32 " is %" PRId32 ", but %s",
                     position, entry,
                     entry == 0 ? "any letter can be renamed as the first, so only entry 1 is 0"
                                : "a border must be shorter than the prefix it borders");
  }
  return SIMA_FAIL(context, SIMA_INVALID, position,
                   "entry %" PRId32 " is %" PRId32
                   ", but no string whose array begins with entries 1 to %" PRId32
                   " has a longest parameterized border of length %" PRId32 " there",
                   position, entry, position - 1, entry);
}

// Every prefix of a valid array is valid, so halving finds the first impossible entry.
sima_status sima_rank_positions(sima_context *context, const sima_array *array,
                                sima_ranking *ranking) {
  ranking->places = sima_resize(context, NULL, (size_t)array->stored + 2, sizeof *ranking->places);
  if (!ranking->places) return SIMA_NO_MEMORY;
  ranking->most_steps = sima_search_budget(context, array->length);
  int32_t tried = 0;
  sima_status status = link_rivals(context, array, ranking->places, &tried);
  int32_t valid = -1;
  int32_t invalid = tried + 1;
  for (; status == SIMA_OK && invalid - valid > 1; tried = valid + (invalid - valid) / 2) {
    status = find_demands(context, array->entries, tried, ranking->places);
    if (status == SIMA_OK)
      status = sima_search_ranks(context, array->entries, tried, NULL, ranking);
    if (status == SIMA_OK) valid = tried;
    if (status == SIMA_INVALID) invalid = tried, status = SIMA_OK;
  }
  if (status != SIMA_OK || valid == array->length) return status;
  return refuse_parent(context, invalid, sima_entry(array, invalid));
}
