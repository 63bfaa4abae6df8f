// What is known of a cover array, as JSON.
#include <inttypes.h>

#include "base/buffer.h"
#include "text/json_text.h"

sima_status sima_write_info(sima_context *context, sima_array *covers, sima_text *text) {
  static const char *const methods[] = {
      [SIMA_PUBLISHED] = "published", [SIMA_SEARCH] = "search", [SIMA_FALLBACK] = "fallback"};
  sima_word word = {0};
  sima_report report;
  sima_status status = sima_infer(context, covers, &word, &report);
  sima_free(context, word.letters);
  if (status != SIMA_OK) return status;

  const char *kind = report.minimal ? "min" : "max";
  sima_buffer out = {.context = context};
  sima_print(&out,
             "{\"valid\":true,\"kind\":\"%s\",\"length\":%" PRId32 ",\"components\":%" PRId32
             ",\"letters\":%d,\"proven\":%s,\"method\":\"%s\"}",
             report.minimal && report.maximal ? "both" : kind, word.length, report.components,
             word.letter_count, report.method == SIMA_FALLBACK ? "false" : "true",
             methods[report.method]);
  *text = out.text;
  return out.status;
}

sima_status sima_write_fault(sima_context *context, sima_text *text) {
  sima_buffer out = {.context = context};
  sima_print(&out, "{\"valid\":false,\"position\":%" PRId32 ",\"error\":", context->position);
  sima_append_json(&out, (sima_bytes){context->message, strlen(context->message)});
  sima_append_text(&out, "}");
  *text = out.text;
  return out.status;
}
