// What is found in FASTA files, or passed as one, that is neither a header nor a sequence.
#ifndef SIMA_FASTA_FAULTS_H
#define SIMA_FASTA_FAULTS_H

#include "sima.h"

// Whether a line is one that BioMart writes for a record with no sequence.
bool sima_marks_no_sequence(sima_bytes line);

// Whether a line reads as a sentence, and not as blocks of a sequence.
bool sima_is_prose(sima_bytes line);

// Whether a header, without its '>', starts as one of PIR's does, with a type and a semicolon.
bool sima_is_pir_header(sima_bytes header);

// The fault for content whose first line is no header. `is_all` says that nothing else is there.
sima_status sima_refuse_headless(sima_context *context, sima_bytes line, int64_t number,
                                 bool is_all);

#endif
