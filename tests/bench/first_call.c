// first-call EXTENSION EXPRESSION FILE [bound]   Prints the seconds that this new process takes
// from binding the file's text as ? to having the expression's value. With a fourth argument the
// file is a BLOB, and is bound already. The allocator is as it comes.
#include <sqlite3.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double seconds_now(void) {
  struct timespec now;
  timespec_get(&now, TIME_UTC);
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static void require(int condition, const char *fault) {
  if (condition) return;
  fprintf(stderr, "first-call: %s\n", fault);
  exit(1);
}

int main(int argc, char **argv) {
  require(argc == 4 || argc == 5, "it takes three or four arguments");
  FILE *file = fopen(argv[3], "rb");
  require(file && fseek(file, 0, SEEK_END) == 0, "the file cannot be opened");
  size_t size = (size_t)ftell(file);
  char *text = malloc(size);
  rewind(file);
  require(text && fread(text, 1, size, file) == size, "the file cannot be read");
  fclose(file);

  sqlite3 *db = NULL;
  sqlite3_stmt *statement = NULL;
  char sql[200];
  snprintf(sql, sizeof sql, "SELECT %s", argv[2]);
  sqlite3_open(":memory:", &db);
  sqlite3_enable_load_extension(db, 1);
  require(sqlite3_load_extension(db, argv[1], NULL, NULL) == SQLITE_OK, "it cannot be loaded");
  require(sqlite3_prepare_v2(db, sql, -1, &statement, NULL) == SQLITE_OK, "no such function");

  if (argc == 5) sqlite3_bind_blob(statement, 1, text, (int)size, SQLITE_STATIC);
  double start = seconds_now();
  if (argc == 4) sqlite3_bind_text(statement, 1, text, (int)size, SQLITE_TRANSIENT);
  require(sqlite3_step(statement) == SQLITE_ROW && sqlite3_column_blob(statement, 0), "no result");
  printf("%f\n", seconds_now() - start);
  sqlite3_finalize(statement);
  sqlite3_close(db);
  free(text);
  return 0;
}
