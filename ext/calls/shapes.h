// The two shapes that the functions of every kind of array have.
#ifndef SIMA_SHAPES_H
#define SIMA_SHAPES_H

#include "calls/call.h"

// f(string) gives the string's array of a kind.
sima_status sima_result_array_of(sima_call *call, sima_kind kind);

// f(array [, letters]) infers a string from an array of a kind, in those letters.
sima_status sima_result_string_of(sima_call *call, sima_kind kind);

#endif
