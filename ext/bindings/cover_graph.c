// cover_graph(array [, format]).
#include "calls/arguments.h"
#include "catalog.h"

sima_status sima_sql_cover_graph(sima_call *call) {
  static const sima_options formats = {"the format", {{"svg", SIMA_SVG}, {"dot", SIMA_DOT}}};
  int format = SIMA_SVG;
  sima_array covers = {0};
  sima_text text = {0};
  sima_status status = sima_argument_option(call, 1, &formats, &format);
  if (status == SIMA_OK) status = sima_argument_array(call, 0, &covers);
  if (status == SIMA_OK) status = sima_draw(&call->core, &covers, (sima_picture)format, &text);
  sima_free(&call->core, covers.entries);
  return sima_result_text(call, status, &text, SIMA_UTF8);
}
