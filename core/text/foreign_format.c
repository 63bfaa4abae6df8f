#include "text/foreign_format.h"

#include <string.h>

#define DECOMPRESS_IT "; decompress it first, as only gzip is read"
#define CONVERT_IT "; convert it to FASTA first"

const char *sima_foreign_format(const uint8_t *bytes, size_t size) {
  static const struct {
    const char *signature;
    const char *description;
  } formats[] = {
      {"\3757zXZ", "xz" DECOMPRESS_IT},
      {"\x28\xB5\x2F\xFD", "zstd" DECOMPRESS_IT},
      {"BZh", "bzip2" DECOMPRESS_IT},
      {"PK\3\4", "a zip archive" DECOMPRESS_IT},
      {"\x1F\x8B", "gzip inside gzip; decompress it once first"},
      {"@", "FASTQ" CONVERT_IT},
      {"LOCUS ", "GenBank" CONVERT_IT},
  };
  for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
    size_t signature_size = strlen(formats[i].signature);
    if (size >= signature_size && memcmp(bytes, formats[i].signature, signature_size) == 0) {
      return formats[i].description;
    }
  }
  return NULL;
}
