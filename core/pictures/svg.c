// The cover graph as SVG. Positions run left to right and wrap like text. Under them each cover
// has a lane, with a hollow bar for the prefix and a solid one for each occurrence tied to it.
// The picture brings its own background, so that it reads on any page.
#include "pictures/picture.h"

// Sizes in pixels.
enum {
  MOST_COLUMNS = 34,
  CELL = 28,
  MARGIN = 14,
  LEGEND_WIDTH = 84,
  LEAST_WIDTH = 480,
  TOP = 56,         // below the title
  POSITION_Y = 10,  // these four from the top of a band
  ENTRY_Y = 27,
  BOX_Y = 34,
  LANES_Y = 86,
  BOX_HEIGHT = 44,
  BAR_HEIGHT = 6,
  TRACK = 9,  // from one bar of a lane to the other
  LANE_HEIGHT = 24,
  BAND_GAP = 14,
};

// One row of positions, and the lanes under it.
typedef struct band {
  const sima_graph *graph;
  sima_buffer *out;  // NULL to measure only
  int first, last;
  int y;
} band;

static int left_of(const band *row, int position) {
  return MARGIN + LEGEND_WIDTH + (position - row->first) * CELL;
}

static void draw_legend(const band *row, int y, const char *text) {
  sima_print(row->out, "<text class=\"legend\" x=\"%d\" y=\"%d\">%s</text>\n", MARGIN, y, text);
}

static void draw_positions(const band *row) {
  int y = row->y;
  draw_legend(row, y + POSITION_Y, "position");
  draw_legend(row, y + ENTRY_Y, "entry");
  draw_legend(row, y + BOX_Y + 19, "letter");
  draw_legend(row, y + BOX_Y + 37, "component");
  for (int i = row->first; i <= row->last; i++) {
    const sima_step *step = &row->graph->steps[i];
    sima_print(row->out,
               "<g transform=\"translate(%d %d)\"><text class=\"faint\" y=\"%d\">%d</text>"
               "<text class=\"%s\" y=\"%d\">%d</text>"
               "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"4\" fill=\"%s\"/>"
               "<text class=\"letter\" y=\"%d\">%c</text><text y=\"%d\">%d</text></g>\n",
               left_of(row, i) + CELL / 2, y, POSITION_Y, i, step->cover ? "entry" : "faint",
               ENTRY_Y, (int)step->cover, 1 - CELL / 2, BOX_Y, CELL - 2, BOX_HEIGHT,
               sima_component_colour(step->component), BOX_Y + 20, step->letter, BOX_Y + 37,
               (int)step->component);
  }
}

// Draws the part of an occurrence that lies in the band, and returns whether there is one. A bar
// that goes on in another band runs out past the edge of this one.
static bool draw_bar(const band *row, int cover, int end, int y) {
  int start = end - cover + 1;
  if (end < row->first || start > row->last) return false;
  if (!row->out) return true;
  int left = start < row->first ? left_of(row, row->first) - 8 : left_of(row, start) + 3;
  int right = end > row->last ? left_of(row, row->last + 1) + 8 : left_of(row, end + 1) - 3;
  sima_print(row->out,
             "<rect class=\"%s\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"2\">"
             "<title>positions %d to %d</title></rect>\n",
             start == 1 ? "prefix" : "copy", left, y, right - left, BAR_HEIGHT, start, end);
  return true;
}

// Draws a cover's lane if any of it lies in the band. Occurrences overlap by less than half, so two
// tracks keep them apart.
static bool draw_lane(const band *row, int cover, int y) {
  bool drawn = draw_bar(row, cover, cover, y);
  int track = 0;
  int previous_end = cover;
  for (int end = cover + 1; end <= row->graph->length && end - cover < row->last; end++) {
    if (row->graph->steps[end].pruned != cover) continue;
    track = end - cover < previous_end ? 1 - track : 0;
    previous_end = end;
    drawn |= draw_bar(row, cover, end, y + track * TRACK);
  }
  if (drawn && row->out) {
    sima_print(row->out, "<text class=\"legend\" x=\"%d\" y=\"%d\">cover %d</text>\n", MARGIN,
               y + TRACK, cover);
  }
  return drawn;
}

// The shortest cover in the pruned array that is longer than `cover`, or 0.
static int next_cover(const sima_graph *graph, int cover) {
  int next = 0;
  for (int i = 1; i <= graph->length; i++) {
    int pruned = graph->steps[i].pruned;
    if (pruned > cover && (next == 0 || pruned < next)) next = pruned;
  }
  return next;
}

// Draws every band, or only measures them if `out` is NULL. Returns the height of the picture.
static int draw_bands(const sima_graph *graph, int columns, sima_buffer *out) {
  band row = {.graph = graph, .out = out, .y = TOP};
  for (row.first = 1; row.first <= graph->length; row.first += columns) {
    row.last = sima_min(row.first + columns - 1, graph->length);
    if (out) draw_positions(&row);
    row.y += LANES_Y;
    for (int cover = next_cover(graph, 0); cover != 0; cover = next_cover(graph, cover)) {
      if (draw_lane(&row, cover, row.y)) row.y += LANE_HEIGHT;
    }
    row.y += BAND_GAP;
  }
  return row.y;
}

void sima_draw_svg(const sima_graph *graph, sima_buffer *out) {
  int length = graph->length;
  int bands = sima_max(1, (length + MOST_COLUMNS - 1) / MOST_COLUMNS);
  int columns = (length + bands - 1) / bands;
  int width = sima_max(LEAST_WIDTH, 2 * MARGIN + LEGEND_WIDTH + columns * CELL);
  int height = draw_bands(graph, columns, NULL);
  sima_print(
      out,
      "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"sima\" width=\"%d\" height=\"%d\" "
      "viewBox=\"0 0 %d %d\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\" "
      "font-size=\"11\" text-anchor=\"middle\" fill=\"#1f2328\">\n<title>Cover graph</title>\n",
      width, height, width, height);
  sima_print(
      out,
      "<style>.sima .legend{text-anchor:start;fill:#57606a}.sima .faint{fill:#6e7781}"
      ".sima .entry{font-weight:bold}.sima .letter{font-size:17px;font-weight:bold}"
      ".sima .copy,.sima .prefix{fill:#424a53;stroke:#424a53}.sima .prefix{fill:#fff}"
      "</style>\n<rect x=\"0.5\" y=\"0.5\" width=\"%d\" height=\"%d\" rx=\"8\" fill=\"#fff\" "
      "stroke=\"#d0d7de\"/>\n",
      width - 1, height - 1);
  sima_print(out,
             "<text x=\"%d\" y=\"24\" font-size=\"14\" font-weight=\"bold\" text-anchor=\"start\">"
             "%d position%s in %d component%s</text>\n<text class=\"legend\" x=\"%d\" y=\"41\">"
             "Each solid bar repeats the letters above the hollow bar of the same cover.</text>\n",
             MARGIN, length, length == 1 ? "" : "s", (int)graph->components,
             graph->components == 1 ? "" : "s", MARGIN);
  draw_bands(graph, columns, out);
  sima_print(out, "</svg>\n");
}
