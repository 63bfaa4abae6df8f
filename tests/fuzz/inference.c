// The bytes are a recipe for a string, and for one change to its cover array. The string must
// round-trip. The changed array must be inferred and verified, or refused at its first bad entry.
#include "../native/twins.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

enum { LONGEST = 120 };

// A byte adds a letter, or a copy of a prefix that overlaps the end as far as it can or not at all.
static int32_t follow_recipe(const uint8_t *data, size_t size, uint8_t *letters) {
  int32_t length = 0;
  for (size_t at = 0; at < size && length < LONGEST; at++) {
    if (length == 0 || data[at] < 32) {
      letters[length++] = (uint8_t)('a' + data[at] % 4);
      continue;
    }
    int32_t copy = 1 + (data[at] - 32) / 2 % length;
    int32_t overlap = data[at] % 2 ? copy - 1 : 0;
    while (memcmp(letters, letters + length - overlap, (size_t)overlap) != 0) overlap--;
    while (overlap < copy && length < LONGEST) letters[length++] = letters[overlap++];
  }
  return length;
}

// Returns the position at which the first `length` entries are refused, or 0.
static int32_t judge(const int32_t *entries, int32_t length, int64_t budget) {
  int32_t copy[LONGEST + 1];
  memcpy(copy, entries, sizeof copy);
  sima_context context = {.search_budget = budget};
  sima_array given = {(int32_t *)entries, length, length};
  sima_array covers = {copy, length, length};
  sima_word word = {0};
  sima_report report;
  sima_text text = {0};
  sima_status status = sima_infer(&context, &covers, &word, &report);
  REQUIRE(status == sima_validate(&context, &given, SIMA_COVER));
  if (status == SIMA_OK) {
    REQUIRE(budget != 0 || report.method != SIMA_FALLBACK);
    REQUIRE(sima_spell(&context, &word, NULL, SIMA_UTF8, &text) == SIMA_OK);
    REQUIRE(naive_has(text.bytes, text.size, &given, report.minimal ? SIMA_MINIMAL : SIMA_MAXIMAL));
  }
  sima_free(&context, word.letters);
  sima_free(&context, text.bytes);
  return status == SIMA_OK ? 0 : context.position;
}

// The search by itself must begin with the string that sima_infer's fast paths give.
static void require_canonical(const int32_t *entries, int32_t length) {
  sima_context context = {0};
  sima_array covers = {malloc((LONGEST + 1) * sizeof *entries), length, length};
  REQUIRE(covers.entries);
  memcpy(covers.entries, entries, (LONGEST + 1) * sizeof *entries);
  sima_word inferred = {0};
  sima_word first;
  sima_strings *rows = NULL;
  REQUIRE(sima_infer(&context, &covers, &inferred, NULL) == SIMA_OK);
  REQUIRE(sima_strings_open(&context, &covers, inferred.letter_count, &rows) == SIMA_OK);
  REQUIRE(sima_strings_next(rows, &first) == SIMA_OK);
  REQUIRE(memcmp(first.letters, inferred.letters, (size_t)inferred.stored) == 0);
  sima_strings_close(rows);
  sima_free(&context, inferred.letters);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  if (size < 4 || size > LONGEST) return 0;
  uint8_t letters[LONGEST] = {0};
  int32_t length = follow_recipe(data + 3, size - 3, letters);
  require_twins_agree(data, size, data[0] % size);
  require_twins_agree(letters, (size_t)length, data[0] % (size_t)length);
  require_round_trips((const char *)letters, (size_t)length);

  int32_t entries[LONGEST + 1] = {0};
  naive_array(letters, length, data[0] % 2 ? SIMA_MAXIMAL : SIMA_MINIMAL, entries);
  require_canonical(entries, length);
  REQUIRE(judge(entries, length, 1) == 0);

  entries[length - data[1] % length] = data[2];
  int32_t position = judge(entries, length, 0);
  if (position > 0) {
    REQUIRE(judge(entries, position, 0) == position && judge(entries, position - 1, 0) == 0);
  }
  return 0;
}
