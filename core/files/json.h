// A file of JSON, read a value at a time. Only the value that is being read is held, so the lists
// and objects around it may be of any size.
#ifndef SIMA_JSON_H
#define SIMA_JSON_H

#include "files/decoder.h"
#include "files/json_syntax.h"

#define SIMA_JSON_KEYS 10000

typedef struct sima_json_member {
  sima_json_value key, value;
} sima_json_member;

// What a call gives points into the window, and lasts until the next call.
typedef struct sima_json {
  sima_decoder decoder;
  uint8_t *window;  // the text from the cursor on, as far as it has been decoded
  size_t capacity;
  bool has_all;  // the window reaches the end of the file
  sima_json_cursor cursor;
  int64_t open_line;  // of the latest bracket that was entered

  sima_json_member *members;  // of the object that sima_json_read_row gave
  size_t member_count, member_capacity;
  sima_buffer key;  // that sima_json_next gave, without its escapes
} sima_json;

// It sets the reader even when it fails. The content must outlive it.
sima_status sima_json_open(sima_context *context, sima_bytes content, sima_json **json);
void sima_json_close(sima_json *json);

// Moves past any gap, and sets `byte` to the one that follows, or to -1 at the end.
sima_status sima_json_peek(sima_json *json, int *byte);

// Gives at least the next `size` bytes, or else all that are left.
sima_status sima_json_look(sima_json *json, size_t size, sima_bytes *text);

// At a bracket, sets `byte` to the first one after it and its gap, but does not move.
sima_status sima_json_peek_inside(sima_json *json, int *byte);

// Moves past the bracket that comes next.
sima_json_level sima_json_enter(sima_json *json);

// Moves to the value of the level's next member, and sets `byte` to its first; or gives SIMA_DONE.
sima_status sima_json_next(sima_json *json, sima_json_level *level, int *byte);

// Reads the value that comes next. The second also gives the members of an object.
sima_status sima_json_read(sima_json *json, sima_json_value *value);
sima_status sima_json_read_row(sima_json *json, sima_json_value *value);

// Moves past the value that comes next, holding one of its members at a time.
sima_status sima_json_skip(sima_json *json);

// The failure for a line with a key past the limit.
sima_status sima_too_many_keys(sima_context *context, int64_t line);

#endif
