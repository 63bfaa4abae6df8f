// The extension's entry point, for a program that compiles it in with SQLITE_CORE:
//
//   sqlite3_sima_init(db, NULL, NULL);                         // one connection
//   sqlite3_auto_extension((void (*)(void))sqlite3_sima_init);  // every new connection
#ifndef SIMA_ENTRY_POINT_H
#define SIMA_ENTRY_POINT_H

#include <sqlite3.h>

#if defined(SQLITE_CORE)
#define SIMA_EXPORT
#elif defined(_WIN32)
#define SIMA_EXPORT __declspec(dllexport)
#else
#define SIMA_EXPORT __attribute__((visibility("default")))
#endif

#ifdef __cplusplus
extern "C" {
#endif

SIMA_EXPORT int sqlite3_sima_init(sqlite3 *db, char **error, const sqlite3_api_routines *api);

#ifdef __cplusplus
}
#endif

#endif
