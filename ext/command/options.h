// The command line.
#ifndef SIMA_OPTIONS_H
#define SIMA_OPTIONS_H

#include "datasets/choices.h"

typedef enum sima_action { SIMA_VERIFY, SIMA_INFER, SIMA_HELP, SIMA_SHOW_VERSION } sima_action;

typedef struct sima_command {
  sima_action action;
  sima_kind kind;
  sima_bytes *names;  // for the choices; free it
  sima_choices choices;
  const char *table, *letters;  // NULL if they are not given
  bool all, json, keep;
  char **files;
  int file_count;
} sima_command;

extern const char sima_usage[];

// Options may stand anywhere. It reorders `arguments`, which ends with NULL as main's does. The
// command must not move.
sima_status sima_read_command(sima_context *context, int count, char **arguments,
                              sima_command *command);

#endif
