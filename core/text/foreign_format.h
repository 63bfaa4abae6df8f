// Formats that are given by mistake where text is wanted.
#ifndef SIMA_FOREIGN_FORMAT_H
#define SIMA_FOREIGN_FORMAT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Every signature lies within this many bytes of the start.
#define SIMA_SIGNATURE_REACH 512

// What content that starts with these bytes appears to be, and what to do about it; or NULL.
const char *sima_foreign_format(const uint8_t *bytes, size_t size, bool was_inflated);

// The same for decoded text. These signs could stand in a title too, so they may only explain why
// a file has no arrays.
const char *sima_foreign_text(const uint8_t *bytes, size_t size);

// MongoDB's numbers, such as {"$numberInt": "0"}, as those two describe a format.
extern const char sima_extended_json[];

#endif
