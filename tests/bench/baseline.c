// What speed is measured against: the textbook algorithms and the paper's, written plainly, scalar
// and unchecked. Strings are bytes, and arrays are digits with anything between them.
//
//   baseline_border_array(string), baseline_cover_array(string), baseline_infer(array)
#include <sqlite3ext.h>
#include <stdlib.h>

#include "entry_point.h"

SQLITE_EXTENSION_INIT1

static void *allocate(size_t count, size_t size, int zeroed) {
  void *block = zeroed ? calloc(count + 1, size) : malloc((count + 1) * size);
  if (!block) abort();
  return block;
}

static void morris_pratt(const unsigned char *letters, int length, int *borders) {
  borders[0] = borders[1] = 0;
  int border = 0;
  for (int i = 1; i < length; i++) {
    while (border > 0 && letters[border] != letters[i]) border = borders[border];
    border += letters[border] == letters[i];
    borders[i + 1] = border;
  }
}

static void result_json(sqlite3_context *result, const int *entries, int length) {
  char *text = allocate(11 * (size_t)length + 2, 1, 0);
  char *out = text;
  for (int i = 1; i <= length; i++) {
    char reversed[10];
    int count = 0;
    unsigned rest = (unsigned)entries[i];
    do {
      reversed[count++] = (char)('0' + rest % 10);
      rest /= 10;
    } while (rest);
    *out++ = ',';
    while (count > 0) *out++ = reversed[--count];
  }
  text[0] = '[';
  out += length == 0;
  *out++ = ']';
  sqlite3_result_text(result, text, (int)(out - text), free);
}

static void border_array(sqlite3_context *result, int count, sqlite3_value **arguments) {
  (void)count;
  int length = sqlite3_value_bytes(arguments[0]);
  int *borders = allocate((size_t)length + 1, sizeof(int), 0);
  morris_pratt(sqlite3_value_blob(arguments[0]), length, borders);
  result_json(result, borders, length);
  free(borders);
}

// Breslauer's algorithm. The covers overwrite the borders.
static void cover_array(sqlite3_context *result, int count, sqlite3_value **arguments) {
  (void)count;
  int length = sqlite3_value_bytes(arguments[0]);
  int *entries = allocate(2 * ((size_t)length + 1), sizeof(int), 0);
  int *reach = entries + length + 1;
  morris_pratt(sqlite3_value_blob(arguments[0]), length, entries);
  for (int i = 1; i <= length; i++) {
    int border = entries[i];
    int cover = entries[border] ? entries[border] : border;
    reach[i] = i;
    entries[i] = 0;
    if (border > 0 && reach[cover] + cover >= i) {
      entries[i] = cover;
      reach[cover] = i;
    }
  }
  result_json(result, entries, length);
  free(entries);
}

// Reads the array, then applies MaxToMin and Prune. Returns the sum of what is left.
static size_t read_pruned(const unsigned char *at, const unsigned char *end, int *entries,
                          int *length) {
  int count = 0;
  entries[0] = 0;
  for (; at < end; at++) {
    if (*at < '0' || *at > '9') continue;
    int entry = 0;
    for (; at < end && *at >= '0' && *at <= '9'; at++) entry = 10 * entry + (*at - '0');
    count++;
    entries[count] = entry <= count - 1 && entries[entry] ? entries[entry] : entry;
  }
  size_t sum = 0;
  for (int i = count, inside = 0; i >= 1; i--) {
    if (entries[i] > inside) {
      inside = entries[i];
      sum += (size_t)inside;
    } else {
      entries[i] = 0;
    }
    inside -= inside > 0;
  }
  *length = count;
  return sum;
}

// The cover graph as linked lists of edges, numbered from 1.
typedef struct graph {
  int *head, *next, *target, *stack;
} graph;

static graph link_edges(const int *pruned, int length, size_t sum) {
  size_t edges = 2 * sum + 1;
  int *block = allocate(3 * edges, sizeof(int), 0);
  graph linked = {allocate((size_t)length, sizeof(int), 1), block, block + edges,
                  block + 2 * edges};
  int edge = 0;
  for (int end = 1; end <= length; end++) {
    for (int early = 1; early <= pruned[end]; early++) {
      int late = end - pruned[end] + early;
      linked.target[++edge] = early;
      linked.next[edge] = linked.head[late];
      linked.head[late] = edge;
      linked.target[++edge] = late;
      linked.next[edge] = linked.head[early];
      linked.head[early] = edge;
    }
  }
  return linked;
}

static void paint_component(graph linked, int position, char letter, char *letters) {
  letters[position - 1] = letter;
  linked.stack[0] = position;
  for (int depth = 1; depth > 0;) {
    for (int edge = linked.head[linked.stack[--depth]]; edge; edge = linked.next[edge]) {
      int neighbour = linked.target[edge];
      if (letters[neighbour - 1]) continue;
      letters[neighbour - 1] = letter;
      linked.stack[depth++] = neighbour;
    }
  }
}

// SIMA as published.
static void infer(sqlite3_context *result, int count, sqlite3_value **arguments) {
  (void)count;
  int size = sqlite3_value_bytes(arguments[0]);
  const unsigned char *text = sqlite3_value_blob(arguments[0]);
  int *entries = allocate((size_t)size / 2 + 1, sizeof(int), 0);
  int length = 0;
  size_t sum = read_pruned(text, text + size, entries, &length);
  graph linked = link_edges(entries, length, sum);
  char *letters = allocate((size_t)length, 1, 1);
  int *borders = entries;
  for (int i = 1, border = 0; i <= length; i++) {
    if (!letters[i - 1]) paint_component(linked, i, letters[border] == 'a' ? 'b' : 'a', letters);
    while (border > 0 && letters[border] != letters[i - 1]) border = borders[border];
    border += i > 1 && letters[border] == letters[i - 1];
    borders[i] = border;
  }
  sqlite3_result_text(result, letters, length, free);
  free(linked.head);
  free(linked.next);
  free(entries);
}

SIMA_EXPORT int sqlite3_baseline_init(sqlite3 *db, char **error, const sqlite3_api_routines *api);
SIMA_EXPORT int sqlite3_baseline_init(sqlite3 *db, char **error, const sqlite3_api_routines *api) {
  SQLITE_EXTENSION_INIT2(api)
  (void)error;
  sqlite3_create_function(db, "baseline_border_array", 1, SQLITE_UTF8, 0, border_array, 0, 0);
  sqlite3_create_function(db, "baseline_cover_array", 1, SQLITE_UTF8, 0, cover_array, 0, 0);
  return sqlite3_create_function(db, "baseline_infer", 1, SQLITE_UTF8, 0, infer, 0, 0);
}
