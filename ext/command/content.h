// The bytes of a file: mapped where that can be done, and else read whole, as from a pipe.
#ifndef SIMA_CONTENT_H
#define SIMA_CONTENT_H

#include <sys/stat.h>

#include "sima.h"

typedef struct sima_content {
  int file;
  bool is_named;     // it was opened here, and is not standard input
  const char *path;  // NULL unless it is a regular file that can be opened again by this name
  char path_of_input[4096];
  uint8_t *bytes;  // NULL until it is loaded
  size_t size;
  bool is_mapped;
} sima_content;

// The name - stands for standard input. The content starts zeroed, and must not move. Release it in
// any case, but only after SQLite is done with the file, since that ends this process's locks on
// it.
sima_status sima_open_content(sima_context *context, const char *name, sima_content *content);
sima_status sima_load_content(sima_context *context, sima_content *content);
void sima_release_content(sima_context *context, sima_content *content);

static inline bool sima_is_same_file(const struct stat *a, const struct stat *b) {
  return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

#endif
