#include "command/content.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/context.h"

static sima_status refuse_file(sima_context *context) {
  const char *cause = errno == ENOENT   ? "there is no such file"
                      : errno == EISDIR ? "this is a folder, not a file"
                      : errno == EACCES ? "you may not read this file"
                                        : strerror(errno);
  return SIMA_FAIL(context, SIMA_UNREADABLE, 0, "%s", cause);
}

static sima_status read_to_end(sima_context *context, int file, sima_content *content) {
  for (size_t capacity = 0;;) {
    if (content->size == capacity) {
      capacity += capacity / 2 + 65536;
      uint8_t *bytes = sima_resize(context, content->bytes, capacity, 1);
      if (!bytes) return SIMA_NO_MEMORY;
      content->bytes = bytes;
    }
    ssize_t size = read(file, content->bytes + content->size, capacity - content->size);
    if (size == 0) return SIMA_OK;
    if (size < 0 && errno != EINTR) return refuse_file(context);
    if (size > 0) content->size += (size_t)size;
  }
}

static bool map_file(int file, sima_content *content) {
  struct stat facts;
  if (fstat(file, &facts) != 0 || !S_ISREG(facts.st_mode) || facts.st_size == 0 ||
      (uint64_t)facts.st_size > SIZE_MAX) {
    return false;
  }
  void *bytes = mmap(NULL, (size_t)facts.st_size, PROT_READ, MAP_PRIVATE, file, 0);
  if (bytes == MAP_FAILED) return false;
  posix_madvise(bytes, (size_t)facts.st_size, POSIX_MADV_SEQUENTIAL);
  *content = (sima_content){bytes, (size_t)facts.st_size, .is_mapped = true};
  return true;
}

sima_status sima_load_content(sima_context *context, const char *name, sima_content *content) {
  if (strcmp(name, "-") == 0) return read_to_end(context, STDIN_FILENO, content);
  int file = open(name, O_RDONLY);
  if (file < 0) return refuse_file(context);
  sima_status status = map_file(file, content) ? SIMA_OK : read_to_end(context, file, content);
  close(file);
  return status;
}

void sima_release_content(sima_context *context, sima_content *content) {
  if (content->is_mapped) {
    munmap(content->bytes, content->size);
  } else {
    sima_free(context, content->bytes);
  }
}
