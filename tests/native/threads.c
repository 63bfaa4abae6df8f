// threads EXTENSION SQL   Runs the SQL in several threads at once, each with a connection of its
// own that it opens and closes again and again. Prints what each thread's last run gave.
#include <pthread.h>
#include <sqlite3.h>
#include <stdio.h>
#include <string.h>

enum { THREADS = 4, ROUNDS = 10 };

typedef struct worker {
  pthread_t thread;
  const char *extension;
  const char *sql;
  char answer[200];
} worker;

static int keep_answer(void *answer, int count, char **values, char **names) {
  (void)count, (void)names;
  snprintf(answer, sizeof((worker *)NULL)->answer, "%s", values[0]);
  return 0;
}

static void *work(void *argument) {
  worker *self = argument;
  for (int round = 0; round < ROUNDS; round++) {
    char answer[sizeof self->answer] = "failed";
    sqlite3 *db = NULL;
    sqlite3_open(":memory:", &db);
    sqlite3_enable_load_extension(db, 1);
    sqlite3_load_extension(db, self->extension, NULL, NULL);
    sqlite3_exec(db, self->sql, keep_answer, answer, NULL);
    sqlite3_close(db);
    if (round > 0 && strcmp(answer, self->answer) != 0) {
      snprintf(self->answer, sizeof self->answer, "varied");
      break;
    }
    memcpy(self->answer, answer, sizeof answer);
  }
  return NULL;
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  worker workers[THREADS];
  for (int i = 0; i < THREADS; i++) {
    workers[i] = (worker){.extension = argv[1], .sql = argv[2]};
    if (pthread_create(&workers[i].thread, NULL, work, &workers[i]) != 0) return 2;
  }
  for (int i = 0; i < THREADS; i++) {
    pthread_join(workers[i].thread, NULL);
    puts(workers[i].answer);
  }
  return 0;
}
