#include "command/content.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/mman.h>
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
  content->bytes = bytes;
  content->size = (size_t)facts.st_size;
  content->is_mapped = true;
  return true;
}

// Linux can say which file standard input was redirected from.
static const char *find_path_of_input(const struct stat *facts, sima_content *content) {
  char *path = content->path_of_input;
  ssize_t size = readlink("/proc/self/fd/0", path, sizeof content->path_of_input - 1);
  struct stat named;
  bool is_found = size > 0 && lseek(STDIN_FILENO, 0, SEEK_CUR) == 0 && stat(path, &named) == 0 &&
                  sima_is_same_file(facts, &named) && access(path, R_OK) == 0;
  return is_found ? path : NULL;
}

sima_status sima_open_content(sima_context *context, const char *name, sima_content *content) {
  bool is_input = strcmp(name, "-") == 0;
  content->file = is_input ? STDIN_FILENO : open(name, O_RDONLY);
  if (content->file < 0) return refuse_file(context);
  content->is_named = !is_input;
  struct stat facts;
  if (fstat(content->file, &facts) == 0 && S_ISREG(facts.st_mode)) {
    content->path = is_input ? find_path_of_input(&facts, content) : name;
  }
  return SIMA_OK;
}

sima_status sima_load_content(sima_context *context, sima_content *content) {
  if (content->is_named && map_file(content->file, content)) return SIMA_OK;
  return read_to_end(context, content->file, content);
}

void sima_release_content(sima_context *context, sima_content *content) {
  if (content->is_mapped) {
    munmap(content->bytes, content->size);
  } else {
    sima_free(context, content->bytes);
  }
  if (content->is_named) close(content->file);
}
