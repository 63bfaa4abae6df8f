#include "files/fasta_faults.h"

#include <inttypes.h>
#include <string.h>

#include "base/context.h"
#include "text/quote.h"
#include "text/scanner.h"

bool sima_marks_no_sequence(sima_bytes line) {
  sima_scanner text = sima_scanner_over(line);
  if (!sima_scan_text(&text, "Sequence unavailable") &&
      !sima_scan_text(&text, "No UTR is annotated for this transcript")) {
    return false;
  }
  sima_skip_blanks(&text);
  return text.at == text.end;
}

// A sentence opens with one capital and has several words. Masked DNA can look the same, so it must
// also have a small letter that is no code for a nucleotide.
bool sima_is_prose(sima_bytes line) {
  const uint8_t *bytes = line.data;
  if (line.size < 2 || !sima_is_capital(bytes[0]) || !sima_is_small_letter(bytes[1])) return false;
  bool has_terms = false;
  bool has_other_letter = false;
  for (size_t i = 1; i < line.size; i++) {
    has_terms |= bytes[i - 1] == ' ' && sima_is_letter(bytes[i]);
    has_other_letter |= sima_is_one_of(bytes[i], "efilopq");
  }
  return has_terms && has_other_letter;
}

bool sima_is_pir_header(sima_bytes header) {
  static const char *const types[] = {"P1;", "F1;", "DL;", "DC;", "RL;",
                                      "RC;", "N1;", "N3;", "XX;"};
  sima_scanner text = sima_scanner_over(header);
  for (size_t i = 0; i < sizeof types / sizeof *types; i++) {
    if (sima_scan_text(&text, types[i])) return true;
  }
  return false;
}

sima_status sima_refuse_headless(sima_context *context, sima_bytes line, int64_t number,
                                 bool is_all) {
  sima_scanner text = sima_scanner_over(line);
  const char *format = sima_scan_text(&text, "@")        ? "FASTQ"
                       : sima_scan_text(&text, "LOCUS ") ? "GenBank"
                                                         : NULL;
  if (format) {
    return SIMA_FAIL(context, SIMA_UNREADABLE, 0,
                     "the content appears to be %s; convert it to FASTA first", format);
  }
  bool names_file =
      is_all && (memchr(line.data, '.', line.size) || memchr(line.data, '/', line.size));
  return SIMA_FAIL(
      context, SIMA_UNREADABLE, 0,
      "the content appears to be text with no header: line %" PRId64
      " is %s, and FASTA starts with '>'%s",
      number, sima_quote_bytes(line).text,
      names_file ? " (pass the bytes of a file, which readfile(name) gives in the sqlite3 shell)"
                 : "");
}
