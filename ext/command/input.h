// A file of any format that the command reads, as a source of datasets.
#ifndef SIMA_INPUT_H
#define SIMA_INPUT_H

#include "command/database.h"
#include "command/options.h"
#include "datasets/file_rows.h"

typedef struct sima_input {
  sima_source source;  // from one of these two
  sima_file_rows file;
  sima_database database;
  sima_content content;
} sima_input;

// The input starts zeroed, and must not move. Close it in any case.
sima_status sima_open_input(sima_context *context, const char *name, const sima_command *command,
                            sima_input *input);
void sima_close_input(sima_context *context, sima_input *input);

#endif
