// Finds where each row of JSON starts and ends, by its brackets and quotes alone. SQLite then
// parses the rows one at a time, so the file may be of any size.
#include <inttypes.h>

#include "command/source.h"

static sima_status refuse_json(const sima_json_cutter *cutter, int64_t line, const char *fault) {
  return SIMA_FAIL(cutter->value.context, SIMA_UNREADABLE, 0, "line %" PRId64 " %s", line, fault);
}

// Sets `byte` to the next that is not white space, without moving past it; or to -1 at the end.
static sima_status peek_mark(sima_json_cutter *cutter, int *byte) {
  for (sima_decoder *text = &cutter->lines->decoder;; cutter->line += *text->at++ == '\n') {
    sima_status status = sima_decoder_peek(text, 1);
    *byte = text->at < text->end ? *text->at : -1;
    if (status != SIMA_OK || *byte < 0 || !sima_is_one_of((uint8_t)*byte, " \t\n")) return status;
  }
}

// Copies the rest of a value, of which one opening bracket has been copied.
static sima_status copy_value(sima_json_cutter *cutter) {
  sima_decoder *text = &cutter->lines->decoder;
  bool in_string = false;
  bool escaped = false;
  for (int64_t depth = 1; depth > 0;) {
    sima_status status = sima_decoder_peek(text, 1);
    if (status != SIMA_OK) return status;
    const uint8_t *start = text->at;
    if (start == text->end) {
      return refuse_json(cutter, cutter->value_line, "opens a bracket that is not closed");
    }
    while (text->at < text->end && depth > 0) {
      uint8_t byte = *text->at++;
      if (byte == '\n' && in_string) {
        return refuse_json(cutter, cutter->line, "opens a quote that is not closed");
      }
      cutter->line += byte == '\n';
      in_string ^= byte == '"' && !escaped;
      escaped = in_string && byte == '\\' && !escaped;
      if (!in_string) depth += (byte == '[' || byte == '{') - (byte == ']' || byte == '}');
    }
    sima_append(&cutter->value, start, (size_t)(text->at - start));
  }
  return cutter->value.status;
}

// Moves past the comma before a member of a list, or past the end of the list.
static sima_status reach_value(sima_json_cutter *cutter, int *byte) {
  sima_status status = peek_mark(cutter, byte);
  if (status != SIMA_OK || !cutter->in_list) return status;
  if (*byte != ',' && *byte != ']') {
    return refuse_json(cutter, cutter->line, "has neither a comma nor the end of the JSON list");
  }
  cutter->in_list = *cutter->lines->decoder.at++ == ',';
  return peek_mark(cutter, byte);
}

sima_status sima_cut_json(sima_json_cutter *cutter) {
  sima_decoder *text = &cutter->lines->decoder;
  int byte;
  sima_status status = reach_value(cutter, &byte);
  if (status == SIMA_OK && byte < 0 && !cutter->in_list) return SIMA_DONE;
  while (status == SIMA_OK) {
    if (byte != '[' && byte != '{') {
      return refuse_json(cutter, cutter->line, "has a JSON row that is no object and no array");
    }
    cutter->value.text.size = 0;
    cutter->value_line = cutter->line;
    sima_append(&cutter->value, text->at++, 1);
    if (byte == '{' || cutter->in_list) break;
    // A bracket at the top opens the list of rows if another follows it.
    status = peek_mark(cutter, &byte);
    if (byte != '[' && byte != '{') break;
    cutter->in_list = true;
  }
  return status == SIMA_OK ? copy_value(cutter) : status;
}
