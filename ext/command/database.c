#include "command/database.h"

#include <unistd.h>

#include "base/growth.h"
#include "datasets/columns.h"
#include "text/scanner.h"

bool sima_is_database(const sima_content *content) {
  static const char signature[] = "SQLite format 3";
  char start[sizeof signature];
  if (!content->path) {
    return content->size >= sizeof start && memcmp(content->bytes, signature, sizeof start) == 0;
  }
  return pread(content->file, start, sizeof start, 0) == sizeof start &&
         memcmp(start, signature, sizeof start) == 0;
}

static sima_status add_table(sima_database *database, const char *name, bool is_stored) {
  sima_context *context = database->home.notes.context;
  sima_dataset **tables = sima_grow(context, database->tables, &database->capacity,
                                    database->count + 1, sizeof(sima_dataset *));
  if (tables) database->tables = tables;
  sima_table_rows *table = tables ? sima_new(context, sizeof *table) : NULL;
  if (!table) return SIMA_NO_MEMORY;
  tables[database->count++] = &table->rows;
  return sima_open_table(&database->home, name, is_stored, table);
}

// A view or a virtual table could run for ever, and so it is read only when it is named.
static sima_status find_tables(sima_database *database, const char *named) {
  sima_sql *sql = &database->home.snapshot.sql;
  sima_buffer *notes = &database->home.notes;
  sqlite3_stmt *query = NULL;
  bool named_is_stored = false;
  sima_status status =
      sima_prepare(sql, &query,
                   "SELECT name, type = 'view', type = 'table' AND rootpage FROM sqlite_master "
                   "WHERE type IN ('table', 'view') AND name NOT GLOB 'sqlite_*'");
  while (status == SIMA_OK && (status = sima_next_result(sql, query)) == SIMA_OK) {
    const char *name;
    status = sima_column_text(sql, query, 0, &name);
    if (status != SIMA_OK) break;
    bool is_stored = sqlite3_column_int(query, 2);
    if (!named && is_stored) {
      status = add_table(database, name, true);
    } else if (named && sqlite3_stricmp(name, named) == 0) {
      named_is_stored = is_stored;
    } else {
      sima_print(notes, "Skipped the %s ", sqlite3_column_int(query, 1) ? "view" : "table");
      sima_append_name(notes, sima_bytes_of(name));
      sima_append_text(notes, named ? ".\n" : ", which is read only if --table names it.\n");
    }
  }
  sqlite3_finalize(query);
  if (status != SIMA_DONE) return status;
  return named ? add_table(database, named, named_is_stored) : SIMA_OK;
}

sima_status sima_open_database(sima_context *context, sima_content *content, const char *table,
                               sima_database *database, sima_collection *collection) {
  sima_table_home *home = &database->home;
  sima_buffer *notes = &home->notes;
  notes->context = context;
  home->collection = collection;
  home->pages = (sima_page_check){&home->snapshot.sql, .warnings = notes};
  sima_status status = sima_open_snapshot(context, content, &home->snapshot);
  if (status == SIMA_OK) status = find_tables(database, table);
  if (home->snapshot.uses_log && content->path && !content->is_named) {
    sima_append_text(notes,
                     "Standard input is a file, and was read with any rows that are still in its "
                     "-wal file.\n");
  }
  database->plain_notes = notes->text.size;
  if (home->snapshot.uses_log && !content->path) {
    sima_append_text(notes,
                     "The database came through a pipe, without any rows that are still in its "
                     "-wal file. Name the file to have those read too.\n");
  }
  // Damage to the schema could hide a whole table.
  if (status == SIMA_OK && !table) {
    status = sima_check_pages_of_table(&home->pages, "sqlite_master");
  }
  *collection = (sima_collection){context, database->tables, database->count, .may_skip = !table,
                                  .notes = sima_buffer_bytes(notes)};
  return status == SIMA_OK ? notes->status : status;
}

sima_bytes sima_database_warnings(const sima_database *database) {
  const sima_buffer *notes = &database->home.notes;
  if (notes->text.size == 0 || notes->status != SIMA_OK) return sima_bytes_of("");
  return (sima_bytes){notes->text.bytes + database->plain_notes,
                      notes->text.size - database->plain_notes};
}

void sima_close_database(sima_database *database) {
  sima_context *context = database->home.notes.context;
  for (size_t i = 0; i < database->count; i++) {
    sima_close_table((sima_table_rows *)database->tables[i]);
    sima_free(context, database->tables[i]);
  }
  sima_free(context, database->tables);
  sima_buffer_free(&database->home.notes);
  sima_close_snapshot(&database->home.snapshot);
}
