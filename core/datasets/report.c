// Counting verdicts, and writing the report as JSON or in words.
#include <inttypes.h>

#include "datasets/check.h"
#include "kinds/kinds.h"
#include "text/json_text.h"
#include "text/quote.h"
#include "text/scanner.h"

// A label may be a whole line that was not understood.
#define LONGEST_LABEL 200

void sima_check_start(sima_check *check, sima_context *context, sima_kind kind,
                      const sima_report_style *style) {
  *check = (sima_check){.context = context, .kind = kind, .style = *style, .line_unit = "row"};
  check->faults.context = check->notes.context = context;
}

void sima_check_release(sima_check *check) {
  sima_buffer_free(&check->faults);
  sima_buffer_free(&check->notes);
}

static sima_bytes start_of_label(sima_bytes label) {
  if (label.size <= LONGEST_LABEL) return label;
  label.size = LONGEST_LABEL;
  while (label.size > 0 && (((const uint8_t *)label.data)[label.size] & 0xC0) == 0x80) label.size--;
  return label;
}

static void list_as_json(sima_check *check, const sima_claim *row, sima_verdict verdict) {
  sima_buffer *out = &check->faults;
  sima_print(out, "%s{\"fault\":\"%s\",\"label\":", out->text.size > 0 ? "," : "",
             verdict == SIMA_WRONG_ROW ? "wrong" : "invalid");
  sima_append_json(out, start_of_label(row->id));
  sima_print(out, ",\"line\":%" PRId64 ",\"reason\":", row->line);
  sima_append_json(out, sima_bytes_of(check->context->message));
  sima_append_text(out, "}");
}

static void list_as_prose(sima_check *check, const sima_claim *row, sima_verdict verdict) {
  sima_buffer *out = &check->faults;
  sima_print(out, "%s %" PRId64, check->line_unit, row->line);
  if (row->id.data) {
    sima_append_text(out, " (");
    sima_append_shown(out, start_of_label(row->id));
    sima_append_text(out, ")");
  }
  if (verdict == SIMA_WRONG_ROW) {
    sima_print(out, ": wrong string %s", sima_quote_bytes(row->string).text);
  } else {
    sima_append_text(out, ": invalid");
  }
  sima_print(out, ": %s\n", check->context->message);
}

sima_status sima_count_verdict(sima_check *check, const sima_dataset *rows, sima_verdict verdict) {
  check->counts[verdict]++;
  check->strings += verdict != SIMA_INVALID_ROW && rows->cells[rows->string].text.size > 0;
  if (verdict == SIMA_VALID_ROW || verdict == SIMA_BLANK_ROW) return SIMA_OK;
  if (check->counts[verdict] > SIMA_LISTED_FAULTS && !check->style.lists_all) return SIMA_OK;
  sima_claim row = sima_claim_of(rows);
  (check->style.as_prose ? list_as_prose : list_as_json)(check, &row, verdict);
  return check->faults.status;
}

static int64_t count_rows(const sima_check *check) {
  int64_t rows = 0;
  for (int verdict = 0; verdict < SIMA_VERDICTS; verdict++) rows += check->counts[verdict];
  return rows;
}

static void write_as_json(const sima_check *check, sima_buffer *out) {
  const int64_t *counts = check->counts;
  sima_append_text(out, "{");
  if (check->style.source.data) {
    sima_append_text(out, "\"file\":");
    sima_append_json(out, check->style.source);
    sima_append_text(out, ",");
  }
  sima_print(out,
             "\"passed\":%s,\"kind\":\"%s\",\"rows\":%" PRId64 ",\"valid\":%" PRId64
             ",\"invalid\":%" PRId64 ",\"wrong\":%" PRId64 ",\"blank\":%" PRId64
             ",\"strings\":%" PRId64 ",\"faults\":[",
             sima_has_passed(check) ? "true" : "false", sima_kind_key(check->kind),
             count_rows(check), counts[SIMA_VALID_ROW], counts[SIMA_INVALID_ROW],
             counts[SIMA_WRONG_ROW], counts[SIMA_BLANK_ROW], check->strings);
  sima_append(out, check->faults.text.bytes, check->faults.text.size);
  sima_append_text(out, "],\"notes\":[");
  for (sima_scanner rest = sima_scanner_over(sima_buffer_bytes(&check->notes));
       rest.at < rest.end;) {
    const uint8_t *start = rest.at;
    while (*rest.at != '\n') rest.at++;
    sima_append_json(out, (sima_bytes){start, (size_t)(rest.at++ - start)});
    if (rest.at < rest.end) sima_append_text(out, ",");
  }
  sima_append_text(out, "]}");
}

static void write_as_prose(const sima_check *check, sima_buffer *out) {
  const int64_t *counts = check->counts;
  int64_t rows = count_rows(check);
  int64_t unlisted = 0;
  for (int verdict = SIMA_INVALID_ROW; verdict <= SIMA_WRONG_ROW; verdict++) {
    if (counts[verdict] > SIMA_LISTED_FAULTS) unlisted += counts[verdict] - SIMA_LISTED_FAULTS;
  }
  sima_append(out, check->faults.text.bytes, check->faults.text.size);
  if (unlisted > 0 && !check->style.lists_all) {
    sima_print(out, "... and %" PRId64 " more, which --all lists.\n", unlisted);
  }
  sima_append(out, check->notes.text.bytes, check->notes.text.size);
  sima_print(out,
             "%" PRId64 " row%s: %" PRId64 " valid, %" PRId64 " invalid, %" PRId64
             " wrong, %" PRId64 " blank. %" PRId64 " string%s checked.\n%s",
             rows, rows == 1 ? "" : "s", counts[SIMA_VALID_ROW], counts[SIMA_INVALID_ROW],
             counts[SIMA_WRONG_ROW], counts[SIMA_BLANK_ROW], check->strings,
             check->strings == 1 ? "" : "s", sima_has_passed(check) ? "passed" : "failed");
}

sima_status sima_check_write(sima_check *check, sima_text *report) {
  size_t notes_size = check->notes.text.size;
  if (count_rows(check) == check->counts[SIMA_BLANK_ROW]) {
    sima_append_text(&check->notes, "There is no array, so nothing was checked.\n");
  }
  if (check->notes.status != SIMA_OK) return check->notes.status;  // its last line is unfinished
  sima_buffer out = {.context = check->context};
  (check->style.as_prose ? write_as_prose : write_as_json)(check, &out);
  check->notes.text.size = notes_size;
  *report = out.text;
  return out.status;
}
