// FASTA: a line that starts with '>' opens a record, and the lines after it are its sequence.
#include <inttypes.h>
#include <string.h>

#include "text/ascii.h"
#include "text/buffer.h"
#include "text/foreign_format.h"
#include "text/quote.h"
#include "text/source.h"

// A part that grows past this is measured before it takes more memory.
#define UNMEASURED_SIZE SIMA_TUNED(1 << 20, 100)

// A place in the content. A copy of one can look ahead.
typedef struct fasta_place {
  sima_source source;
  int64_t line;
  bool after_return;  // the last byte was a CR, so an LF starts no new line
  bool in_line;       // the line has had a letter
  bool numbered;      // and the first was a digit
  bool after_blank;   // the last byte was a space or a tab
  bool in_comment;
} fasta_place;

struct sima_fasta {
  sima_context *context;
  fasta_place place;
  sima_buffer header;
  sima_buffer sequence;
};

// Gives the next piece of a header or of a sequence, or SIMA_DONE at its end.
typedef sima_status piece_reader(fasta_place *place, sima_bytes *piece);

static bool is_sequence_letter(uint8_t byte) {
  return (uint8_t)((byte | 0x20) - 'a') < 26 || sima_is_digit(byte) || byte == '*' || byte == '-' ||
         byte == '.' || byte == '?';
}

static sima_status take_piece(sima_source *source, const uint8_t *stop, sima_bytes *piece) {
  *piece = (sima_bytes){source->at, (size_t)(stop - source->at)};
  source->at = stop;
  return SIMA_OK;
}

// Where the current line stops, or else the current chunk.
static const uint8_t *end_of_line(const sima_source *source) {
  const uint8_t *stop = source->at;
  while (stop < source->end && !sima_ends_line(*stop)) stop++;
  return stop;
}

static sima_status next_header_piece(fasta_place *place, sima_bytes *piece) {
  sima_source *source = &place->source;
  sima_status status = sima_source_fill(source);
  if (status != SIMA_OK) return status;
  const uint8_t *stop = end_of_line(source);
  return stop == source->at ? SIMA_DONE : take_piece(source, stop, piece);
}

// Moves past white space and comment lines. SIMA_DONE means that nothing else is left.
static sima_status skip_filler(fasta_place *place) {
  sima_source *source = &place->source;
  for (;; source->at++) {
    sima_status status = source->at < source->end ? SIMA_OK : sima_source_fill(source);
    if (status != SIMA_OK) return status;
    uint8_t byte = *source->at;
    bool continues_break = byte == '\n' && place->after_return;
    place->after_return = byte == '\r';
    if (sima_ends_line(byte)) {
      place->line += !continues_break;
      place->in_line = place->in_comment = false;
    } else if (byte == ';' && !place->in_line) {
      place->in_comment = true;
    } else if (!place->in_comment && !sima_is_blank(byte)) {
      return SIMA_OK;
    }
    place->after_blank = sima_is_blank(byte);
  }
}

static sima_quote quote_line(const sima_source *source) {
  const uint8_t *stop = end_of_line(source);
  return sima_quote_bytes((sima_bytes){source->at, (size_t)(stop - source->at)});
}

static sima_status next_sequence_piece(fasta_place *place, sima_bytes *piece) {
  sima_source *source = &place->source;
  sima_status status = skip_filler(place);
  if (status != SIMA_OK) return status;
  if (*source->at == '>' && !place->in_line) return SIMA_DONE;
  bool digit = sima_is_digit(*source->at);
  if (place->in_line && place->after_blank && (digit || place->numbered)) {
    return SIMA_FAIL(source->context, SIMA_UNREADABLE, 0,
                     "line %" PRId64
                     " has a number set apart by spaces: it looks like line numbers "
                     "or quality scores, not a sequence",
                     place->line);
  }
  if (!place->in_line) place->numbered = digit;
  place->in_line = true;
  place->after_blank = false;
  const uint8_t *stop = source->at;
  while (stop < source->end && is_sequence_letter(*stop)) stop++;
  if (stop > source->at) return take_piece(source, stop, piece);
  return SIMA_FAIL(source->context, SIMA_UNREADABLE, 0,
                   "line %" PRId64
                   " has %s in a sequence, which holds only letters, digits and *-.?",
                   place->line, quote_line(source).text);
}

// Looks ahead to the end of the part that is being read, and makes room for exactly all of it.
static sima_status reserve_rest(const fasta_place *place, piece_reader *next_piece, uint64_t size,
                                sima_buffer *part) {
  fasta_place *ahead = sima_resize(part->context, NULL, 1, sizeof *ahead);
  if (!ahead) return SIMA_NO_MEMORY;
  *ahead = *place;
  sima_status status = sima_source_copy(&place->source, &ahead->source);
  for (sima_bytes piece = {0}; status == SIMA_OK;) {
    size += piece.size;
    status = sima_fits(part->context, size) ? next_piece(ahead, &piece) : SIMA_TOO_BIG;
  }
  sima_source_close(&ahead->source);
  sima_free(part->context, ahead);
  if (status != SIMA_DONE) return status;
  sima_reserve(part, size);
  return part->status;
}

static sima_status read_part(fasta_place *place, piece_reader *next_piece, sima_buffer *part) {
  part->text.size = 0;
  sima_bytes piece = {"", 0};
  sima_status status = SIMA_OK;
  while (status == SIMA_OK) {
    uint64_t size = (uint64_t)part->text.size + piece.size;
    if (size > part->capacity && size > UNMEASURED_SIZE) {
      status = reserve_rest(place, next_piece, size, part);
      if (status != SIMA_OK) return status;
    }
    sima_append(part, piece.data, piece.size);
    status = part->status == SIMA_OK ? next_piece(place, &piece) : part->status;
  }
  return status == SIMA_DONE ? SIMA_OK : status;
}

static void split_header(sima_text header, sima_record *row) {
  const char *at = header.bytes;
  const char *end = at + header.size;
  while (end > at && sima_is_blank((uint8_t)end[-1])) end--;
  while (at < end && sima_is_blank((uint8_t)*at)) at++;
  const char *name = at;
  while (at < end && !sima_is_blank((uint8_t)*at)) at++;
  row->name = (sima_bytes){name, (size_t)(at - name)};
  while (at < end && sima_is_blank((uint8_t)*at)) at++;
  row->description = (sima_bytes){at, (size_t)(end - at)};
}

static sima_status refuse_headless(const fasta_place *place) {
  const sima_source *source = &place->source;
  const char *format = sima_foreign_format(source->at, (size_t)(source->end - source->at));
  if (format) {
    return SIMA_FAIL(source->context, SIMA_UNREADABLE, 0, "the content appears to be %s", format);
  }
  return SIMA_FAIL(source->context, SIMA_UNREADABLE, 0,
                   "the content appears to be text with no header: line %" PRId64
                   " is %s, and FASTA starts with '>' (to read a file, pass readfile(name))",
                   place->line, quote_line(source).text);
}

sima_status sima_fasta_open(sima_context *context, sima_bytes content, sima_fasta **rows) {
  sima_fasta *opened = *rows = sima_new(context, sizeof *opened);
  if (!opened) return SIMA_NO_MEMORY;
  opened->context = opened->header.context = opened->sequence.context = context;
  opened->place.line = 1;
  return sima_source_open(context, content, &opened->place.source);
}

static sima_status read_record(sima_fasta *rows) {
  fasta_place *place = &rows->place;
  sima_status status = skip_filler(place);
  if (status != SIMA_OK) return status;
  if (*place->source.at != '>') return refuse_headless(place);
  place->source.at++;
  status = read_part(place, next_header_piece, &rows->header);
  return status == SIMA_OK ? read_part(place, next_sequence_piece, &rows->sequence) : status;
}

sima_status sima_fasta_next(sima_fasta *rows, sima_record *row) {
  sima_status status = read_record(rows);
  if (status != SIMA_OK && status != SIMA_UNREADABLE) return status;
  // Damaged gzip can inflate to anything, so its fault comes before a record or a fault in one.
  sima_status confirmed = sima_source_confirm(&rows->place.source);
  if (confirmed != SIMA_OK) return confirmed;
  if (status != SIMA_OK) return status;
  split_header(rows->header.text, row);
  row->sequence = (sima_bytes){rows->sequence.text.bytes, rows->sequence.text.size};
  return SIMA_OK;
}

void sima_fasta_close(sima_fasta *rows) {
  if (!rows) return;
  sima_source_close(&rows->place.source);
  sima_free(rows->context, rows->header.text.bytes);
  sima_free(rows->context, rows->sequence.text.bytes);
  sima_free(rows->context, rows);
}
