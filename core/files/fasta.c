// FASTA: a line that starts with '>' opens a record, and the lines after it are its sequence.
#include <inttypes.h>
#include <string.h>

#include "base/buffer.h"
#include "files/decoder.h"
#include "files/fasta_faults.h"
#include "text/array_tokens.h"
#include "text/quote.h"

// A part that is this long gives back the room that it has not filled.
#define LONG_PART SIMA_TUNED(1 << 20, 100)

typedef struct fasta_place {
  sima_decoder decoder;
  int64_t line;
  bool in_line;      // the line has had a letter
  bool numbered;     // and the first was a digit
  bool after_blank;  // the last byte was a space or a tab
  bool in_comment;
} fasta_place;

struct sima_fasta {
  sima_context *context;
  fasta_place place;
  sima_buffer header;
  sima_buffer sequence;
};

// Gives the next piece of a header or of a sequence. The piece is empty at the end of that.
typedef sima_status piece_reader(fasta_place *place, sima_bytes *piece);

static bool is_sequence_letter(uint8_t byte) {
  return sima_is_letter(byte) || sima_is_digit(byte) || sima_is_one_of(byte, "*-.?");
}

// Nearly every line is all letters. With no branch, this loop is vectorised.
static bool is_all_letters(sima_bytes line) {
  const uint8_t *bytes = line.data;
  uint8_t furthest = 0;
  for (size_t i = 0; i < line.size; i++) {
    uint8_t place = (uint8_t)((bytes[i] | ('a' - 'A')) - 'a');
    furthest = place > furthest ? place : furthest;
  }
  return furthest <= 'z' - 'a';
}

// The rest of the current line, or as much of it as the current chunk holds.
static sima_bytes rest_of_line(const sima_decoder *decoder) {
  size_t size = (size_t)(decoder->end - decoder->at);
  const uint8_t *line_end = memchr(decoder->at, '\n', size);
  return (sima_bytes){decoder->at, line_end ? (size_t)(line_end - decoder->at) : size};
}

// The same, but always the same amount of a long line, wherever the chunks happen to end.
static sima_status peek_line(sima_decoder *decoder, sima_bytes *line) {
  sima_status status = sima_decoder_peek(decoder, SIMA_LONGEST_PEEK);
  *line = rest_of_line(decoder);
  if (line->size > SIMA_LONGEST_PEEK) line->size = SIMA_LONGEST_PEEK;
  return status;
}

static sima_status next_header_piece(fasta_place *place, sima_bytes *piece) {
  sima_status status = sima_decoder_peek(&place->decoder, 1);
  *piece = rest_of_line(&place->decoder);
  place->decoder.at += piece->size;
  return status;
}

// Moves past white space and comment lines, to the end of the content if nothing else is left.
static sima_status skip_filler(fasta_place *place) {
  sima_decoder *decoder = &place->decoder;
  for (;; decoder->at++) {
    sima_status status = decoder->at < decoder->end ? SIMA_OK : sima_decoder_peek(decoder, 1);
    if (status != SIMA_OK || decoder->at == decoder->end) return status;
    uint8_t byte = *decoder->at;
    if (byte == '\n') {
      place->line++;
      place->in_line = place->in_comment = false;
    } else if (!place->in_comment && !sima_is_blank(byte)) {
      if (place->in_line || (byte != ';' && byte != '#')) return SIMA_OK;
      sima_bytes line;
      status = peek_line(decoder, &line);
      if (status != SIMA_OK || (byte == '#' && !sima_is_comment(line))) return status;
      place->in_comment = true;
    }
    place->after_blank = sima_is_blank(byte);
  }
}

static bool at_end_of_record(const fasta_place *place) {
  const sima_decoder *decoder = &place->decoder;
  return decoder->at == decoder->end || (*decoder->at == '>' && !place->in_line);
}

static sima_status refuse_in_sequence(fasta_place *place, const char *reason) {
  sima_bytes line;
  sima_status status = peek_line(&place->decoder, &line);
  if (status != SIMA_OK) return status;
  return SIMA_FAIL(place->decoder.context, SIMA_UNREADABLE, 0, "line %" PRId64 " has %s %s",
                   place->line, sima_quote_bytes(line).text, reason);
}

static sima_status next_sequence_piece(fasta_place *place, sima_bytes *piece) {
  sima_decoder *decoder = &place->decoder;
  piece->size = 0;
  sima_status status = skip_filler(place);
  if (status != SIMA_OK || at_end_of_record(place)) return status;
  bool digit = sima_is_digit(*decoder->at);
  if (place->in_line && place->after_blank && (digit || place->numbered)) {
    return SIMA_FAIL(decoder->context, SIMA_UNREADABLE, 0,
                     "line %" PRId64
                     " has a number set apart by spaces: it looks like line numbers "
                     "or quality scores, not a sequence",
                     place->line);
  }
  bool follows_blank = place->after_blank;
  if (!place->in_line) place->numbered = digit;
  place->in_line = true;
  place->after_blank = false;
  // A line in blocks is not tried whole again at each block.
  sima_bytes line = !follows_blank ? rest_of_line(decoder) : (sima_bytes){decoder->at, 0};
  const uint8_t *stop = decoder->at + (is_all_letters(line) ? line.size : 0);
  while (stop < decoder->end && is_sequence_letter(*stop)) stop++;
  if (stop == decoder->at) {
    return refuse_in_sequence(place, "in a sequence, which holds only letters, digits and *-.?");
  }
  *piece = (sima_bytes){decoder->at, (size_t)(stop - decoder->at)};
  decoder->at = stop;
  return SIMA_OK;
}

static sima_status read_part(fasta_place *place, piece_reader *next_piece, sima_buffer *part) {
  part->text.size = 0;
  sima_bytes piece = {"", 0};
  do {
    sima_status status = next_piece(place, &piece);
    if (status != SIMA_OK) return status;
    sima_append(part, piece.data, piece.size);
  } while (piece.size > 0 && part->status == SIMA_OK);
  if (part->status == SIMA_OK && part->text.size > LONG_PART) sima_shrink(part);
  return part->status;
}

static sima_status read_header(sima_fasta *rows) {
  fasta_place *place = &rows->place;
  sima_decoder *decoder = &place->decoder;
  sima_status status = skip_filler(place);
  if (status != SIMA_OK) return status;
  if (decoder->at == decoder->end) return SIMA_DONE;
  if (*decoder->at == '>') {
    decoder->at++;
    return read_part(place, next_header_piece, &rows->header);
  }
  sima_bytes line;
  status = peek_line(decoder, &line);
  if (status != SIMA_OK) return status;
  return sima_refuse_headless(rows->context, line, place->line, line.size == decoder->content.size);
}

// Spaces in a sequence are skipped, so words in its place must be caught before it is read.
static sima_status read_sequence(sima_fasta *rows, bool *unavailable) {
  fasta_place *place = &rows->place;
  sima_bytes line = {"", 0};
  sima_status status = skip_filler(place);
  if (status == SIMA_OK) status = peek_line(&place->decoder, &line);
  if (status != SIMA_OK) return status;
  *unavailable = sima_marks_no_sequence(line);
  if (*unavailable) {
    place->decoder.at += line.size;
    status = skip_filler(place);
    if (status != SIMA_OK) return status;
    if (!at_end_of_record(place)) {
      return refuse_in_sequence(place, "in a record that says it has no sequence");
    }
  } else if (sima_is_prose(line)) {
    return refuse_in_sequence(place, "in place of a sequence: it looks like words");
  }
  return read_part(place, next_sequence_piece, &rows->sequence);
}

// PIR has a line of description after each header, and ends each sequence with a star.
static sima_status read_sequence_unless_pir(sima_fasta *rows, bool *unavailable) {
  const fasta_place *place = &rows->place;
  const sima_text *sequence = &rows->sequence.text;
  int64_t header_line = place->line;
  sima_status status = read_sequence(rows, unavailable);
  if (!sima_is_pir_header(sima_buffer_bytes(&rows->header))) return status;
  bool is_pir = status == SIMA_OK
                    ? sequence->size > 0 && sequence->bytes[sequence->size - 1] == '*' &&
                          place->line + place->in_line > header_line + 2
                    : status == SIMA_UNREADABLE && place->line == header_line + 1;
  if (!is_pir) return status;
  return SIMA_FAIL(rows->context, SIMA_UNREADABLE, 0,
                   "the record on line %" PRId64 " appears to be PIR; convert it to FASTA first",
                   header_line);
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

sima_status sima_fasta_open(sima_context *context, sima_bytes content, sima_fasta **rows) {
  sima_fasta *opened = *rows = sima_new(context, sizeof *opened);
  if (!opened) return SIMA_NO_MEMORY;
  opened->context = opened->header.context = opened->sequence.context = context;
  opened->place.line = 1;
  return sima_decoder_open(context, content, &opened->place.decoder);
}

sima_status sima_fasta_next(sima_fasta *rows, sima_record *row) {
  sima_status status = read_header(rows);
  if (status == SIMA_OK) status = read_sequence_unless_pir(rows, &row->unavailable);
  status = sima_decoder_confirm(&rows->place.decoder, status);
  if (status != SIMA_OK) return status;
  split_header(rows->header.text, row);
  row->sequence = (sima_bytes){rows->sequence.text.bytes, rows->sequence.text.size};
  return SIMA_OK;
}

void sima_fasta_close(sima_fasta *rows) {
  if (!rows) return;
  sima_decoder_close(&rows->place.decoder);
  sima_free(rows->context, rows->header.text.bytes);
  sima_free(rows->context, rows->sequence.text.bytes);
  sima_free(rows->context, rows);
}
