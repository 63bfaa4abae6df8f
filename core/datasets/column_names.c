#include "datasets/column_names.h"

#include "kinds/names.h"
#include "text/terms.h"

sima_kind sima_kind_of_column(sima_bytes name) {
  sima_kind kind = SIMA_COVER;
  sima_kind_in_name(name, &kind);
  return kind;
}

bool sima_is_near_string_name(sima_bytes name) {
  return sima_has_term(name, "string* str word words text sequence* seq", "") &&
         !sima_has_term(name, "len length size count id index name number no type", "");
}

bool sima_is_name_of_notes(sima_bytes name) {
  return sima_has_term(
      name, "note* comment* remark* source status case label name len length n count", "");
}
