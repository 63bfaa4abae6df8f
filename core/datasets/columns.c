#include "datasets/columns.h"

#include <inttypes.h>
#include <stdio.h>

#include "text/quote.h"
#include "text/scanner.h"

// Takes the last byte of a name that counts, as a small letter; or -1 if there is none. Quotes do
// not count, so that a name is the same whether or not they are still doubled.
static int take_last(sima_scanner *name) {
  while (sima_scan_last_text(name, "\xC2\xA0") ||
         (name->at < name->end && sima_is_one_of(name->end[-1], " \t\n_\"") && name->end--)) {
  }
  return name->at < name->end ? sima_to_small(*--name->end) : -1;
}

static bool ends_as(sima_bytes name, sima_bytes ending, bool in_full) {
  sima_scanner name_left = sima_scanner_over(name);
  sima_scanner ending_left = sima_scanner_over(ending);
  for (int byte; (byte = take_last(&ending_left)) >= 0;) {
    if (take_last(&name_left) != byte) return false;
  }
  return !in_full || take_last(&name_left) < 0;
}

sima_role sima_role_of(sima_bytes name, const sima_column_names *chosen) {
  static const struct {
    const char *name;
    sima_role role;
  } usual[] = {
      {"array", SIMA_ARRAY_COLUMN}, {"string", SIMA_STRING_COLUMN},   {"word", SIMA_STRING_COLUMN},
      {"text", SIMA_STRING_COLUMN}, {"sequence", SIMA_STRING_COLUMN}, {"id", SIMA_ID_COLUMN},
      {"name", SIMA_NAME_COLUMN},
  };
  const sima_bytes choices[SIMA_OTHER_COLUMN] = {
      [SIMA_ARRAY_COLUMN] = chosen->array, [SIMA_STRING_COLUMN] = chosen->string};
  for (sima_role role = SIMA_ARRAY_COLUMN; role <= SIMA_STRING_COLUMN; role++) {
    if (choices[role].size > 0 && ends_as(name, choices[role], true)) return role;
  }
  for (size_t i = 0; i < sizeof usual / sizeof *usual; i++) {
    sima_role role = usual[i].role;
    bool in_full = role != SIMA_ARRAY_COLUMN;
    if (choices[role].size == 0 && ends_as(name, sima_bytes_of(usual[i].name), in_full))
      return role;
  }
  return SIMA_OTHER_COLUMN;
}

bool sima_is_array_name(sima_bytes name, const sima_column_names *chosen) {
  return ends_as(name, chosen->array.size > 0 ? chosen->array : sima_bytes_of("array"), true);
}

sima_status sima_add_column(sima_dataset *rows, sima_bytes name) {
  enum { MOST_COLUMNS = 1 << 20 };
  if (rows->width == MOST_COLUMNS) return sima_too_big(rows->context);
  if ((rows->width & (rows->width - 1)) == 0) {  // the room doubles at each power of two
    size_t room = 2 * (size_t)rows->width + 2;
    sima_text *names = sima_resize(rows->context, rows->names, room, sizeof *names);
    if (!names) return SIMA_NO_MEMORY;
    rows->names = names;
    sima_cell *cells = sima_resize(rows->context, rows->cells, room, sizeof *cells);
    if (!cells) return SIMA_NO_MEMORY;
    rows->cells = cells;
  }
  sima_buffer copy = {.context = rows->context};
  sima_append(&copy, name.data, name.size);
  rows->names[++rows->width] = copy.text;
  rows->cells[0] = rows->cells[rows->width] = (sima_cell){0};
  rows->reach = rows->width;
  return copy.status;
}

void sima_remove_columns(sima_dataset *rows) {
  for (; rows->width > 0; rows->width--) sima_free(rows->context, rows->names[rows->width].bytes);
  sima_free(rows->context, rows->names);
  sima_free(rows->context, rows->cells);
  rows->names = NULL;
  rows->cells = NULL;
}

void sima_list_name(sima_name_list *list, sima_bytes name) {
  sima_quote quote = sima_quote_bytes(name);
  char *end = list->text + list->size;
  size_t room = sizeof list->text - list->size;
  if (list->unlisted > 0 || strlen(quote.text) + sizeof ",  and 2147483647 more" > room) {
    snprintf(end, room, " and %" PRId32 " more", ++list->unlisted);
  } else {
    list->size += (size_t)snprintf(end, room, "%s%s", list->count > 0 ? ", " : "", quote.text);
  }
  list->count++;
}

static const char *how_to_name(const sima_choices *choices, sima_role role) {
  if (role == SIMA_ARRAY_COLUMN) return choices->array_how ? choices->array_how : "as array_column";
  return choices->string_how ? choices->string_how : "as string_column";
}

sima_status sima_refuse_rivals(sima_context *context, const sima_choices *choices,
                               const char *subject, sima_role role, const sima_name_list *rivals) {
  bool is_array = role == SIMA_ARRAY_COLUMN;
  bool was_named = (is_array ? choices->names.array : choices->names.string).size > 0;
  return SIMA_FAIL(context, SIMA_UNREADABLE, 0,
                   "%s has several columns that could hold the %s: %s; %s%s", subject,
                   is_array ? "array" : "string", rivals->text,
                   was_named ? "rename all but the " : "name one ",
                   !was_named ? how_to_name(choices, role)
                   : is_array ? "array's"
                              : "string's");
}

sima_status sima_choose_columns(sima_dataset *rows, const sima_choices *choices,
                                const char *subject) {
  sima_name_list all = {0};
  sima_name_list with_role[SIMA_OTHER_COLUMN + 1] = {0};
  int32_t first[SIMA_OTHER_COLUMN + 1] = {0};
  for (int32_t column = 1; column <= rows->width; column++) {
    sima_bytes name = sima_column_name(rows, column);
    if (name.size == 0) continue;
    sima_role role = sima_role_of(name, &choices->names);
    if (!first[role]) first[role] = column;
    sima_list_name(&with_role[role], name);
    sima_list_name(&all, name);
  }
  if (choices->no_strings ||
      (choices->strings_are_unused && with_role[SIMA_STRING_COLUMN].count > 1)) {
    first[SIMA_STRING_COLUMN] = with_role[SIMA_STRING_COLUMN].count = 0;
  }
  for (sima_role role = SIMA_ARRAY_COLUMN; role <= SIMA_STRING_COLUMN; role++) {
    sima_bytes chosen = role == SIMA_ARRAY_COLUMN ? choices->names.array : choices->names.string;
    if (with_role[role].count > 1) {
      return sima_refuse_rivals(rows->context, choices, subject, role, &with_role[role]);
    }
    if (!first[role] && chosen.size > 0) {
      return SIMA_FAIL(rows->context, SIMA_UNREADABLE, 0,
                       "%s has no column named %s; its columns are %s", subject,
                       sima_quote_bytes(chosen).text, all.text);
    }
  }
  rows->array = first[SIMA_ARRAY_COLUMN];
  rows->string = first[SIMA_STRING_COLUMN];
  rows->label = first[first[SIMA_ID_COLUMN] ? SIMA_ID_COLUMN : SIMA_NAME_COLUMN];
  if (rows->array) return SIMA_OK;
  return SIMA_FAIL(rows->context, SIMA_UNREADABLE, 0,
                   "%s has no column for the array: its columns are %s; name one %s", subject,
                   all.text, how_to_name(choices, SIMA_ARRAY_COLUMN));
}
