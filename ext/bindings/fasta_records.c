// fasta_records(content): a row for each record of FASTA content, plain or gzip.
#include "calls/arguments.h"
#include "catalog.h"

typedef struct fasta_state {
  sima_fasta *rows;
  sima_record row;
} fasta_state;

static sima_status fasta_open(sima_call *call, void *state) {
  fasta_state *scan = state;
  sima_bytes content;
  sima_status status = sima_argument_bytes(call, 0, &content);
  return status == SIMA_OK ? sima_fasta_open(&call->core, content, &scan->rows) : status;
}

static sima_status fasta_next(void *state) {
  fasta_state *scan = state;
  return sima_fasta_next(scan->rows, &scan->row);
}

static sima_status fasta_column(sima_call *call, void *state, int column) {
  const sima_record *record = &((fasta_state *)state)->row;
  const sima_bytes values[] = {record->name, record->description,
                               record->unavailable ? (sima_bytes){0} : record->sequence};
  return sima_result_copy(call, values[column], SIMA_UTF8);
}

static void fasta_close(void *state) {
  sima_fasta_close(((fasta_state *)state)->rows);
}

const sima_table sima_sql_fasta_records = {
    .name = "fasta_records",
    .summary = "A row for each record of a FASTA file.",
    .columns = "name TEXT, description TEXT, sequence TEXT",
    .column_count = 3,
    .arguments = {"content"},
    .required_arguments = 1,
    .state_size = sizeof(fasta_state),
    .open = fasta_open,
    .next = fasta_next,
    .column = fasta_column,
    .close = fasta_close,
};
