// The names that people give to each kind of array, in columns and in arguments alike.
#ifndef SIMA_NAMES_H
#define SIMA_NAMES_H

#include "sima.h"

// Each of these returns false, and leaves `kind` alone, if the name gives none.

// The kind that the whole name stands for, as "prefix function" and "Z_array" do.
bool sima_kind_of_name(sima_bytes name, sima_kind *kind);

// The same; or failing that, the kind that some of its words stand for, as in student_borders.
bool sima_kind_in_name(sima_bytes name, sima_kind *kind);

#endif
