// What all table-valued functions share. A table supplies only its columns and its rows.
#ifndef SIMA_TABLE_H
#define SIMA_TABLE_H

#include "calls/call.h"

// `state` is state_size bytes, zeroed before each `open`. The call lasts until `close`, and so do
// the bytes that `open` takes from its arguments; its result may be set only in `column`.
typedef struct sima_table {
  const char *name;
  const char *summary;  // for sima_help
  const char *columns;  // as in CREATE TABLE
  int column_count;
  const char *arguments[SIMA_MOST_ARGUMENTS];  // their names; the rest are NULL
  int required_arguments;
  const char *hidden_column;  // one that * leaves out, numbered column_count; or NULL
  size_t state_size;
  sima_status (*open)(sima_call *call, void *state);
  sima_status (*next)(void *state);  // SIMA_DONE after the last row
  sima_status (*column)(sima_call *call, void *state, int column);
  void (*close)(void *state);  // also after a failed `open`, and on zeroed state
} sima_table;

int sima_argument_count(const sima_table *table);

// Adds the table to a connection, or removes it.
int sima_register_table(sqlite3 *db, const sima_table *table, bool add);

#endif
