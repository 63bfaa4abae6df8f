// From one form of a cover array to another, once it has been checked.
#ifndef SIMA_CONVERSIONS_H
#define SIMA_CONVERSIONS_H

#include "covers/forms.h"

// Checks a cover array of either kind, and rewrites it as the minimal array.
sima_status sima_normalise(sima_context *context, sima_array *covers);

#endif
