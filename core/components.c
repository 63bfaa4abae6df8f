// Union-find over the pruned entries, in which a parent is always an earlier position.
//
// An entry c at position i ties the occurrence that ends at i to the prefix of length c. Taken left
// to right, most of an occurrence is new ground and simply copies the prefix's parents. Only where
// it overlaps the occurrence before it can two components meet.
#include "components.h"

#include "borders.h"
#include "forms.h"

static int32_t find_root(int32_t *parent, int32_t position) {
  while (parent[position] != position) position = parent[position] = parent[parent[position]];
  return position;
}

static void join(int32_t *parent, int32_t a, int32_t b) {
  a = find_root(parent, a);
  b = find_root(parent, b);
  if (a < b) {
    parent[b] = a;
  } else {
    parent[a] = b;
  }
}

// Lists the positions that survive pruning, in order, at the top of `ends`, and returns the index
// of the first. No position lands below its own index, so the list can share an array that is
// filled from the left as the list is used up.
static int32_t list_pruned_ends(const int32_t *minimal, int32_t length, int32_t *ends) {
  int32_t top = length;
  int32_t untied = length;
  for (int32_t i = length; i >= 1; i--) {
    ends[top] = i;
    top -= sima_survives_pruning(i, minimal[i], &untied);
  }
  return top + 1;
}

int32_t sima_find_components(const int32_t *minimal, int32_t length, int32_t *first) {
  int64_t pruned_sum = 0;
  int32_t next = 1;  // the first position without a parent
  for (int32_t listed = list_pruned_ends(minimal, length, first); listed <= length; listed++) {
    int32_t end = first[listed];
    int32_t shift = end - minimal[end];
    pruned_sum += minimal[end];
    if (pruned_sum > 2 * (int64_t)length) return -1;
    for (; next <= shift; next++) first[next] = next;
    for (int32_t i = shift + 1; i < next; i++) {
      if (first[i] != first[i - shift]) join(first, i, i - shift);
    }
    for (; next <= end; next++) first[next] = first[next - shift];
  }
  for (; next <= length; next++) first[next] = next;

  int32_t count = 0;
  for (int32_t i = 1; i <= length; i++) {
    count += first[i] == i;
    first[i] = first[first[i]];
  }
  return count;
}

int32_t sima_number_components(const int32_t *minimal, int32_t length, int32_t *numbers) {
  sima_find_components(minimal, length, numbers);
  int32_t count = 0;
  for (int32_t i = 1; i <= length; i++) {
    numbers[i] = numbers[i] == i ? ++count : numbers[numbers[i]];
  }
  return count;
}

bool sima_generic_borders(const int32_t *minimal, int32_t length, int32_t *borders,
                          int32_t *scratch) {
  if (sima_find_components(minimal, length, scratch) < 0) return false;
  sima_string generic = {.letters = scratch + 1, .width = sizeof *scratch, .length = length};
  sima_fill_borders(&generic, borders, 0, length);
  return true;
}
