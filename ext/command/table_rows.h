// One table or view of a SQLite database as a dataset.
#ifndef SIMA_TABLE_ROWS_H
#define SIMA_TABLE_ROWS_H

#include <sqlite3.h>

#include "datasets/dataset.h"

typedef struct sima_table_rows {
  sima_dataset rows;
  sqlite3 *db;
  sqlite3_stmt *query;     // NULL until the first rewind, so a table that is skipped is not touched
  char *name;              // from sqlite3_malloc
  sima_dataset **current;  // is set to this one at each rewind
} sima_table_rows;

// Finds the table's columns. The table starts zeroed, but for its context. Close it in any case.
sima_status sima_open_table(sqlite3 *db, const char *name, sima_table_rows *table);
void sima_close_table(sima_table_rows *table);

// The status for a result code of the connection, with SQLite's message if it is a failure.
sima_status sima_status_of_sql(sima_context *context, sqlite3 *db, int rc);

#endif
