#include "datasets/column_names.h"

#include "text/scanner.h"

static bool is_term_boundary(sima_scanner name, const uint8_t *at) {
  return at == name.at || at == name.end || !sima_is_letter(at[-1]) || !sima_is_letter(*at) ||
         (sima_is_small_letter(at[-1]) && sima_is_capital(*at));
}

// Whether a word of the name is one of these, which are set apart by spaces. One that ends with *
// may go on.
static bool has_term(sima_bytes bytes, const char *terms) {
  sima_scanner name = sima_scanner_over(bytes);
  for (const uint8_t *start = name.at; start < name.end; start++) {
    if (!is_term_boundary(name, start)) continue;
    for (const char *term = terms; *term; term += strcspn(term, " "), term += *term == ' ') {
      const uint8_t *at = start;
      for (; at < name.end && sima_is_letter(*at) && sima_to_small(*at) == (uint8_t)*term; at++) {
        term++;
      }
      if (*term == '*' || ((*term == ' ' || !*term) && is_term_boundary(name, at))) return true;
    }
  }
  return false;
}

sima_kind sima_kind_of_column(sima_bytes name) {
  static const struct {
    const char *terms;
    sima_kind kind;
  } signs[] = {
      {"parameteri* parametri* pborder*", SIMA_PARAMETERIZED},
      {"border* failure kmp lps", SIMA_BORDER},
      {"suffix*", SIMA_SUFFIX},
      {"prefix* z zarray", SIMA_PREFIX},
      {"min minim* mincover* minarray shortest", SIMA_MINIMAL},
      {"max maxim* maxcover* maxarray longest", SIMA_MAXIMAL},
  };
  bool names_cover = has_term(name, "cover*");
  for (size_t i = 0; i < sizeof signs / sizeof *signs; i++) {
    bool is_cover = signs[i].kind == SIMA_MINIMAL || signs[i].kind == SIMA_MAXIMAL;
    if ((is_cover || !names_cover) && has_term(name, signs[i].terms)) return signs[i].kind;
  }
  return SIMA_COVER;
}

bool sima_is_near_string_name(sima_bytes name) {
  return has_term(name, "string* str word words text sequence* seq") &&
         !has_term(name, "len length size count id index name number no type");
}

bool sima_is_name_of_notes(sima_bytes name) {
  return has_term(name, "note* comment* remark* source status case label name len length n count");
}
