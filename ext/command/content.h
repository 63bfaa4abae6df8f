// The bytes of a file: mapped where that can be done, and else read whole, as from a pipe.
#ifndef SIMA_CONTENT_H
#define SIMA_CONTENT_H

#include "sima.h"

typedef struct sima_content {
  uint8_t *bytes;
  size_t size;
  bool is_mapped;
} sima_content;

// The name - stands for standard input. The content starts zeroed. Release it in any case.
sima_status sima_load_content(sima_context *context, const char *name, sima_content *content);
void sima_release_content(sima_context *context, sima_content *content);

#endif
