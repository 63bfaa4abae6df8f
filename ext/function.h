// What all scalar functions share: NULL in gives NULL out, and errors carry the function's name.
#ifndef SIMA_FUNCTION_H
#define SIMA_FUNCTION_H

#include "call.h"

// Sets the call's result, or returns why not.
typedef sima_status sima_implementation(sima_call *call);

typedef struct sima_function {
  const char *name;
  int least_arguments, most_arguments;
  bool returns_json;
  sima_implementation *implementation;
} sima_function;

// Adds the function to a connection, or removes it.
int sima_register_function(sqlite3 *db, const sima_function *function, bool add);

#endif
