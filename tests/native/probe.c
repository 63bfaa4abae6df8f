// A second extension, for what tests cannot reach from SQL: SQLite's memory counters and length
// limit, and the core with a small search budget.
//
//   probe_memory()                      bytes that SQLite holds now
//   probe_peak()                        the most it held since the last call
//   probe_limit(bytes)                  sets SQLITE_LIMIT_LENGTH
//   probe_interrupt(value)              interrupts the connection, and gives the value
//   probe_infer(array, budget)          as sima_infer
//   probe_info(array, budget)           as sima_info
//   probe_steps(array, budget)          the steps that the search takes
//   probe_strings(array, k, budget)     as counting the rows of sima_strings
//   probe_ranking(array, budget)        the steps of the parameterized search, valid or not
//   probe_capping(array, budget)        the further steps to the fewest letters, where 2 cannot do
//   probe_string(array, letters, kind, budget)   as sima_infer with three arguments
#include <sqlite3ext.h>
#include <string.h>

#include "entry_point.h"
#include "parameterized/fewest_letters.h"

SQLITE_EXTENSION_INIT1

static void probe_memory(sqlite3_context *result, int count, sqlite3_value **arguments) {
  (void)count, (void)arguments;
  sqlite3_result_int64(result, sqlite3_memory_used());
}

static void probe_peak(sqlite3_context *result, int count, sqlite3_value **arguments) {
  (void)count, (void)arguments;
  sqlite3_result_int64(result, sqlite3_memory_highwater(1));
}

static void probe_limit(sqlite3_context *result, int count, sqlite3_value **arguments) {
  (void)count;
  sqlite3 *db = sqlite3_context_db_handle(result);
  sqlite3_limit(db, SQLITE_LIMIT_LENGTH, sqlite3_value_int(arguments[0]));
}

static void probe_interrupt(sqlite3_context *result, int count, sqlite3_value **arguments) {
  (void)count;
  sqlite3_interrupt(sqlite3_context_db_handle(result));
  sqlite3_result_value(result, arguments[0]);
}

static sima_status infer_text(sima_context *core, sima_array *covers, sima_text *text) {
  sima_word word = {0};
  sima_status status = sima_infer(core, covers, &word, NULL);
  if (status == SIMA_OK) status = sima_spell(core, &word, NULL, SIMA_UTF8, text);
  sima_free(core, word.letters);
  return status;
}

static sima_status count_steps(sima_context *core, sima_array *covers, sqlite3_context *result) {
  sima_word word = {0};
  sima_report report = {0};
  sima_status status = sima_infer(core, covers, &word, &report);
  sqlite3_result_int64(result, report.steps);
  sima_free(core, word.letters);
  return status;
}

static sima_status count_strings(sima_context *core, sima_array *covers, int letters, int *count) {
  sima_strings *rows = NULL;
  sima_word row;
  sima_status status = sima_strings_open(core, covers, letters, &rows);
  while (status == SIMA_OK && (status = sima_strings_next(rows, &row)) == SIMA_OK) ++*count;
  sima_strings_close(rows);
  return status == SIMA_DONE ? SIMA_OK : status;
}

static sima_status count_ranking(sima_context *core, const sima_array *array,
                                 sqlite3_context *result) {
  sima_ranking ranking = {0};
  sima_status status = sima_rank_positions(core, array, &ranking);
  sqlite3_result_int64(result, ranking.steps);
  sima_free(core, ranking.places);
  return status == SIMA_INVALID ? SIMA_OK : status;
}

static sima_status count_capping(sima_context *core, const sima_array *array,
                                 sqlite3_context *result) {
  sima_ranking ranking = {0};
  bool fewer_may_do = false;
  sima_status status = sima_rank_positions(core, array, &ranking);
  ranking.steps = 0;
  if (status == SIMA_OK) status = sima_rank_on_fewest(core, array, &ranking, &fewer_may_do);
  sqlite3_result_int64(result, ranking.steps);
  sima_free(core, ranking.places);
  return status;
}

static sima_bytes bytes_of(sqlite3_value *value) {
  const char *text = (const char *)sqlite3_value_text(value);
  return (sima_bytes){text, strlen(text)};
}

static sima_status infer_of_kind(sima_context *core, sima_array *array, sqlite3_value **arguments,
                                 sima_text *text) {
  sima_bytes letters = bytes_of(arguments[1]);
  sima_kind kind = SIMA_COVER;
  sima_status status = sima_read_kind(core, bytes_of(arguments[2]), &kind);
  if (status != SIMA_OK) return status;
  return sima_string_of(core, array, kind, letters.size ? &letters : NULL, SIMA_UTF8, text);
}

// The function's user data is its name.
static void probe_search(sqlite3_context *result, int count, sqlite3_value **arguments) {
  const char *name = sqlite3_user_data(result);
  sima_context core = {.search_budget = sqlite3_value_int64(arguments[count - 1])};
  sima_array covers = {0};
  sima_text text = {0};
  int rows = 0;
  sima_status status = sima_read_array(&core, bytes_of(arguments[0]), &covers);
  if (status == SIMA_OK && strcmp(name, "probe_strings") == 0) {
    status = count_strings(&core, &covers, sqlite3_value_int(arguments[1]), &rows);
    sqlite3_result_int(result, rows);
  } else if (status == SIMA_OK && strcmp(name, "probe_steps") == 0) {
    status = count_steps(&core, &covers, result);
  } else if (status == SIMA_OK && strcmp(name, "probe_ranking") == 0) {
    status = count_ranking(&core, &covers, result);
  } else if (status == SIMA_OK && strcmp(name, "probe_capping") == 0) {
    status = count_capping(&core, &covers, result);
  } else if (status == SIMA_OK && strcmp(name, "probe_string") == 0) {
    status = infer_of_kind(&core, &covers, arguments, &text);
    sqlite3_result_text(result, text.bytes, -1, SQLITE_TRANSIENT);
  } else if (status == SIMA_OK) {
    status =
        (strcmp(name, "probe_info") == 0 ? sima_write_info : infer_text)(&core, &covers, &text);
    sqlite3_result_text(result, text.bytes, -1, SQLITE_TRANSIENT);
  }
  if (status != SIMA_OK) sqlite3_result_error(result, core.message, -1);
  sima_free(&core, covers.entries);
  sima_free(&core, text.bytes);
}

SIMA_EXPORT int sqlite3_probe_init(sqlite3 *db, char **error, const sqlite3_api_routines *api);
SIMA_EXPORT int sqlite3_probe_init(sqlite3 *db, char **error, const sqlite3_api_routines *api) {
  static const struct {
    const char *name;
    int count;
    void (*call)(sqlite3_context *, int, sqlite3_value **);
  } probes[] = {
      {"probe_memory", 0, probe_memory},       {"probe_peak", 0, probe_peak},
      {"probe_limit", 1, probe_limit},         {"probe_infer", 2, probe_search},
      {"probe_info", 2, probe_search},         {"probe_strings", 3, probe_search},
      {"probe_interrupt", 1, probe_interrupt}, {"probe_steps", 2, probe_search},
      {"probe_ranking", 2, probe_search},      {"probe_capping", 2, probe_search},
      {"probe_string", 4, probe_search},
  };
  SQLITE_EXTENSION_INIT2(api)
  (void)error;
  int rc = SQLITE_OK;
  for (size_t i = 0; i < sizeof probes / sizeof *probes && rc == SQLITE_OK; i++) {
    rc = sqlite3_create_function(db, probes[i].name, probes[i].count, SQLITE_UTF8,
                                 (void *)probes[i].name, probes[i].call, NULL, NULL);
  }
  return rc;
}
