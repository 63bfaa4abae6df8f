// Interrupts each long job of the core at each time that it asks. Prints the number of jobs.
#include "naive.h"

// Counts the times that it is asked, and says yes at one of them.
typedef struct countdown {
  int asked, stop_at;
} countdown;

static bool count_down(void *watcher) {
  countdown *count = watcher;
  return ++count->asked == count->stop_at;
}

enum { LONG_JOBS = 18, LONG_LENGTH = 70400 };

static sima_status run_later_job(sima_context *context, int job, const sima_string *string) {
  sima_array array = {0};
  sima_text text = {0};
  sima_runs *runs = NULL;
  sima_group *group = NULL;
  sima_bytes letters = {string->letters, (size_t)string->length};
  sima_status status = job == 13 ? sima_lcp_array(context, string, &array)
                                 : sima_array_of(job == 14 ? context : &(sima_context){0}, string,
                                                 SIMA_PARAMETERIZED, &array);
  if (job == 15) status = sima_parameterized_infer(context, &array, NULL, SIMA_UTF8, &text);
  if (job == 16) status = sima_runs_open(context, letters, SIMA_BYTES, 0, &runs);
  if (job == 17) {
    REQUIRE(sima_group_open(context, &(int64_t){LONG_LENGTH}, &group) == SIMA_OK);
    status = sima_group_write(group, &text);
  }
  sima_group_close(group);
  sima_runs_close(runs);
  free(array.entries);
  free(text.bytes);
  return status;
}

static sima_status run_long_job(sima_context *context, int job, const sima_string *string) {
  if (job >= 13) return run_later_job(context, job, string);
  static const sima_kind kinds[] = {SIMA_MINIMAL, SIMA_MAXIMAL, SIMA_BORDER, SIMA_PREFIX};
  sima_kind kind = job < 8 ? kinds[job % 4] : SIMA_MINIMAL;
  sima_array array = {0};
  sima_word word = {0};
  sima_text text = {0};
  sima_report report;
  sima_trace *trace = NULL;
  sima_components *components = NULL;
  sima_status status = sima_array_of(job < 4 ? context : &(sima_context){0}, string, kind, &array);
  if (job >= 4 && job < 8) status = sima_validate(context, &array, kind);
  if (job == 8) status = sima_infer(context, &array, &word, &report);
  if (job == 9) status = sima_infer_generic(context, &array, &text);
  if (job == 10) status = sima_convert(context, &array, SIMA_MAXIMAL);
  if (job == 11) status = sima_trace_open(context, &array, &trace);
  if (job == 12) status = sima_components_open(context, &array, &components);
  sima_trace_close(trace);
  sima_components_close(components);
  free(array.entries);
  free(word.letters);
  free(text.bytes);
  return status;
}

// Each job asks whether to stop, and does stop whichever time it is told to.
int main(void) {
  static char letters[LONG_LENGTH];
  for (int i = 0; i < LONG_LENGTH; i++) letters[i] = "ababaababacababaababac"[i % 22];
  sima_string string = {.letters = letters, .width = 1, .length = LONG_LENGTH};
  for (int job = 0; job < LONG_JOBS; job++) {
    countdown whole = {0};
    sima_context context = {0};
    sima_watch(&context, count_down, &whole);
    REQUIRE(run_long_job(&context, job, &string) == SIMA_OK && whole.asked > 0);
    for (int stop_at = 1; stop_at <= whole.asked; stop_at += 1 + whole.asked / 60) {
      countdown part = {.stop_at = stop_at};
      sima_watch(&context, count_down, &part);
      REQUIRE(run_long_job(&context, job, &string) == SIMA_INTERRUPTED && part.asked == stop_at);
    }
  }
  printf("%d\n", LONG_JOBS);
  return 0;
}
