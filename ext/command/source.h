// A file of any format that the command reads, as a dataset.
#ifndef SIMA_SOURCE_H
#define SIMA_SOURCE_H

#include <sqlite3.h>

#include "command/content.h"
#include "command/options.h"
#include "datasets/csv_rows.h"

// Cuts JSON into its rows: the values at the top, or the members of a list there.
typedef struct sima_json_cutter {
  sima_lines *lines;  // of which only the decoder is used, so that a long line is not held whole
  int64_t line;
  bool in_list;
  sima_buffer value;
  int64_t value_line;
} sima_json_cutter;

// The rows that SQLite reads: those of a database's table, or those of JSON.
typedef struct sima_queried_rows {
  sima_dataset rows;
  sqlite3 *db;
  sqlite3_stmt *query;

  char *table;  // from sqlite3_malloc
  int other_tables;
  bool lacks_log;

  sima_bytes content;
  sima_json_cutter cutter;
  sima_buffer texts;  // of the current row's cells
  bool has_keys;      // some row is an object
} sima_queried_rows;

typedef struct sima_source {
  sima_dataset *rows;  // in one of these two
  sima_claims csv;
  sima_queried_rows queried;
  sima_content content;
} sima_source;

// The source starts zeroed, and must not move. Close it in any case.
sima_status sima_source_open(sima_context *context, const char *name, const sima_command *command,
                             sima_source *source);
void sima_source_close(sima_context *context, sima_source *source);

// What sima_source_open chooses from.
sima_status sima_open_table(const char *name, sima_content *content, const sima_command *command,
                            sima_queried_rows *table);
sima_status sima_open_json(sima_bytes content, const sima_command *command,
                           sima_queried_rows *json);

// Moves to the next row of JSON, or gives SIMA_DONE.
sima_status sima_cut_json(sima_json_cutter *cutter);

// The status for a result code of the connection, with SQLite's message if it is a failure.
sima_status sima_status_of_sql(const sima_queried_rows *queried, int rc);

#endif
