// The tables of a SQLite database as a source of datasets. It is only read, and is not trusted.
#ifndef SIMA_DATABASE_H
#define SIMA_DATABASE_H

#include "command/content.h"
#include "command/table_rows.h"
#include "datasets/source.h"

typedef struct sima_database {
  sqlite3 *db;
  sima_dataset **tables;  // each is that of a sima_table_rows
  size_t count, capacity;
  sima_dataset *current;  // the one that is being read, or NULL
  sima_buffer notes;
} sima_database;

// The source has the table or view that is named, or every stored table if `table` is NULL. The
// database starts zeroed, and must not move. Close it in any case.
sima_status sima_open_database(sima_context *context, const char *name, sima_content *content,
                               const char *table, sima_database *database, sima_source *source);
void sima_close_database(sima_database *database);

#endif
