// The definitions in C, for the core's own tests and the fuzzers. They take quadratic time.
#ifndef SIMA_NAIVE_H
#define SIMA_NAIVE_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sima.h"

#define REQUIRE(condition) ((condition) ? (void)0 : fail_at(__FILE__, __LINE__, #condition))

_Noreturn static inline void fail_at(const char *file, int line, const char *condition) {
  fprintf(stderr, "%s:%d: failed: %s\n", file, line, condition);
  abort();
}

// Fills entries[1..length] with the array of a kind.
static inline void naive_array(const uint8_t *letters, int32_t length, sima_kind kind,
                               int32_t *entries) {
  int32_t *last_start = calloc((size_t)length + 1, sizeof *last_start);
  REQUIRE(last_start);
  memset(entries, 0, ((size_t)length + 1) * sizeof *entries);
  for (int32_t start = kind == SIMA_PREFIX ? 0 : 1; start < length; start++) {
    for (int32_t size = 1; start + size <= length; size++) {
      if (letters[size - 1] != letters[start + size - 1]) break;
      // The prefix of this size occurs here. It covers if its earlier occurrences left no gap.
      int32_t *entry = &entries[kind == SIMA_PREFIX ? start + 1 : start + size];
      if (kind == SIMA_MINIMAL || kind == SIMA_MAXIMAL) {
        if (start > size + last_start[size]) continue;
        last_start[size] = start;
      }
      if (kind == SIMA_MINIMAL || size > *entry) *entry = size;
    }
  }
  free(last_start);
}

// Whether a string has an array, by the definition.
static inline bool naive_has(const char *string, size_t length, const sima_array *array,
                             sima_kind kind) {
  if (length != (size_t)array->length) return false;
  int32_t *entries = malloc((length + 1) * sizeof *entries);
  REQUIRE(entries);
  naive_array((const uint8_t *)string, array->length, kind, entries);
  bool same = true;
  for (int32_t i = 1; i <= array->length; i++) {
    same &= entries[i] == (i <= array->stored ? array->entries[i] : 0);
  }
  free(entries);
  return same;
}

// Takes a string through each of its arrays as text and back, checking every step.
static inline void require_round_trips(const char *letters, size_t length) {
  static const sima_kind kinds[] = {SIMA_MINIMAL, SIMA_MAXIMAL, SIMA_BORDER, SIMA_PREFIX};
  sima_context context = {0};
  sima_string string = {0};
  REQUIRE(sima_read_string(&context, (sima_bytes){letters, length}, SIMA_BYTES, &string) ==
          SIMA_OK);
  for (size_t k = 0; k < sizeof kinds / sizeof *kinds; k++) {
    sima_kind kind = kinds[k];
    sima_text json = {0};
    sima_text inferred = {0};
    sima_array array = {0};
    sima_array input = {0};
    sima_word word = {0};
    bool matches = false;
    REQUIRE(sima_write_array_of(&context, &string, kind, &json) == SIMA_OK);
    REQUIRE(sima_read_array(&context, (sima_bytes){json.bytes, json.size}, &array) == SIMA_OK);
    REQUIRE(sima_read_array(&context, (sima_bytes){json.bytes, json.size}, &input) == SIMA_OK);
    REQUIRE(naive_has(letters, length, &array, kind));
    REQUIRE(sima_validate(&context, &array, kind) == SIMA_OK);
    REQUIRE(sima_verify(&context, &array, &string, kind, &matches) == SIMA_OK && matches);
    sima_status status = kind == SIMA_BORDER   ? sima_border_infer(&context, &input, &word)
                         : kind == SIMA_PREFIX ? sima_prefix_infer(&context, &input, &word)
                                               : sima_infer(&context, &input, &word, NULL);
    REQUIRE(status == SIMA_OK);
    REQUIRE(sima_spell(&context, &word, NULL, SIMA_UTF8, &inferred) == SIMA_OK);
    REQUIRE(naive_has(inferred.bytes, inferred.size, &array, kind));
    void *blocks[] = {json.bytes, inferred.bytes, array.entries, input.entries, word.letters};
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++) sima_free(&context, blocks[i]);
  }
}

#endif
