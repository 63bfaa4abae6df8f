// What the extension says of itself: sima_version(), and sima_help with a row for each function and
// each table.
#include "catalog.h"

sima_status sima_sql_version(sima_call *call) {
  sqlite3_result_text(call->result, SIMA_VERSION, -1, SQLITE_STATIC);
  return SIMA_OK;
}

// The state is the number of the current row, from 1. The functions come before the tables.
static sima_status help_open(sima_call *call, void *state) {
  (void)call, (void)state;
  return SIMA_OK;
}

static sima_status help_next(void *state) {
  size_t *number = state;
  return ++*number <= sima_function_count + sima_table_count ? SIMA_OK : SIMA_DONE;
}

static void append_parameters(sqlite3_str *text, const sima_table *table) {
  int count = sima_argument_count(table);
  for (int i = 0; i < count; i++) {
    const char *joint = i == 0 ? "(" : i < table->required_arguments ? ", " : " [, ";
    sqlite3_str_appendf(text, "%s%s", joint, table->arguments[i]);
  }
  sqlite3_str_appendchar(text, count - table->required_arguments, ']');
  sqlite3_str_appendchar(text, count > 0, ')');
}

static sima_status help_column(sima_call *call, void *state, int column) {
  enum { NAME, CALL, SUMMARY };
  size_t index = *(size_t *)state - 1;
  sqlite3_str *text = sqlite3_str_new(NULL);
  if (index < sima_function_count) {
    const sima_function *function = &sima_functions[index];
    sqlite3_str_appendall(text, column == SUMMARY ? function->summary : function->name);
    if (column == CALL) sqlite3_str_appendall(text, function->parameters);
  } else {
    const sima_table *table = sima_tables[index - sima_function_count];
    sqlite3_str_appendall(text, column == SUMMARY ? table->summary : table->name);
    if (column == CALL) append_parameters(text, table);
  }
  char *finished = sqlite3_str_finish(text);
  if (!finished) return SIMA_NO_MEMORY;
  sqlite3_result_text(call->result, finished, -1, sqlite3_free);
  return SIMA_OK;
}

static void help_close(void *state) {
  (void)state;
}

const sima_table sima_sql_help = {
    .name = "sima_help",
    .summary = "A row for each function and each table of this extension.",
    .columns = "name TEXT, call TEXT, summary TEXT",
    .column_count = 3,
    .state_size = sizeof(size_t),
    .open = help_open,
    .next = help_next,
    .column = help_column,
    .close = help_close,
};
