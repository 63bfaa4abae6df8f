#include "command/database.h"

#include "base/growth.h"
#include "datasets/columns.h"
#include "entry_point.h"
#include "text/scanner.h"

#define MILLISECONDS_FOR_A_LOCK 2000

// A database from a pipe has no log beside it, so it is marked as one that keeps none.
static int open_copy(sima_content *content, sqlite3 **db, bool *lacks_log) {
  enum { WRITE_VERSION = 18, READ_VERSION = 19, WITH_LOG = 2, WITHOUT_LOG = 1 };
  if (content->size > READ_VERSION && content->bytes[READ_VERSION] == WITH_LOG) {
    content->bytes[WRITE_VERSION] = content->bytes[READ_VERSION] = WITHOUT_LOG;
    *lacks_log = true;
  }
  int rc = sqlite3_open(":memory:", db);
  sqlite3_int64 size = (sqlite3_int64)content->size;
  return rc != SQLITE_OK ? rc
                         : sqlite3_deserialize(*db, "main", content->bytes, size, size,
                                               SQLITE_DESERIALIZE_READONLY);
}

// The dot keeps a name such as file:x or :memory: from meaning something else.
static int open_in_place(const char *name, sqlite3 **db) {
  char *path = sqlite3_mprintf("%s%s", *name == '/' ? "" : "./", name);
  int rc = path ? sqlite3_open_v2(path, db, SQLITE_OPEN_READONLY, NULL) : SQLITE_NOMEM;
  sqlite3_free(path);
  return rc;
}

static int connect_read_only(const char *name, sima_content *content, sqlite3 **db,
                             bool *lacks_log) {
  int rc = content->is_mapped ? open_in_place(name, db) : open_copy(content, db, lacks_log);
  if (rc != SQLITE_OK) return rc;
  sqlite3_db_config(*db, SQLITE_DBCONFIG_DEFENSIVE, 1, NULL);
  sqlite3_db_config(*db, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, NULL);
  sqlite3_busy_timeout(*db, MILLISECONDS_FOR_A_LOCK);
  rc = sqlite3_sima_init(*db, NULL, NULL);
  if (rc != SQLITE_OK) return rc;
  return sqlite3_exec(*db,
                      "PRAGMA cell_size_check = ON; PRAGMA ignore_check_constraints = ON; BEGIN",
                      NULL, NULL, NULL);
}

static sima_status add_table(sima_database *database, const char *name) {
  sima_context *context = database->notes.context;
  sima_dataset **tables = sima_grow(context, database->tables, &database->capacity,
                                    database->count + 1, sizeof(sima_dataset *));
  if (tables) database->tables = tables;
  sima_table_rows *table = tables ? sima_new(context, sizeof *table) : NULL;
  if (!table) return SIMA_NO_MEMORY;
  tables[database->count++] = &table->rows;
  table->rows.context = context;
  table->current = &database->current;
  return sima_open_table(database->db, name, table);
}

// A view or a virtual table could run for ever, and so it is read only when it is named.
static sima_status find_tables(sima_database *database, const char *named) {
  sima_context *context = database->notes.context;
  sqlite3_stmt *query = NULL;
  int rc = sqlite3_prepare_v2(database->db,
                              "SELECT name, type, type = 'table' AND rootpage FROM sqlite_master "
                              "WHERE type IN ('table', 'view') AND name NOT GLOB 'sqlite_*'",
                              -1, &query, NULL);
  sima_status status = sima_status_of_sql(context, database->db, rc);
  if (status == SIMA_OK && named) status = add_table(database, named);
  while (status == SIMA_OK) {
    status = sima_status_of_sql(context, database->db, sqlite3_step(query));
    if (status != SIMA_OK) break;
    const char *name = (const char *)sqlite3_column_text(query, 0);
    const char *type = (const char *)sqlite3_column_text(query, 1);
    if (!name || !type) {
      status = sima_status_of_sql(context, database->db, SQLITE_NOMEM);
    } else if (!named && sqlite3_column_int(query, 2)) {
      status = add_table(database, name);
    } else if (!named || sqlite3_stricmp(name, named) != 0) {
      sima_print(&database->notes, "Skipped the %s ", *type == 'v' ? "view" : "table");
      sima_append_name(&database->notes, sima_bytes_of(name));
      sima_append_text(&database->notes,
                       named ? ".\n" : ", which is read only if --table names it.\n");
    }
  }
  sqlite3_finalize(query);
  return status == SIMA_DONE ? SIMA_OK : status;
}

sima_status sima_open_database(sima_context *context, const char *name, sima_content *content,
                               const char *table, sima_database *database, sima_source *source) {
  database->notes.context = context;
  bool lacks_log = false;
  int rc = connect_read_only(name, content, &database->db, &lacks_log);
  sima_status status = sima_status_of_sql(context, database->db, rc);
  if (status == SIMA_OK) status = find_tables(database, table);
  if (lacks_log) {
    sima_append_text(
        &database->notes,
        "The database came through a pipe, without any rows that are still in its -wal file.\n");
  }
  *source = (sima_source){context, database->tables, database->count, .may_skip = !table,
                          .notes = sima_buffer_bytes(&database->notes)};
  return status == SIMA_OK ? database->notes.status : status;
}

void sima_close_database(sima_database *database) {
  for (size_t i = 0; i < database->count; i++) {
    sima_close_table((sima_table_rows *)database->tables[i]);
    sima_free(database->notes.context, database->tables[i]);
  }
  sima_free(database->notes.context, database->tables);
  sima_buffer_free(&database->notes);
  sqlite3_close(database->db);
}
