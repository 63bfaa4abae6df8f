// What all functions share: NULL in gives NULL out, and errors carry the function's name.
#ifndef SIMA_FUNCTION_H
#define SIMA_FUNCTION_H

#include "calls/call.h"

// Sets the call's result, or returns why not.
typedef sima_status sima_implementation(sima_call *call);

// An aggregate sees NULL arguments too. `state` is state_size bytes, zeroed before the first row,
// and the call's context lasts as long as that does. A group with no rows is finished too.
typedef struct sima_aggregate {
  size_t state_size;
  sima_status (*add_row)(sima_call *call, void *state);
  sima_status (*finish)(sima_call *call, void *state);  // sets the result, and frees the state
} sima_aggregate;

enum sima_trait {
  SIMA_PLAIN = 0,
  SIMA_JSON = 1,       // its result is
  SIMA_SEES_NULL = 2,  // a scalar that is called with NULL arguments too
};

typedef struct sima_function {
  const char *name;
  int least_arguments, most_arguments;
  int traits;
  sima_implementation *scalar;  // one of these two is NULL
  const sima_aggregate *aggregate;
  const char *parameters;  // these two are for sima_help
  const char *summary;
} sima_function;

// Adds the function to a connection, or removes it.
int sima_register_function(sqlite3 *db, const sima_function *function, bool add);

#endif
