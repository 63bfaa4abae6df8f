// The calls that take a kind of array, and the one table that they choose from.
#include "kinds/kinds.h"

#include <inttypes.h>

#include "base/array.h"
#include "borders/border_array.h"
#include "borders/short_borders.h"
#include "borders/sparse_text.h"
#include "covers/conversions.h"
#include "covers/cover_array.h"
#include "covers/short_covers.h"
#include "parameterized/parameterized.h"
#include "prefixes/prefix_table.h"
#include "suffixes/lcp_array.h"
#include "suffixes/suffix_array.h"
#include "text/array_places.h"
#include "text/decimal.h"
#include "text/short_text.h"
#include "text/spelling.h"

// A call refuses a kind that lacks the function for it.
typedef struct kind_of_array {
  const char *key, *name, *column;  // see kinds.h
  sima_status (*array_of)(sima_context *context, const sima_string *string, sima_array *array);
  sima_status (*validate)(sima_context *context, const sima_array *array);
  // One of these two infers a string, and checks the array as `validate` does.
  sima_status (*infer)(sima_context *context, sima_array *array, sima_word *word);
  sima_status (*infer_text)(sima_context *context, const sima_array *array,
                            const sima_bytes *alphabet, sima_encoding encoding, sima_text *text);

  // The rest may be NULL. The first is for a kind that is written in several ways. It rewrites the
  // string's actual array in the way of the given one. Their lengths agree.
  void (*follow_convention)(const sima_array *given, sima_array *actual);
  // A better way than `array_of` and then writing. It may decline, and leave `text` zeroed.
  sima_status (*write)(sima_context *context, const sima_string *string, sima_text *text);
  // A faster way than `array_of` and then comparing. The two lengths are equal.
  sima_status (*has)(sima_context *context, const sima_string *string, const sima_array *array,
                     bool *matches);
  // A faster `array_of` for a short string.
  sima_short_path *short_array;
} kind_of_array;

static sima_status infer_from_covers(sima_context *context, sima_array *array, sima_word *word) {
  return sima_infer(context, array, word, NULL);
}

static sima_status infer_from_borders(sima_context *context, sima_array *array, sima_word *word) {
  return sima_border_infer(context, array, word);
}

static sima_status infer_from_prefixes(sima_context *context, sima_array *array, sima_word *word) {
  return sima_prefix_infer(context, array, word);
}

static const kind_of_array kind_table[] = {
    [SIMA_COVER] = {"cover", "cover array", "cover_array", NULL, sima_validate_either,
                    .infer = infer_from_covers},
    [SIMA_MINIMAL] = {"min", "minimal cover array", "minimal_cover_array", sima_minimal_array,
                      sima_validate_minimal, infer_from_covers, .has = sima_has_minimal,
                      .short_array = sima_short_minimal_array},
    [SIMA_MAXIMAL] = {"max", "maximal cover array", "maximal_cover_array", sima_maximal_array,
                      sima_validate_maximal, infer_from_covers, .has = sima_has_maximal},
    [SIMA_PRUNED] = {.name = "pruned array"},
    [SIMA_BORDER] = {"border", "border array", "border_array", sima_border_array,
                     sima_validate_borders, infer_from_borders, .write = sima_write_sparse_borders,
                     .short_array = sima_short_border_array},
    [SIMA_PREFIX] = {"prefix", "prefix table", "prefix_array", sima_prefix_table,
                     sima_validate_prefixes, infer_from_prefixes,
                     .follow_convention = sima_follow_prefix_convention},
    [SIMA_SUFFIX] = {"suffix", "suffix array", "suffix_array", sima_suffix_array,
                     sima_validate_suffixes, .infer_text = sima_suffix_infer,
                     .follow_convention = sima_follow_suffix_convention,
                     .write = sima_write_suffix_array},
    [SIMA_PARAMETERIZED] = {"parameterized", "parameterized border array",
                            "parameterized_border_array", sima_parameterized_array,
                            sima_validate_parameterized,
                            .infer_text = sima_parameterized_on_fewest},
    [SIMA_LCP] = {"lcp", "LCP array", "lcp_array", sima_lcp_array,
                  .follow_convention = sima_follow_lcp_convention},
};

static const kind_of_array *row_of(sima_kind kind) {
  static const kind_of_array unknown = {0};
  return (size_t)kind <= SIMA_LAST_KIND ? &kind_table[kind] : &unknown;
}

// The row with which a given array is compared.
static const kind_of_array *row_for(const sima_array *given, sima_kind kind) {
  return row_of(kind == SIMA_COVER ? sima_apparent_kind(given) : kind);
}

const char *sima_kind_key(sima_kind kind) {
  return row_of(kind)->key;
}

const char *sima_kind_name(sima_kind kind) {
  return row_of(kind)->name;
}

const char *sima_kind_column(sima_kind kind) {
  return row_of(kind)->column;
}

// Karkkainen, Piatkowski and Puglisi, "String inference from longest-common-prefix array" (2017).
sima_status sima_require_standalone(sima_context *context, sima_kind kind) {
  if (!sima_needs_string(kind)) return SIMA_OK;
  return SIMA_FAIL(context, SIMA_REFUSED, 0,
                   "an LCP array can only be checked against a string, because whether any string "
                   "has it is an NP-complete problem");
}

static sima_status refuse_alone(sima_context *context, sima_kind kind) {
  return sima_needs_string(kind) ? sima_require_standalone(context, kind)
                                 : sima_refuse_kind(context);
}

sima_status sima_array_of(sima_context *context, const sima_string *string, sima_kind kind,
                          sima_array *array) {
  const kind_of_array *row = row_of(kind);
  return row->array_of ? row->array_of(context, string, array) : sima_refuse_kind(context);
}

sima_status sima_write_array_of(sima_context *context, const sima_string *string, sima_kind kind,
                                sima_text *text) {
  const kind_of_array *row = row_of(kind);
  if (row->short_array && sima_is_short(string)) {
    sima_short_array array;
    row->short_array(string, &array);
    return sima_write_short_array(context, &array, string->length, text);
  }
  if (!sima_fits(context, sima_least_array_size(string->length))) return sima_too_big(context);
  *text = (sima_text){0};
  sima_status status = row->write ? row->write(context, string, text) : SIMA_OK;
  if (status != SIMA_OK || text->bytes) return status;

  sima_array array = {0};
  status = sima_array_of(context, string, kind, &array);
  if (status == SIMA_OK) status = sima_write_array(context, &array, text);
  sima_free(context, array.entries);
  return status;
}

sima_status sima_validate(sima_context *context, const sima_array *array, sima_kind kind) {
  const kind_of_array *row = row_of(kind);
  return row->validate ? row->validate(context, array) : refuse_alone(context, kind);
}

sima_status sima_locate_fault(sima_context *context, sima_bytes text, sima_kind kind,
                              int64_t *offset) {
  sima_array array = {0};
  *offset = 0;
  sima_status status = sima_require_standalone(context, kind);
  if (status == SIMA_OK) status = sima_read_array(context, text, &array);
  if (status == SIMA_OK) status = sima_validate(context, &array, kind);
  sima_free(context, array.entries);
  if (status != SIMA_UNREADABLE && status != SIMA_INVALID) return status;
  return context->position > 0 ? sima_locate_entry(context, text, context->position, offset)
                               : SIMA_OK;
}

// A message about unfit letters must know whether the word's are proved to be the fewest. A report
// would slow every call, so inference runs again for one only where there will be such a message.
static sima_status doubt_cover_word(sima_context *context, sima_array *covers,
                                    const sima_word *word, const sima_bytes *alphabet,
                                    sima_encoding encoding, bool *fewer_may_do) {
  if (!alphabet || word->letter_count <= 2) return SIMA_OK;
  sima_status status = sima_check_alphabet(context, *alphabet, encoding, word->letter_count);
  if (status != SIMA_REFUSED) return status;
  sima_word again = {0};
  sima_report report = {0};
  status = sima_infer(context, covers, &again, &report);
  *fewer_may_do = report.method == SIMA_FALLBACK;
  sima_free(context, again.letters);
  return status;
}

sima_status sima_string_of(sima_context *context, sima_array *array, sima_kind kind,
                           const sima_bytes *alphabet, sima_encoding encoding, sima_text *text) {
  const kind_of_array *row = row_of(kind);
  if (row->infer_text) return row->infer_text(context, array, alphabet, encoding, text);
  if (!row->infer) return refuse_alone(context, kind);
  // Inference takes a cover array of either form.
  bool is_one_form = kind == SIMA_MINIMAL || kind == SIMA_MAXIMAL;
  sima_status status = is_one_form ? row->validate(context, array) : SIMA_OK;
  sima_word word = {0};
  if (status == SIMA_OK) status = row->infer(context, array, &word);
  bool fewer_may_do = false;
  if (status == SIMA_OK && row->infer == infer_from_covers)
    status = doubt_cover_word(context, array, &word, alphabet, encoding, &fewer_may_do);
  sima_free(context, sima_take(array).entries);
  if (status == SIMA_OK)
    status = sima_spell_word(context, &word, fewer_may_do, alphabet, encoding, text);
  sima_free(context, word.letters);
  return status;
}

// Compares an array with that of a string whose length agrees, and describes the first difference.
static sima_status compare_entries(sima_context *context, const kind_of_array *row,
                                   const sima_array *given, const sima_string *string,
                                   bool *matches) {
  sima_array actual = {0};
  sima_status status = row->array_of(context, string, &actual);
  if (status == SIMA_OK) {
    if (row->follow_convention) row->follow_convention(given, &actual);
    int32_t position = sima_first_difference(given, &actual);
    *matches = position == 0;
    if (!*matches) {
      sima_describe_fault(
          context, position,
          "entry %" PRId32 " is %" PRId32 ", but the string's %s has %" PRId32 " there", position,
          sima_entry(given, position), row->name, sima_entry(&actual, position));
    }
  }
  sima_free(context, actual.entries);
  return status;
}

sima_status sima_verify(sima_context *context, const sima_array *array, const sima_string *string,
                        sima_kind kind, bool *matches) {
  *matches = false;
  const kind_of_array *row = row_for(array, kind);
  if (!row->array_of) return sima_refuse_kind(context);
  if (!sima_lengths_agree(kind, array->length, string->length)) return SIMA_OK;
  if (row->has) return row->has(context, string, array, matches);
  return compare_entries(context, row, array, string, matches);
}

bool sima_quickly_verified(sima_bytes array, const sima_string *string, sima_kind kind) {
  const kind_of_array *row = row_of(kind == SIMA_COVER ? SIMA_MINIMAL : kind);
  if (!row->short_array || !sima_is_short(string)) return false;
  sima_short_array actual;
  row->short_array(string, &actual);
  return sima_spells_short_array(array, &actual, string->length);
}

sima_status sima_describe_difference(sima_context *context, const sima_array *array,
                                     const sima_string *string, sima_kind kind) {
  if (sima_lengths_agree(kind, array->length, string->length)) {
    bool matches;
    return compare_entries(context, row_for(array, kind), array, string, &matches);
  }
  sima_describe_fault(context, 0,
                      "the array has %" PRId32 " entr%s, but the string has %" PRId32 " letter%s",
                      array->length, array->length == 1 ? "y" : "ies", string->length,
                      string->length == 1 ? "" : "s");
  if (kind == SIMA_SUFFIX && array->length == string->length + 1) {
    sima_extend_fault(context, "; if the array counts a sentinel such as $, leave out that entry");
  }
  return SIMA_OK;
}

sima_status sima_explain(sima_context *context, const sima_array *array, const sima_string *string,
                         sima_kind kind, bool *matches) {
  sima_status status = sima_verify(context, array, string, kind, matches);
  if (status != SIMA_OK || *matches) return status;
  if (!sima_needs_string(kind)) status = sima_validate(context, array, kind);
  if (status != SIMA_OK) return status == SIMA_INVALID ? SIMA_OK : status;
  return sima_describe_difference(context, array, string, kind);
}
