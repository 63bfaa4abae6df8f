// starve EXTENSION SQL   Runs the SQL again and again, failing the first allocation, then the
// second, and so on, until a run needs no more. Each run must give SQLite's out-of-memory error or
// the right answer, and must free all that it took. Prints the number of failures and the answer.
//
// With no SQL it is the loading of the extension that is starved.
#include <sqlite3.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static sqlite3_mem_methods heap;
static long countdown;  // the allocation that brings this to 0 fails
static bool stays_failed;

static bool must_fail(void) {
  return countdown == 0 ? stays_failed : --countdown == 0;
}

static void *starved_malloc(int size) {
  return must_fail() ? NULL : heap.xMalloc(size);
}

static void *starved_realloc(void *block, int size) {
  return must_fail() ? NULL : heap.xRealloc(block, size);
}

static void require(bool condition, const char *fault, long allocation) {
  if (condition) return;
  printf("%s when allocation %ld fails\n", fault, allocation);
  exit(1);
}

typedef struct outcome {
  int rc;
  bool starved;
  char answer[400];  // the first value of the last row, or the error message
} outcome;

static int run_statement(sqlite3 *db, const char *sql, outcome *run) {
  sqlite3_stmt *statement = NULL;
  int rc = sqlite3_prepare_v2(db, sql, -1, &statement, NULL);
  while (rc == SQLITE_OK && sqlite3_step(statement) == SQLITE_ROW) {
    const unsigned char *text = sqlite3_column_text(statement, 0);
    snprintf(run->answer, sizeof run->answer, "%s", text ? (const char *)text : "NULL");
  }
  return rc == SQLITE_OK ? sqlite3_finalize(statement) : rc;
}

// `allocation` is the one to fail, or 0; with `all_later`, so do those after it.
static outcome run_once(const char *extension, const char *sql, long allocation, bool all_later) {
  outcome run = {0};
  sqlite3 *db = NULL;
  sqlite3_open(":memory:", &db);
  sqlite3_enable_load_extension(db, 1);
  if (sql) require(sqlite3_load_extension(db, extension, NULL, NULL) == SQLITE_OK, "no load", 0);

  countdown = allocation;
  stays_failed = all_later;
  run.rc = sql ? run_statement(db, sql, &run) : sqlite3_load_extension(db, extension, NULL, NULL);
  run.starved = countdown == 0;
  countdown = stays_failed = 0;

  if (sql && run.rc != SQLITE_OK) snprintf(run.answer, sizeof run.answer, "%s", sqlite3_errmsg(db));
  // A load that failed must have left nothing that points into the unloaded library.
  if (!sql) run_statement(db, "SELECT sima_version() IS NULL FROM cover_edges('0 1')", &run);
  sqlite3_close(db);
  require(sqlite3_memory_used() == 0, "a leak", allocation);
  return run;
}

int main(int argc, char **argv) {
  require(argc >= 2, "no extension", 0);
  sqlite3_config(SQLITE_CONFIG_GETMALLOC, &heap);
  sqlite3_mem_methods starved = heap;
  starved.xMalloc = starved_malloc;
  starved.xRealloc = starved_realloc;
  sqlite3_config(SQLITE_CONFIG_MALLOC, &starved);
  sqlite3_config(SQLITE_CONFIG_LOOKASIDE, 0, 0);
  sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 1);

  const char *sql = argv[2];
  outcome right = run_once(argv[1], sql, 0, false);
  long failures = 0;
  for (int all_later = 0; all_later <= (sql != NULL); all_later++) {
    for (long allocation = 1;; allocation++) {
      outcome run = run_once(argv[1], sql, allocation, all_later);
      bool out_of_memory = sql ? run.rc == SQLITE_NOMEM : run.rc != SQLITE_OK;
      // With no memory to copy an error's message, SQLite gives the standard one for its code.
      bool same =
          run.rc == right.rc && (strcmp(run.answer, right.answer) == 0 ||
                                 (run.rc && strcmp(run.answer, sqlite3_errstr(run.rc)) == 0));
      require(out_of_memory || same, run.answer, allocation);
      failures += out_of_memory;
      if (!run.starved) break;
    }
  }
  printf("%ld %s\n", failures, right.answer);
  return 0;
}
