#include "base/context.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void sima_free(sima_context *context, void *block) {
  if (!block) return;
  if (context->resize) {
    context->resize(context->owner, block, 0);
  } else {
    free(block);
  }
}

void sima_watch(sima_context *context, bool (*must_stop)(void *watcher), void *watcher) {
  context->watch_tag = must_stop ? SIMA_WATCH_TAG : 0;
  context->must_stop = must_stop;
  context->watcher = watcher;
}

void *sima_new(sima_context *context, size_t size) {
  void *block = sima_resize(context, NULL, size, 1);
  return block ? memset(block, 0, size) : NULL;
}

void sima_describe_fault(sima_context *context, int32_t position, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(context->message, sizeof context->message, format, arguments);
  va_end(arguments);
  context->position = position;
}

void sima_extend_fault(sima_context *context, const char *more) {
  size_t size = strlen(context->message);
  snprintf(context->message + size, sizeof context->message - size, "%s", more);
}
