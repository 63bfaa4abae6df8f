// A damaged page can hide rows from a scan, and raise no error there. So pages are checked first.
#ifndef SIMA_PAGE_CHECK_H
#define SIMA_PAGE_CHECK_H

#include "base/buffer.h"
#include "command/sql.h"

// Both calls fail on damage, and add a line to `warnings` for what SQLite cannot check.

sima_status sima_check_pages_of_table(sima_sql *sql, const char *table, sima_buffer *warnings);

// Checks each table that a query reads, and that an index which it reads agrees with its table.
sima_status sima_check_pages_of_query(sima_sql *sql, sqlite3_stmt *query, sima_buffer *warnings);

#endif
