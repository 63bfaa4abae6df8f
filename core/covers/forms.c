#include "covers/forms.h"

int32_t sima_minimal_prefix(const int32_t *entries, int32_t length) {
  for (int32_t i = 1; i <= length; i++) {
    if ((uint32_t)entries[i] >= (uint32_t)i || entries[entries[i]] != 0) return i - 1;
  }
  return length;
}

void sima_maximal_to_minimal(const int32_t *maximal, int32_t *minimal, int32_t length) {
  for (int32_t i = 1; i <= length; i++) {
    int32_t cover = maximal[i];
    minimal[i] = minimal[cover] ? minimal[cover] : cover;
  }
}
