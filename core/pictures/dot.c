// The pruned cover graph for Graphviz. Invisible edges hold the positions in order.
#include "pictures/picture.h"

void sima_draw_dot(const sima_graph *graph, sima_buffer *out) {
  sima_print(out,
             "graph cover_graph {\n"
             "  graph [rankdir=LR, ranksep=0.1, bgcolor=white];\n"
             "  node [shape=box, style=\"filled,rounded\", fontname=Helvetica, width=0.5];\n"
             "  edge [constraint=false, color=\"#57606a\"];\n");
  for (int i = 1; i <= graph->length; i++) {
    const sima_step *step = &graph->steps[i];
    sima_print(out, "  %d [label=\"%d\\n%c\\n#%d\", fillcolor=\"%s\"];\n", i, i, step->letter,
               (int)step->component, sima_component_colour(step->component));
    if (i > 1) {
      sima_print(out, "  %d -- %d [style=invis, constraint=true, weight=100];\n", i - 1, i);
    }
  }
  for (int end = 1; end <= graph->length; end++) {
    int cover = graph->steps[end].pruned;
    for (int source = 1; source <= cover; source++) {
      sima_print(out, "  %d -- %d [tooltip=\"cover %d at %d\"];\n", source, end - cover + source,
                 cover, end);
    }
  }
  sima_print(out, "}\n");
}
