// This applies to a long string of bytes with few runs of long borders, such as a genome. A border
// that is not long depends only on the last few letters, so a kernel writes those a vector at a
// time. The walk supplies the long ones.
#include "borders/sparse_text.h"

#include "base/polling.h"
#include "borders/long_borders.h"
#include "kernels/kernels.h"
#include "text/decimal.h"

// On a shorter string, setting up the walk costs more than it saves.
#define LEAST_WALKED SIMA_TUNED(256, SIMA_OPENING)

static sima_border_walk walk_from_start(sima_border_table *table) {
  return (sima_border_walk){.table = table, .max_period = table->string->length, .last = 1};
}

// The digits after the first in all the numbers from `least` to `most`.
static uint64_t extra_digits_between(int32_t least, int32_t most) {
  uint64_t count = 0;
  for (int64_t power = 10; power <= most; power *= 10) {
    count += (uint64_t)(most - (least > power ? least : power) + 1);
  }
  return count;
}

// Finds the size of the text. It is 0 if there are so many runs that the plain way is faster.
static sima_status measure_borders(sima_border_table *table, uint64_t *size) {
  sima_border_walk walk = walk_from_start(table);
  sima_status status;
  uint64_t total = sima_least_array_size(table->string->length);
  for (int32_t runs = 1; (status = sima_next_long_run(&walk)) == SIMA_OK; runs++) {
    if (sima_stops_at(table->context, runs)) return sima_stopped(table->context);
    if (runs > walk.last / 32 + table->string->length / 256) return SIMA_OK;
    total += extra_digits_between(walk.border - (walk.last - walk.first), walk.border);
  }
  *size = total;
  return status == SIMA_DONE ? SIMA_OK : status;
}

// Writes the borders of the positions after `written`, up to `last`.
static char *put_short_borders(const sima_string *string, int32_t written, int32_t last,
                               char *out) {
  if (written == last) return out;
  sima_opening_variants()->write_short_borders(string->letters, (size_t)string->length,
                                               (size_t)written, (size_t)last, out);
  return out + 2 * (size_t)(last - written);
}

// Writes the numbers from `least` to `most`. Up to a hundred in a row share all but two digits.
static char *put_consecutive(char *out, int32_t least, int32_t most) {
  while (least <= most && (least < 100 || most - least < 4)) out = sima_put_entry(out, least++);
  while (least <= most) {
    char first[16] = "";
    _Static_assert(sizeof first <= SIMA_SLACK, "the slack is too small");
    size_t size = (size_t)(sima_put_entry(first, least) - first);
    int32_t count = sima_min(100 - least % 100, most - least + 1);
    const char *pairs = sima_digit_pair((uint32_t)least % 100);
    for (ptrdiff_t i = 0; i < count; i++, out += size) {
      memcpy(out, first, sizeof first);
      memcpy(out + size - strlen("00,"), pairs + 2 * i, 2);
    }
    least += count;
  }
  return out;
}

// Measuring has filled the table as far as this walk needs it, so it cannot fail.
static void put_borders(sima_border_table *table, char *out) {
  sima_border_walk walk = walk_from_start(table);
  int32_t written = 0;
  for (; sima_next_long_run(&walk) == SIMA_OK; written = walk.last) {
    out = put_short_borders(table->string, written, walk.first - 1, out);
    out = put_consecutive(out, walk.border - (walk.last - walk.first), walk.border);
  }
  put_short_borders(table->string, written, table->string->length, out);
}

sima_status sima_write_sparse_borders(sima_context *context, const sima_string *string,
                                      sima_text *text) {
  if (string->width != 1 || string->length < LEAST_WALKED) return SIMA_OK;
  sima_border_table table = {.context = context, .string = string};
  uint64_t size = 0;
  sima_status status = measure_borders(&table, &size);
  if (status == SIMA_OK && size > 0) status = sima_new_text(context, size, text);
  if (status == SIMA_OK && size > 0) {
    put_borders(&table, text->bytes + 1);
    sima_put_brackets(text);
  }
  sima_free(context, table.entries);
  return status;
}
