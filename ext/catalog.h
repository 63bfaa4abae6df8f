// Everything that the extension offers.
#ifndef SIMA_CATALOG_H
#define SIMA_CATALOG_H

#include "calls/function.h"
#include "calls/table.h"

// The bindings, by the folder that holds them. Each takes its arguments, makes one call to the
// core, and sets the result.

// text/
extern const sima_aggregate sima_sql_group_array;
extern const sima_table sima_table_nonzero;

// files/
extern const sima_table sima_table_claims, sima_table_lines, sima_table_fasta;

// prefixes/
sima_implementation sima_sql_prefix_array, sima_sql_prefix_infer;

// borders/
sima_implementation sima_sql_border_array, sima_sql_border_infer;

// suffixes/
sima_implementation sima_sql_suffix_array, sima_sql_suffix_infer;
extern const sima_table sima_table_seeds, sima_table_partial_covers;

// covers/
sima_implementation sima_sql_cover_array, sima_sql_cover_convert;
extern const sima_table sima_table_edges, sima_table_generator, sima_table_covers;

// inference/
sima_implementation sima_sql_infer, sima_sql_try_infer, sima_sql_infer_published,
    sima_sql_infer_generic, sima_sql_info;
extern const sima_table sima_table_components, sima_table_trace, sima_table_strings;

// pictures/
sima_implementation sima_sql_cover_graph;

// kinds/
sima_implementation sima_sql_valid, sima_sql_error, sima_sql_error_offset, sima_sql_verify,
    sima_sql_mismatch;

// datasets/
sima_implementation sima_sql_check_file;
extern const sima_aggregate sima_sql_check;

// samples/
sima_implementation sima_sql_fibonacci_word;

// help/
sima_implementation sima_sql_version;
extern const sima_table sima_table_help;

// These two lists register it all, and sima_help shows them.
extern const sima_function sima_functions[];
extern const size_t sima_function_count;

extern const sima_table *const sima_tables[];
extern const size_t sima_table_count;

#endif
