#include "datasets/inferred_rows.h"

#include <inttypes.h>
#include <stdio.h>

#include "datasets/doubts.h"
#include "kinds/kinds.h"
#include "text/json_text.h"
#include "text/quote.h"
#include "text/scanner.h"
#include "text/utf8.h"

// What a cell's bytes call for. With no branch, the loop is vectorised.
enum { NEEDS_QUOTES = 1, NEEDS_CARE = 2 };
static int needs_of(sima_bytes text) {
  const uint8_t *bytes = text.data;
  uint8_t commas = 0;
  uint8_t others = 0;
  for (size_t i = 0; i < text.size; i++) {
    commas |= (bytes[i] == ',') | (bytes[i] == ';');
    others |= (bytes[i] < ' ') | (bytes[i] > '~') | (bytes[i] == '"');
  }
  return (commas ? NEEDS_QUOTES : 0) | (others ? NEEDS_CARE : 0);
}

// Tabs and line ends stay. Other control characters and stray bytes appear as messages show them.
static void append_with_care(sima_buffer *out, sima_bytes text) {
  for (sima_scanner rest = sima_scanner_over(text); rest.at < rest.end;) {
    sima_character character = sima_decode_utf8(rest.at, rest.end);
    uint32_t code = character.code;
    if (code == '"') sima_append_text(out, "\"");
    if ((sima_is_control(code) && code != '\t' && code != '\n') || code >= SIMA_STRAY_BYTE) {
      sima_append_shown(out, (sima_bytes){rest.at, character.size});
    } else {
      sima_append(out, rest.at, character.size);
    }
    rest.at += character.size;
  }
}

// Writes a cell so that it is read back as it is, and so that no spreadsheet runs it.
static void append_cell(sima_buffer *out, sima_bytes text, bool must_quote, const char *end) {
  if (text.size > 0) {
    const uint8_t *bytes = text.data;
    int needs = needs_of(text);
    bool is_formula = sima_is_one_of(bytes[0], SIMA_FORMULA_MARKS);
    bool quoted = must_quote || needs || is_formula || sima_is_one_of(bytes[0], " #N\\") ||
                  bytes[text.size - 1] == ' ';
    if (quoted) sima_append_text(out, is_formula ? "\"'" : "\"");
    if (needs & NEEDS_CARE) {
      append_with_care(out, text);
    } else {
      sima_append(out, bytes, text.size);
    }
    if (quoted) sima_append_text(out, "\"");
  }
  sima_append(out, end, 1);
}

typedef struct inferred_row {
  sima_bytes id, array, string, error;
  bool array_is_json;
} inferred_row;

static void write_row(sima_inferrer *inferrer, const inferred_row *row) {
  sima_buffer *out = &inferrer->out;
  if (!inferrer->as_json) {
    append_cell(out, row->id, false, ",");
    append_cell(out, row->array, row->array.size <= 32 && sima_is_lone_entry(row->array), ",");
    append_cell(out, row->string, false, ",");
    append_cell(out, row->error, false, "\n");
    return;
  }
  sima_append_text(out, "{\"id\":");
  sima_append_json(out, row->id);
  sima_print(out, ",\"%s\":", sima_kind_column(inferrer->kind));
  if (row->array_is_json) {
    sima_append(out, row->array.data, row->array.size);
  } else {
    sima_append_json(out, row->array);
  }
  sima_append_text(out, ",\"string\":");
  sima_append_json(out, row->string);
  sima_append_text(out, ",\"error\":");
  sima_append_json(out, row->error);
  sima_append_text(out, "}\n");
}

sima_status sima_start_inferring(sima_inferrer *inferrer) {
  inferrer->out.context = inferrer->rows->context;
  sima_status status = inferrer->rows->rewind(inferrer->rows);
  if (status != SIMA_OK || inferrer->as_json) return status;
  sima_print(&inferrer->out, "id,%s,string,error\n", sima_kind_column(inferrer->kind));
  return inferrer->out.status;
}

// A question mark keeps a row in doubt from being read back as a good one.
static sima_status mark_doubt(const sima_dataset *rows, sima_text *marked) {
  sima_buffer text = {.context = rows->context};
  sima_append_text(&text, "?");
  if (rows->doubt) sima_append(&text, rows->record.data, rows->record.size);
  if (!rows->doubt)
    sima_append(&text, rows->cells[rows->array].text.data, rows->cells[rows->array].text.size);
  *marked = text.text;
  return text.status;
}

// A readable array is written afresh if JSON is wanted, or if its own text is not plain.
static sima_status infer_and_write(sima_inferrer *inferrer, sima_reading *reading, sima_text *array,
                                   sima_text *string) {
  const sima_dataset *rows = inferrer->rows;
  sima_context *context = rows->context;
  sima_claim claim = sima_claim_of(rows);
  inferred_row row = {.id = claim.id, .array = claim.array};
  char line[sizeof "-9223372036854775807"];
  if (!row.id.data) {
    row.id = (sima_bytes){line, (size_t)snprintf(line, sizeof line, "%" PRId64, claim.line)};
  }
  if (reading->verdict == SIMA_VALID_ROW) {
    row.array_is_json = inferrer->as_json || needs_of(row.array) & NEEDS_CARE;
    sima_status status =
        row.array_is_json ? sima_write_array(context, &reading->array, array) : SIMA_OK;
    if (status != SIMA_OK) return status;
    if (row.array_is_json) row.array = (sima_bytes){array->bytes, array->size};
    status = sima_string_of(context, &reading->array, inferrer->kind, inferrer->alphabet, SIMA_UTF8,
                            string);
    if (status == SIMA_OK) row.string = (sima_bytes){string->bytes, string->size};
    status = sima_verdict_of(status, &reading->verdict);
    if (status != SIMA_OK) return status;
  } else if (reading->verdict == SIMA_BLANK_ROW) {
    row.array = (sima_bytes){NULL, 0};
  } else if (reading->verdict == SIMA_WRONG_ROW) {
    row.string = claim.string;
  } else if (reading->verdict == SIMA_INVALID_ROW && reading->is_doubted) {
    sima_status status = mark_doubt(rows, array);
    if (status != SIMA_OK) return status;
    row.array = (sima_bytes){array->bytes, array->size};
  }
  if (reading->verdict == SIMA_INVALID_ROW || reading->verdict == SIMA_WRONG_ROW) {
    row.error = sima_bytes_of(context->message);
  }
  inferrer->counts[reading->verdict]++;
  write_row(inferrer, &row);
  return inferrer->out.status;
}

sima_status sima_infer_next_row(sima_inferrer *inferrer) {
  sima_dataset *rows = inferrer->rows;
  sima_reading reading = {0};
  sima_text array = {0};
  sima_text string = {0};
  sima_status status = rows->next(rows);
  if (status == SIMA_UNREADABLE) {
    sima_bytes error = sima_bytes_of(rows->context->message);
    write_row(inferrer, &(inferred_row){.array = sima_bytes_of("?"), .error = error});
  }
  if (status == SIMA_OK) status = sima_read_row(rows, &reading);
  if (status == SIMA_OK) status = infer_and_write(inferrer, &reading, &array, &string);
  sima_free(rows->context, reading.array.entries);
  sima_free(rows->context, array.bytes);
  sima_free(rows->context, string.bytes);
  return status;
}
