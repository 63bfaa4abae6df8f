// The grammar of JSON, as RFC 8259 has it. It also takes what people's tools add: NaN and Infinity,
// comments, a comma after the last member, and a Markdown fence.
//
// No tree is built: a value is a span of the text. The text ends with a NUL, and SIMA_JSON_MARGIN
// bytes on either side of it can be read. A scan that fails stops within that margin of the cause.
#ifndef SIMA_JSON_SYNTAX_H
#define SIMA_JSON_SYNTAX_H

#include "files/cell.h"

#define SIMA_JSON_MARGIN 32
#define SIMA_JSON_DEPTH 10000

typedef struct sima_json_cursor {
  const uint8_t *at, *end;
  int64_t line;
  int64_t comments;
  const char *fault;  // after a failure: what the text should have there
} sima_json_cursor;

typedef enum sima_json_type {
  SIMA_JSON_NULL,  // NaN and Infinity too
  SIMA_JSON_TRUTH,
  SIMA_JSON_NUMBER,
  SIMA_JSON_TEXT,
  SIMA_JSON_LIST,
  SIMA_JSON_OBJECT,
} sima_json_type;

typedef struct sima_json_value {
  sima_bytes text;  // as it is written, but without the quotes around a text
  sima_json_type type;
  bool is_plain;  // a text with no escape, or a list of whole numbers on one line
} sima_json_value;

// A list or an object whose members are being taken one at a time.
typedef struct sima_json_level {
  uint8_t closer;
  bool has_begun, has_ended;
} sima_json_level;

// The faults that are no mistake of grammar.
extern const char sima_json_too_deep[], sima_json_open_quote[];

// Each scan moves past what it names, or returns false and sets the fault.

bool sima_scan_json_comment(sima_json_cursor *cursor);

static inline bool sima_may_start_json_comment(uint8_t byte) {
  return byte == '/' || byte == '#' || byte == '`';
}

// White space and comments.
static inline bool sima_scan_json_gap(sima_json_cursor *cursor) {
  for (;;) {
    uint8_t byte = *cursor->at;
    if (byte == ' ' || byte == '\n' || byte == '\t') {
      cursor->line += byte == '\n';
      cursor->at++;
    } else if (!sima_may_start_json_comment(byte)) {
      return true;
    } else if (!sima_scan_json_comment(cursor)) {
      return false;
    }
  }
}

// All that stands before the next member's value, which includes its key in an object; or else the
// end of the level.
bool sima_scan_json_joint(sima_json_cursor *cursor, sima_json_level *level, sima_json_value *key);

bool sima_scan_json_value(sima_json_cursor *cursor, sima_json_value *value);

// A cursor on a value that has been scanned, just inside its bracket.
static inline sima_json_cursor sima_inside_json(sima_json_value value, sima_json_level *level) {
  const uint8_t *start = value.text.data;
  *level = (sima_json_level){.closer = value.type == SIMA_JSON_LIST ? ']' : '}'};
  return (sima_json_cursor){.at = start + 1, .end = start + value.text.size};
}

// A value as a cell: a text without its escapes, and a list or an object without its gaps. It uses
// at most the value's own size of `*room`, and moves that past what it uses.
sima_cell sima_cell_of_json(sima_json_value value, char **room);

#endif
