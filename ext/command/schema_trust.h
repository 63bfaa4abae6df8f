// What a database's views, indexes and generated columns may call: only what is harmless.
#ifndef SIMA_SCHEMA_TRUST_H
#define SIMA_SCHEMA_TRUST_H

#include <sqlite3.h>

// Loads the schema, and starts the transaction that all later reads share. Returns SQLite's code.
int sima_begin_untrusted(sqlite3 *db);

#endif
