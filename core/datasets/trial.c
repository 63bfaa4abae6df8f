#include "datasets/trial.h"

#include "datasets/array_signs.h"
#include "datasets/columns.h"
#include "datasets/verdict.h"
#include "kinds/kinds.h"
#include "kinds/names.h"
#include "text/scanner.h"

// A longer array is not tried, since advice must not take far longer than the check.
#define LONGEST_TRIED (1 << 23)

// A column of arrays against one of strings.
typedef struct pairing {
  int32_t tried, as_long, passes[SIMA_LAST_KIND + 1];
} pairing;

typedef struct column_trial {
  const sima_dataset *rows;
  const sima_choices *choices;
  int32_t arrays[SIMA_TRIED_ARRAYS];
  int32_t strings[1 + SIMA_TRIED_STRINGS];  // the first is 0, for the arrays alone
  int array_count, string_count;
  pairing pairings[SIMA_TRIED_ARRAYS][1 + SIMA_TRIED_STRINGS];
} column_trial;

// ---- Which columns are tried ----

typedef struct column_look {
  int32_t length;  // of the current row's array
  int32_t filled, lists, as_long;
} column_look;

// Whether a cell that does not suit its row still seems to be meant as the kind that it is named.
static bool is_near_miss(const sima_dataset *rows, int32_t column) {
  return rows->plan.parts[column].role == SIMA_KIND_NAME &&
         sima_is_like_a_list(rows->cells[column].text);
}

static sima_status look_at_row(const sima_dataset *rows, column_look *looks) {
  int32_t lengths[SIMA_TRIED_ARRAYS];
  int count = 0;
  for (int32_t column = 1; column <= rows->reach; column++) {
    column_look *look = &looks[column];
    sima_bytes text = rows->cells[column].text;
    sima_status status = sima_measure_array(rows->context, text, &look->length);
    if (status != SIMA_OK) return status;
    bool is_list = sima_is_list(text, look->length);
    look->lists += is_list || (look->length < 0 && is_near_miss(rows, column));
    look->filled +=
        is_list || (text.size > 0 && !sima_is_text(text, "0") && !sima_is_text(text, "1"));
    if (is_list && count < SIMA_TRIED_ARRAYS) lengths[count++] = look->length;
  }
  for (int32_t column = 1; column <= rows->reach; column++) {
    int64_t letters = sima_count_letters(rows->cells[column]);
    bool is_as_long = false;
    for (int i = 0; i < count; i++) is_as_long |= sima_lengths_agree(SIMA_LCP, lengths[i], letters);
    looks[column].as_long += is_as_long;
  }
  return SIMA_OK;
}

static bool is_named_string(const sima_dataset *rows, int32_t column) {
  sima_role role = rows->plan.parts[column].role;
  return sima_is_surely_string(role) ||
         (role == SIMA_ANSWER && sima_use_of(rows, column) > SIMA_AS_ARRAY);
}

// The user's own choices stand, unless they are what is in question.
static bool may_add_arrays(const column_trial *trial) {
  sima_question question = trial->rows->plan.question;
  return question == SIMA_NO_ARRAY || question == SIMA_MISSING_ARRAY ||
         (trial->choices->arrays.count == 0 && !trial->choices->kind);
}

static bool may_add_strings(const column_trial *trial) {
  if (trial->rows->plan.question == SIMA_MISSING_STRING) return true;
  return trial->choices->strings.count == 0 && !trial->choices->no_strings &&
         (!trial->rows->plan.named_string || may_add_arrays(trial));
}

// Returns false if the plan has more columns than can be tried.
static bool choose_tried(column_trial *trial, const column_look *looks) {
  const sima_dataset *rows = trial->rows;
  const sima_plan *plan = &rows->plan;
  if (plan->array_count > SIMA_TRIED_ARRAYS || plan->further_count >= SIMA_TRIED_STRINGS)
    return false;
  for (int32_t i = 0; i < plan->array_count; i++)
    trial->arrays[trial->array_count++] = plan->arrays[i];
  trial->string_count = 1;
  for (int32_t i = !plan->string; i <= plan->further_count; i++) {
    trial->strings[trial->string_count++] = sima_string_column(plan, i);
  }
  for (int32_t column = 1; column <= rows->width; column++) {
    const column_look *look = &looks[column];
    if (sima_use_of(rows, column) != SIMA_UNUSED) continue;
    if (look->lists > 0 && 2 * look->lists >= look->filled) {
      if (may_add_arrays(trial) && trial->array_count < SIMA_TRIED_ARRAYS)
        trial->arrays[trial->array_count++] = column;
    } else if (look->as_long > 0 && 2 * look->as_long >= look->filled) {
      if (may_add_strings(trial) && trial->string_count <= SIMA_TRIED_STRINGS)
        trial->strings[trial->string_count++] = column;
    }
  }
  return true;
}

// ---- Trying them ----

// `string` is NULL for the array alone.
static sima_status try_kinds(sima_context *context, const sima_array *array,
                             const sima_string *string, pairing *pair) {
  for (sima_kind kind = SIMA_COVER; kind <= SIMA_LAST_KIND; kind++) {
    if (!sima_kind_key(kind)) continue;
    bool passes = true;
    sima_status status = string ? sima_verify(context, array, string, kind, &passes)
                                : sima_validate(context, array, kind);
    if (status != SIMA_OK && status != SIMA_INVALID && status != SIMA_REFUSED) return status;
    pair->passes[kind] += status == SIMA_OK && passes;
  }
  return SIMA_OK;
}

// `first_length` is that of the row's first array. One that the plan lacks must be as long.
static sima_status try_array(column_trial *trial, int index, int32_t *first_length) {
  const sima_dataset *rows = trial->rows;
  sima_bytes text = rows->cells[trial->arrays[index]].text;
  if (text.size == 0) return SIMA_OK;
  sima_array array = {0};
  sima_status status = sima_read_array(rows->context, text, &array);
  bool is_tried = status == SIMA_OK && array.length <= LONGEST_TRIED;
  if (status == SIMA_UNREADABLE) status = SIMA_OK;
  if (is_tried && index < rows->plan.array_count && *first_length < 0) *first_length = array.length;
  bool is_alike =
      index < rows->plan.array_count || *first_length < 0 || array.length == *first_length;
  for (int i = 0; status == SIMA_OK && i < trial->string_count; i++) {
    if (i > 0 && rows->cells[trial->strings[i]].text.size == 0) continue;
    pairing *pair = &trial->pairings[index][i];
    sima_string string = {0};
    pair->tried++;
    pair->as_long += !is_tried && is_near_miss(rows, trial->arrays[index]);
    if (!is_tried || (i == 0 && !is_alike)) continue;
    status = sima_read_cell_string(rows, trial->strings[i], &string);
    pair->as_long += i == 0 || abs(array.length - string.length) <= 1;
    if (status == SIMA_OK) status = try_kinds(rows->context, &array, i > 0 ? &string : NULL, pair);
    sima_free(rows->context, string.storage);
  }
  sima_free(rows->context, array.entries);
  return status;
}

// Leaves the trial with no arrays if there is nothing to try.
static sima_status run_trial(sima_dataset *rows, column_trial *trial) {
  column_look *looks = sima_new(rows->context, ((size_t)rows->width + 1) * sizeof *looks);
  sima_status status = looks ? SIMA_OK : SIMA_NO_MEMORY;
  sima_sample sample = {.most_rows = SIMA_SAMPLED_ROWS};
  while (status == SIMA_OK && (status = sima_next_sampled(rows, &sample)) == SIMA_OK) {
    status = look_at_row(rows, looks);
  }
  if (status == SIMA_DONE && choose_tried(trial, looks)) status = SIMA_OK;
  sima_free(rows->context, looks);
  sample = (sima_sample){.most_rows = SIMA_SAMPLED_ROWS};
  while (status == SIMA_OK && (status = sima_next_sampled(rows, &sample)) == SIMA_OK) {
    int32_t first_length = SIMA_NO_LENGTH;
    for (int i = 0; status == SIMA_OK && i < trial->array_count; i++)
      status = try_array(trial, i, &first_length);
  }
  return status == SIMA_DONE ? SIMA_OK : status;
}

// ---- Choosing ----

static sima_kind own_kind(const column_trial *trial, int array) {
  sima_kind kind = trial->rows->plan.parts[trial->arrays[array]].kind;
  if (array >= trial->rows->plan.array_count)
    sima_kind_in_name(sima_column_name(trial->rows, trial->arrays[array]), &kind);
  return kind;
}

static bool suits(const pairing *pair, sima_kind kind) {
  return 2 * pair->passes[kind] > pair->tried;
}

static bool mostly_fails(const column_trial *trial, int array, int string) {
  const pairing *pair = &trial->pairings[array][string];
  return 2 * pair->passes[own_kind(trial, array)] < pair->tried;
}

// The kind under which the most rows pass. The column's own wins a tie.
static sima_kind best_kind(const column_trial *trial, int array, int string) {
  const pairing *pair = &trial->pairings[array][string];
  sima_kind best = own_kind(trial, array);
  for (sima_kind kind = SIMA_COVER; kind <= SIMA_LAST_KIND; kind++) {
    if (pair->passes[kind] > pair->passes[best]) best = kind;
  }
  return best;
}

static bool some_kind_suits(const column_trial *trial, int array, int string) {
  return suits(&trial->pairings[array][string], best_kind(trial, array, string));
}

static int count_suited(const column_trial *trial, int string) {
  int count = 0;
  for (int array = 0; array < trial->array_count; array++)
    count += some_kind_suits(trial, array, string);
  return count;
}

// Whether a column of the plan would pass if it were not held to this string.
static bool is_in_the_way(const column_trial *trial, int string) {
  for (int array = 0; array < trial->rows->plan.array_count; array++) {
    if (mostly_fails(trial, array, string) && !some_kind_suits(trial, array, string) &&
        some_kind_suits(trial, array, 0)) {
      return true;
    }
  }
  return false;
}

// The string that suits the most arrays, or 0. One that was only guessed must earn its place.
static int choose_row_string(const column_trial *trial) {
  const sima_dataset *rows = trial->rows;
  int best = 0;
  for (int string = 1; string < trial->string_count; string++) {
    int32_t column = trial->strings[string];
    sima_role role = rows->plan.parts[column].role;
    if (role == SIMA_CHOSEN_STRING && column == rows->plan.string) return string;
    if (role == SIMA_CHOSEN_STRING || (role == SIMA_ANSWER && is_named_string(rows, column)))
      continue;
    bool is_likely = column == rows->plan.string || count_suited(trial, string) > 0;
    bool is_kept = rows->plan.named_string ? role == SIMA_USUAL_STRING
                                           : (is_likely && !is_in_the_way(trial, string));
    if (is_kept && (!best || count_suited(trial, string) > count_suited(trial, best)))
      best = string;
  }
  return best;
}

static void propose_strings(const column_trial *trial, int row_string, sima_proposal *proposal) {
  const sima_plan *plan = &trial->rows->plan;
  proposal->strings[0] = trial->strings[row_string];
  for (int string = 1; string < trial->string_count; string++) {
    int32_t column = trial->strings[string];
    bool was_used = sima_use_of(trial->rows, column) != SIMA_UNUSED;
    bool is_kept = string == row_string || is_named_string(trial->rows, column) ||

                   (row_string && count_suited(trial, string) > 0);
    if (is_kept && string != row_string) proposal->strings[++proposal->further_count] = column;
    proposal->is_better |= was_used ? !is_kept : is_kept && row_string && plan->named_string;
    // With no array, the plan does not show which strings it would guess.
    proposal->changes_strings |= was_used != is_kept || (!was_used && plan->array_count == 0);
  }
}

// The string by which an array's kind is chosen: the row's, or else a named one that it suits.
static int witness_of(const column_trial *trial, int array, int row_string) {
  for (int string = 1; !row_string && string < trial->string_count; string++) {
    if (is_named_string(trial->rows, trial->strings[string]) &&
        some_kind_suits(trial, array, string))
      return string;
  }
  return trial->pairings[array][row_string].tried > 0 ? row_string : 0;
}

static void propose_array(const column_trial *trial, int array, sima_kind kind,
                          sima_proposal *proposal) {
  proposal->arrays[proposal->array_count].column = trial->arrays[array];
  proposal->arrays[proposal->array_count++].kind = kind;
}

// A column whose arrays are wrong is the last one that advice should leave out.
static bool seems_meant(const column_trial *trial, int array, int string) {
  const pairing *pair = &trial->pairings[array][string];
  sima_kind kind;
  return 2 * pair->as_long > pair->tried &&
         (sima_kind_in_name(sima_column_name(trial->rows, trial->arrays[array]), &kind) ||
          some_kind_suits(trial, array, 0));
}

static void propose_arrays(const column_trial *trial, int row_string, sima_proposal *proposal) {
  const sima_plan *plan = &trial->rows->plan;
  for (int array = 0; array < trial->array_count; array++) {
    int string = witness_of(trial, array, row_string);
    bool was_used = array < plan->array_count;
    bool is_suited = some_kind_suits(trial, array, string);
    bool is_kept = is_suited || was_used || seems_meant(trial, array, string);
    sima_kind kind = is_suited ? best_kind(trial, array, string) : own_kind(trial, array);
    if (!is_suited && !was_used &&
        !sima_kind_in_name(sima_column_name(trial->rows, trial->arrays[array]), &kind)) {
      kind = best_kind(trial, array, 0);
    }
    if (is_kept) propose_array(trial, array, kind, proposal);
    bool is_changed = was_used != is_kept || (is_kept && kind != own_kind(trial, array));
    proposal->changes_arrays |= is_changed;
    proposal->is_better |= is_changed && (!was_used || mostly_fails(trial, array, string));
  }
  proposal->is_last_resort = proposal->array_count == 0;
  if (proposal->is_last_resort) propose_array(trial, 0, best_kind(trial, 0, row_string), proposal);
}

sima_status sima_propose(const sima_study *study, sima_proposal *proposal) {
  const sima_choices *choices = study->choices;
  sima_question question = study->rows->plan.question;
  column_trial trial = {.rows = study->rows, .choices = choices};
  sima_status status = run_trial(study->rows, &trial);
  if (status != SIMA_OK || trial.array_count == 0) return status;
  int row_string = choose_row_string(&trial);
  propose_arrays(&trial, row_string, proposal);
  propose_strings(&trial, row_string, proposal);
  proposal->is_better |= question != SIMA_SETTLED;
  proposal->changes_arrays |= choices->arrays.count > 0 || choices->kind ||
                              question == SIMA_NO_ARRAY || question == SIMA_RIVAL_ARRAYS;
  proposal->changes_strings |=
      choices->strings.count > 0 || choices->no_strings || question == SIMA_RIVAL_STRINGS;
  return SIMA_OK;
}
