#include "context.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void *sima_resize(sima_context *context, void *block, size_t count, size_t item_size) {
  if (count > SIZE_MAX / item_size) return NULL;
  size_t size = count ? count * item_size : 1;
  return context->resize ? context->resize(context->owner, block, size) : realloc(block, size);
}

void sima_free(sima_context *context, void *block) {
  if (!block) return;
  if (context->resize) {
    context->resize(context->owner, block, 0);
  } else {
    free(block);
  }
}

void *sima_new(sima_context *context, size_t size) {
  void *block = sima_resize(context, NULL, size, 1);
  return block ? memset(block, 0, size) : NULL;
}

int32_t *sima_new_entries(sima_context *context, int32_t length) {
  int32_t *entries = NULL;
  sima_resize_entries(context, &entries, length);
  return entries;
}

sima_status sima_resize_entries(sima_context *context, int32_t **entries, int32_t length) {
  int32_t *resized = sima_resize(context, *entries, (size_t)length + 1, sizeof *resized);
  if (!resized) return SIMA_NO_MEMORY;
  resized[0] = 0;
  *entries = resized;
  return SIMA_OK;
}

void sima_describe_fault(sima_context *context, int32_t position, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(context->message, sizeof context->message, format, arguments);
  va_end(arguments);
  context->position = position;
}
