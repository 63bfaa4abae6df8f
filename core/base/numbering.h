// Gives each different text a number, from 1, in the order in which they first come.
#ifndef SIMA_NUMBERING_H
#define SIMA_NUMBERING_H

#include "sima.h"

// It starts zeroed.
typedef struct sima_numbering {
  char *bytes;    // of all the texts
  size_t *ends;   // by number: where each ends in `bytes`
  size_t *slots;  // a hash table of the numbers, at most half full
  size_t count, slot_count, byte_capacity, end_capacity;
} sima_numbering;

sima_status sima_number_text(sima_context *context, sima_numbering *texts, sima_bytes text,
                             size_t *number);

static inline sima_bytes sima_numbered_text(const sima_numbering *texts, size_t number) {
  size_t start = texts->ends[number - 1];
  return (sima_bytes){texts->bytes + start, texts->ends[number] - start};
}

void sima_release_numbering(sima_context *context, sima_numbering *texts);

#endif
