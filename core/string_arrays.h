// The arrays of a string, one kind at a time. sima_array_of and sima_verify choose among these.
#ifndef SIMA_STRING_ARRAYS_H
#define SIMA_STRING_ARRAYS_H

#include "sima.h"

// `kind` is SIMA_MINIMAL or SIMA_MAXIMAL.
sima_status sima_cover_array(sima_context *context, const sima_string *string, sima_kind kind,
                             sima_array *array);

// As comparing with sima_cover_array, in less memory. The two lengths are equal.
sima_status sima_has_cover_array(sima_context *context, const sima_string *string, sima_kind kind,
                                 const sima_array *array, bool *matches);

// Computes prefixes[1..string->length].
void sima_fill_prefixes(const sima_string *string, int32_t *prefixes);

#endif
