#include "command/input.h"

#include "command/terminal.h"

sima_status sima_open_input(sima_context *context, const char *name, const sima_command *command,
                            sima_input *input) {
  static const char signature[] = "SQLite format 3";
  sima_show_progress(context, &input->file.rows);
  sima_status status = sima_load_content(context, name, &input->content);
  if (status != SIMA_OK) return status;
  sima_bytes content = {input->content.bytes, input->content.size};
  if (content.size >= sizeof signature && memcmp(content.data, signature, sizeof signature) == 0) {
    sima_show_progress(context, &input->database.current);
    return sima_open_database(context, name, &input->content, command->table, &input->database,
                              &input->source);
  }
  if (command->table) {
    return SIMA_FAIL(context, SIMA_REFUSED, 0, "--table is given, but this is no SQLite database");
  }
  input->source = (sima_source){context, &input->file.rows, .count = 1};
  return sima_open_file_rows(context, content, &command->choices, &input->file);
}

void sima_close_input(sima_context *context, sima_input *input) {
  sima_show_progress(context, NULL);
  sima_close_database(&input->database);
  sima_close_file_rows(&input->file);
  sima_release_content(context, &input->content);
}
