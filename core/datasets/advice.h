// The line "Try: ...", which gives the plan that suits a dataset in the terms that its user has.
#ifndef SIMA_ADVICE_H
#define SIMA_ADVICE_H

#include "datasets/passes.h"

// Writes the line, without its end, if the buffer is empty and there is advice to give. It reads a
// sample of the rows again.
sima_status sima_advise(const sima_study *study, sima_buffer *advice);

// Appends an option of the command with its value, quoted for a POSIX shell.
void sima_append_option(sima_buffer *out, const char *option, sima_bytes value);

#endif
