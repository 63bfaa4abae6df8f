// test-suffixes PART   The cases for suffix arrays, seeds and partial covers that are too many for
// Tcl, against the definitions. Prints how many cases it ran, or the first that is wrong.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sima.h"

#define LONGEST_NAIVE 120
#define LONGEST_PERMUTATION 8

static void require(bool condition, const char *fault, const char *input) {
  if (condition) return;
  printf("%s: %.200s\n", fault, input);
  exit(1);
}

static int random_below(int limit) {
  static uint64_t state = 1;
  state = state * 6364136223846793005U + 1442695040888963407U;
  return (int)((state >> 33) % (uint64_t)limit);
}

// ---- The definitions ---------------------------------------------------------------------------

// Lays a copy of the substring at each index from `from` to `to` where it agrees with the string.
// Copies may hang over either end. Gives the leftmost copy, and how many positions they cover.
static sima_partial_cover lay_copies(const char *string, const char *substring, int length,
                                     int from, int to) {
  int size = (int)strlen(string);
  sima_partial_cover laid = {.length = length};
  int reach = 0;
  for (int at = from; at <= to; at++) {
    int start = at < 0 ? 0 : at;
    int end = at + length < size ? at + length : size;
    int i = start;
    while (i < end && string[i] == substring[i - at]) i++;
    if (i < end) continue;
    if (laid.occurrences++ == 0) laid.position = at + 1;
    laid.covered += end - (start > reach ? start : reach);
    reach = end;
  }
  return laid;
}

static bool is_leftmost_seed(const char *string, int index, int length) {
  int size = (int)strlen(string);
  return length >= 1 && index + length <= size &&
         lay_copies(string, string + index, length, 1 - length, size - 1).covered == size &&
         lay_copies(string, string + index, length, 0, index).occurrences == 1;
}

static void naive_suffix_array(const char *string, int32_t *entries) {
  for (int32_t i = 0; string[i]; i++) {
    int32_t rank = 0;
    for (int32_t j = 0; string[j]; j++) rank += strcmp(string + j, string + i) < 0;
    entries[rank] = i + 1;
  }
}

// ---- One string --------------------------------------------------------------------------------

static void check_suffix_array(const char *text) {
  sima_context context = {0};
  sima_string string = {.letters = text, .width = 1, .length = (int32_t)strlen(text)};
  sima_array array = {0};
  int32_t expected[LONGEST_NAIVE];
  naive_suffix_array(text, expected);
  require(sima_array_of(&context, &string, SIMA_SUFFIX, &array) == SIMA_OK &&
              memcmp(array.entries + 1, expected, strlen(text) * sizeof *expected) == 0,
          "wrong suffix array", text);
  sima_free(&context, array.entries);
}

static void check_seeds(const char *string) {
  int size = (int)strlen(string);
  sima_context context = {0};
  sima_seeds *rows = NULL;
  sima_seed row;
  require(sima_seeds_open(&context, (sima_bytes){string, (size_t)size}, SIMA_BYTES, &rows) == 0,
          "no seeds", string);
  for (int shortest = 1; shortest <= size; shortest++) {
    for (int index = 0; index + shortest <= size; index++) {
      if (!is_leftmost_seed(string, index, shortest)) continue;
      if (is_leftmost_seed(string, index, shortest - 1)) continue;
      sima_seed expected = {index + 1, shortest, shortest};
      while (is_leftmost_seed(string, index, expected.longest + 1)) expected.longest++;
      require(sima_seeds_next(rows, &row) == SIMA_OK && memcmp(&row, &expected, sizeof row) == 0,
              "wrong seed", string);
    }
  }
  require(sima_seeds_next(rows, &row) == SIMA_DONE, "extra seed", string);
  sima_seeds_close(rows);
}

static void check_partial_covers(const char *string) {
  int size = (int)strlen(string);
  sima_context context = {0};
  sima_partial_covers *rows = NULL;
  sima_partial_cover row;
  sima_bytes text = {string, (size_t)size};
  require(sima_partial_covers_open(&context, text, SIMA_BYTES, &rows) == 0, "no covers", string);
  for (int length = 1; length <= size; length++) {
    sima_partial_cover best = {0};
    for (int index = 0; index + length <= size; index++) {
      sima_partial_cover laid = lay_copies(string, string + index, length, 0, size - length);
      if (laid.covered > best.covered) best = laid;
    }
    require(sima_partial_covers_next(rows, &row) == SIMA_OK && memcmp(&row, &best, sizeof row) == 0,
            "wrong partial cover", string);
  }
  require(sima_partial_covers_next(rows, &row) == SIMA_DONE, "extra partial cover", string);
  sima_partial_covers_close(rows);
}

// ---- Many strings ------------------------------------------------------------------------------

typedef void string_check(const char *string);

static int check_binary_strings(string_check *check) {
  int cases = 0;
  for (int length = 0; length <= 14; length++) {
    for (int bits = 0; bits < 1 << length; bits++, cases++) {
      char string[LONGEST_NAIVE + 1] = "";
      for (int i = 0; i < length; i++) string[i] = (char)('a' + (bits >> i & 1));
      check(string);
    }
  }
  return cases;
}

// Overlapping copies of a unit, up to at least `length` letters. Returns how many there are.
static int grow_copies(const char *unit, int length, char *grown) {
  int unit_size = (int)strlen(unit);
  int size = 0;
  while (size < length) {
    int overlap = size > 0 ? random_below(unit_size) : 0;
    while (memcmp(grown + size - overlap, unit, (size_t)overlap) != 0) overlap--;
    memcpy(grown + size - overlap, unit, (size_t)unit_size + 1);
    size += unit_size - overlap;
  }
  return size;
}

// Copies of copies of a random unit, cut at both ends. One string in four has a stray letter.
static int check_grown_strings(string_check *check) {
  int cases = 0;
  for (; cases < 1500; cases++) {
    char unit[LONGEST_NAIVE] = "";
    char grown[3 * LONGEST_NAIVE] = "";
    int letters = 2 + random_below(2);
    int unit_size = 1 + random_below(7);
    for (int i = 0; i < unit_size; i++) grown[i] = (char)('a' + random_below(letters));
    unit_size = grow_copies(grown, 1 + random_below(20), unit);
    int length = 15 + random_below(cases % 10 ? 45 : LONGEST_NAIVE - 15);
    grow_copies(unit, length + unit_size, grown);
    char *string = grown + random_below(unit_size);
    string[length] = '\0';
    if (random_below(4) == 0) string[random_below(length)] = 'c';
    check(string);
  }
  return cases;
}

// ---- Inference ---------------------------------------------------------------------------------

// The place of a permutation among those of its length.
static int permutation_number(const int32_t *entries, int length) {
  int number = 0;
  for (int i = 0; i < length; i++) {
    number *= length - i;
    for (int j = i + 1; j < length; j++) number += entries[j] < entries[i];
  }
  return number;
}

// Steps to the next string on the first `letters` letters. False after the last.
static bool next_string(char *string, int letters) {
  for (; *string; string++) {
    if (++*string < 'a' + letters) return true;
    *string = 'a';
  }
  return false;
}

static void check_inference(const char *string, int32_t *entries) {
  int32_t length = (int32_t)strlen(string);
  sima_context context = {0};
  sima_text text = {0};
  sima_array array = {entries, length, length};
  require(sima_suffix_infer(&context, &array, NULL, SIMA_UTF8, &text) == SIMA_OK &&
              strcmp(text.bytes, string) == 0,
          "not inferred", string);
  sima_free(&context, text.bytes);
}

// Tries every string on one letter, then on two, and so on. The first with a suffix array is on the
// fewest letters, and no other on as few has that array, so it is the one to infer.
static int check_permutations(void) {
  int cases = 0;
  for (int length = 1; length <= LONGEST_PERMUTATION; length++) {
    bool seen[40320] = {false};
    for (int letters = 1; letters <= length; letters++) {
      char string[LONGEST_PERMUTATION + 1] = "";
      memset(string, 'a', (size_t)length);
      do {
        int used = 0;
        for (int i = 0; i < length; i++) used |= 1 << (string[i] - 'a');
        if (used != (1 << letters) - 1) continue;
        int32_t entries[LONGEST_PERMUTATION + 1] = {0};
        naive_suffix_array(string, entries + 1);
        int number = permutation_number(entries + 1, length);
        if (seen[number]) continue;
        seen[number] = true;
        check_inference(string, entries);
        cases++;
      } while (next_string(string, letters));
    }
  }
  return cases;
}

// ---- Interrupts --------------------------------------------------------------------------------

// Long enough that each loop over it asks whether to stop.
#define LONG_STRING 40000

static void *counted_resize(void *blocks, void *block, size_t size) {
  *(int *)blocks += !block - !size;
  if (size > 0) return realloc(block, size);
  free(block);
  return NULL;
}

static bool counts_down_to_zero(void *polls) {
  return --*(int *)polls == 0;
}

typedef sima_status long_job(sima_context *context, sima_bytes text);

static sima_status sort_and_infer(sima_context *context, sima_bytes text) {
  sima_string string = {0};
  sima_array array = {0};
  sima_text inferred = {0};
  sima_status status = sima_read_string(context, text, SIMA_UTF8, &string);
  if (status == SIMA_OK) status = sima_array_of(context, &string, SIMA_SUFFIX, &array);
  if (status == SIMA_OK) status = sima_suffix_infer(context, &array, NULL, SIMA_UTF8, &inferred);
  sima_free(context, inferred.bytes);
  sima_free(context, array.entries);
  sima_free(context, string.storage);
  return status;
}

static sima_status find_first_seed(sima_context *context, sima_bytes text) {
  sima_seeds *rows = NULL;
  sima_seed row;
  sima_status status = sima_seeds_open(context, text, SIMA_UTF8, &rows);
  if (status == SIMA_OK) status = sima_seeds_next(rows, &row);
  if (status == SIMA_OK) status = sima_seeds_text(rows, &text);
  sima_seeds_close(rows);
  return status;
}

static sima_status find_partial_covers(sima_context *context, sima_bytes text) {
  sima_partial_covers *rows = NULL;
  sima_status status = sima_partial_covers_open(context, text, SIMA_UTF8, &rows);
  sima_partial_covers_close(rows);
  return status;
}

// Stops a job at its first poll, then at its second, and so on. Returns the number of polls.
static int stop_at_each_poll(long_job *job, const char *string) {
  for (int stop = 1;; stop++) {
    int blocks = 0;
    int polls = stop;
    sima_context context = {.resize = counted_resize, .owner = &blocks};
    sima_watch(&context, counts_down_to_zero, &polls);
    sima_status status = job(&context, (sima_bytes){string, strlen(string)});
    require(blocks == 0, "a leak", string);
    if (polls > 0 && status == SIMA_OK) return stop - 1;
    require(polls == 0 && status == SIMA_INTERRUPTED, "went on when told to stop", string);
  }
}

// The strings are one letter repeated, and a random block of many two-byte letters written twice.
static int check_interrupts(void) {
  static char plain[LONG_STRING + 1];
  static char wide[2 * LONG_STRING + 1];
  memset(plain, 'a', LONG_STRING);
  for (int i = 0; i < LONG_STRING; i += 2) {
    wide[i] = wide[LONG_STRING + i] = (char)(0xC4 + random_below(8));
    wide[i + 1] = wide[LONG_STRING + i + 1] = (char)(0x80 + random_below(64));
  }
  long_job *jobs[] = {sort_and_infer, find_first_seed, find_partial_covers};
  int stoppable = 0;
  for (size_t i = 0; i < sizeof jobs / sizeof *jobs; i++) {
    stoppable += (stop_at_each_poll(jobs[i], plain) > 5) + (stop_at_each_poll(jobs[i], wide) > 5);
  }
  return stoppable;
}

static void print_suffix_array(const uint32_t *letters, int32_t length) {
  sima_context context = {0};
  sima_string string = {letters, sizeof *letters, length, NULL};
  sima_text text = {0};
  require(sima_write_array_of(&context, &string, SIMA_SUFFIX, &text) == SIMA_OK, context.message,
          "");
  puts(text.bytes);
  sima_free(&context, text.bytes);
}

int main(int argc, char **argv) {
  require(argc == 2, "usage", "test-suffixes PART");
  const char *part = argv[1];
  if (strcmp(part, "permutations") == 0) {
    printf("%d\n", check_permutations());
  } else if (strcmp(part, "greatest-letter") == 0) {
    print_suffix_array((const uint32_t[]){UINT32_MAX, 5, UINT32_MAX}, 3);
  } else if (strcmp(part, "interrupts") == 0) {
    printf("%d\n", check_interrupts());
  } else {
    string_check *check = strcmp(part, "seeds") == 0            ? check_seeds
                          : strcmp(part, "partial-covers") == 0 ? check_partial_covers
                                                                : check_suffix_array;
    int binary = check_binary_strings(check);
    printf("%d %d\n", binary, check_grown_strings(check));
  }
  return 0;
}
