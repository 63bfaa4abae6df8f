#include "pictures/picture.h"

#include <inttypes.h>

static sima_status trace_graph(sima_context *context, sima_array *covers, sima_graph *graph) {
  sima_trace *trace = NULL;
  sima_status status = sima_trace_open(context, covers, &trace);
  for (int32_t i = 1; status == SIMA_OK && i <= graph->length; i++) {
    status = sima_trace_next(trace, &graph->steps[i]);
    graph->components = sima_max(graph->components, graph->steps[i].component);
  }
  sima_trace_close(trace);
  return status;
}

sima_status sima_draw(sima_context *context, sima_array *covers, sima_picture picture,
                      sima_text *text) {
  if (covers->length > SIMA_MAX_DRAWN_LENGTH) {
    return SIMA_FAIL(context, SIMA_REFUSED, 0,
                     "the array has %" PRId32 " entries, but at most %d can be drawn",
                     covers->length, SIMA_MAX_DRAWN_LENGTH);
  }
  sima_graph graph = {.length = covers->length};
  graph.steps = sima_resize(context, NULL, (size_t)graph.length + 1, sizeof *graph.steps);
  sima_buffer out = {.context = context};
  out.status = graph.steps ? trace_graph(context, covers, &graph) : SIMA_NO_MEMORY;
  if (out.status == SIMA_OK) (picture == SIMA_DOT ? sima_draw_dot : sima_draw_svg)(&graph, &out);
  sima_free(context, graph.steps);
  *text = out.text;
  return out.status;
}
