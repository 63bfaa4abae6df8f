// The kernels that look for the opening, written once for any width. The file that includes this
// defines VECTOR as the type, NAMED(name) to prefix a name for that type, and TARGET.

// The lanes at which the first `count` letters of the opening occur, lane 0 starting at `start`.
TARGET static inline VECTOR NAMED(occurrences)(const uint8_t *start, const VECTOR *opening,
                                               int count) {
  VECTOR found = ~(VECTOR){0};
  SIMA_UNROLL for (int k = 0; k < count; k++) {
    found &= (VECTOR)(NAMED(load)(start + k) == opening[k]);
  }
  return found;
}

TARGET static size_t NAMED(find_opening)(const uint8_t *letters, size_t from, size_t limit) {
  VECTOR opening[SIMA_OPENING];
  SIMA_UNROLL for (int k = 0; k < SIMA_OPENING; k++) opening[k] = (VECTOR){0} + letters[k];
  for (; from + sizeof(VECTOR) <= limit; from += sizeof(VECTOR)) {
    uint64_t found = NAMED(bits)(NAMED(occurrences)(letters + from, opening, SIMA_OPENING));
    if (found) return from + lanes_first(found);
  }
  return sima_find_opening_portable(letters, from, limit);
}

TARGET static void NAMED(write_short_borders)(const uint8_t *letters, size_t length, size_t from,
                                              size_t to, char *out) {
  // Within the opening, a prefix would be taken for its own border.
  if (from < SIMA_OPENING) {
    sima_write_short_borders_portable(letters, length, from, SIMA_OPENING, out);
    out += 2 * (SIMA_OPENING - from);
    from = SIMA_OPENING;
  }
  VECTOR opening[SIMA_OPENING];
  SIMA_UNROLL for (int k = 0; k < SIMA_OPENING; k++) opening[k] = (VECTOR){0} + letters[k];
  for (; from < to && from + sizeof(VECTOR) <= length; from += sizeof(VECTOR)) {
    VECTOR longest = {0};
    SIMA_UNROLL for (int k = 1; k < SIMA_OPENING; k++) {
      VECTOR found = NAMED(occurrences)(letters + from + 1 - k, opening, k);
      longest = NAMED(max)(longest, found & (uint8_t)k);
    }
    NAMED(interleave)(out, longest + '0', (VECTOR){0} + ',');
    out += 2 * sizeof(VECTOR);
  }
  if (from < to) sima_write_short_borders_portable(letters, length, from, to, out);
}

#undef VECTOR
#undef NAMED
#undef TARGET
