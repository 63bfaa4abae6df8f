#include "command/options.h"

#include <stdlib.h>

#include "text/quote.h"
#include "text/scanner.h"
#include "text/utf8.h"

const char sima_usage[] =
    "Usage: sima verify [OPTION]... FILE...\n"
    "       sima infer [OPTION]... FILE\n"
    "\n"
    "verify checks that some string has each array, and that each string has its arrays.\n"
    "infer writes each array with a string on the fewest letters that has it, as CSV.\n"
    "\n"
    "A FILE is CSV, TSV, one array a line, JSON or a SQLite database; - is standard input.\n"
    "The names of the columns say what is checked, unless these options do.\n"
    "\n"
    "  --array NAME[:KIND]  a column of arrays; it may be repeated\n"
    "  --kind KIND          the kind of each array that --array gives none\n"
    "  --string NAME        the column of strings; if it is repeated, each further string\n"
    "                       must have at least one array of its row\n"
    "  --no-strings         check the arrays alone\n"
    "  --table NAME         one table or view of a database, and not every table\n"
    "  --letters LETTERS    infer in these letters, and not in abc...\n"
    "  --keep               infer writes the input's own columns too\n"
    "  --all                list every fault, and not only the first 20 of each sort\n"
    "  --json               write a line of JSON for each report, or for each inferred row\n"
    "  --help, --version\n"
    "\n"
    "A KIND is one of these:\n"
    "  cover, min, max      a cover array: of either form, minimal, or maximal\n"
    "  border, kmp          the KMP failure function, also called the prefix function\n"
    "  prefix, z            the Z array, which is not the prefix function\n"
    "  suffix, lcp          a suffix array, or an LCP array\n"
    "  parameterized        a parameterized border array\n"
    "A failure function starts with 0, and has an entry for each letter. Drop an extra -1 in\n"
    "front. If yours counts from 1, drop its first entry and the word's last letter, and take 1\n"
    "from each entry. The manual page has the other conventions.\n"
    "\n"
    "The exit status is 0 if all passed, 1 if a row is bad or nothing was checked, and 2 if\n"
    "a file or an option cannot be read, the columns are in question, or output is lost.\n";

typedef struct given_names {
  sima_bytes *each;  // with room for every argument
  int32_t count;
} given_names;

typedef struct given_options {
  const char *kind, *table, *letters;
  const char *array, *string;  // the value that was just read, until it joins its list
  given_names arrays, strings;
  bool no_strings, all, json, keep, help, version;
} given_options;

// An empty name stands for the usual ones. First among the strings, it holds the row's place.
static void list_given_names(given_options *given) {
  if (given->array && *given->array)
    given->arrays.each[given->arrays.count++] = sima_bytes_of(given->array);
  if (given->string && (*given->string || given->strings.count == 0)) {
    given->strings.each[given->strings.count++] = sima_bytes_of(given->string);
  }
  given->array = given->string = NULL;
}

static sima_status refuse_argument(sima_context *context, const char *argument, const char *fault) {
  return SIMA_FAIL(context, SIMA_REFUSED, 0, "%s %s",
                   sima_quote_bytes(sima_bytes_of(argument)).text, fault);
}

// Reads --name, --name=value or --name value at words[*at], and leaves `at` on its last word.
static sima_status read_option(sima_context *context, char **arguments, int *at,
                               given_options *given) {
  const struct {
    const char *name;
    const char **value;
    bool *flag;
  } options[] = {
      {"--kind", &given->kind, NULL},       {"--array", &given->array, NULL},
      {"--string", &given->string, NULL},   {"--table", &given->table, NULL},
      {"--letters", &given->letters, NULL}, {"--no-strings", NULL, &given->no_strings},
      {"--all", NULL, &given->all},         {"--json", NULL, &given->json},
      {"--help", NULL, &given->help},       {"-h", NULL, &given->help},
      {"--version", NULL, &given->version}, {"--keep", NULL, &given->keep},
  };
  const char *argument = arguments[*at];
  const char *equals = argument + strcspn(argument, "=");
  for (size_t i = 0; i < sizeof options / sizeof *options; i++) {
    if (!sima_is_text((sima_bytes){argument, (size_t)(equals - argument)}, options[i].name))
      continue;
    if (options[i].flag) {
      *options[i].flag = true;
      return *equals ? refuse_argument(context, options[i].name, "takes no value") : SIMA_OK;
    }
    *options[i].value = *equals ? equals + 1 : arguments[++*at];
    return *options[i].value ? SIMA_OK : refuse_argument(context, argument, "needs a value");
  }
  return refuse_argument(context, argument, "is not an option");
}

static sima_status read_action(sima_context *context, const char *argument, sima_command *command) {
  if (!argument) return SIMA_FAIL(context, SIMA_REFUSED, 0, "say verify or infer");
  if (strcmp(argument, "verify") != 0 && strcmp(argument, "infer") != 0) {
    return refuse_argument(context, argument, "is neither verify nor infer");
  }
  command->action = *argument == 'v' ? SIMA_VERIFY : SIMA_INFER;
  return SIMA_OK;
}

static bool has_control_character(const char *text) {
  for (sima_scanner rest = sima_scanner_over(sima_bytes_of(text)); rest.at < rest.end;) {
    sima_character character = sima_decode_utf8(rest.at, rest.end);
    if (sima_is_control(character.code)) return true;
    rest.at += character.size;
  }
  return false;
}

// Why the options do not go together, or NULL.
static const char *find_clash(const sima_command *command) {
  int pipes = 0;
  for (int i = 0; i < command->file_count; i++) pipes += strcmp(command->files[i], "-") == 0;
  if (command->file_count == 0) return "name a file, or - for standard input";
  if (pipes > 1) return "standard input can be read only once";
  if (command->action == SIMA_INFER && command->file_count > 1) return "infer takes one file";
  if (command->choices.no_strings && command->choices.strings.count > 0) {
    return "--string and --no-strings do not go together";
  }
  if (command->letters && command->action == SIMA_VERIFY) return "--letters is only for infer";
  if (command->keep && command->action == SIMA_VERIFY) return "--keep is only for infer";
  if (command->choices.arrays.count > 1 && command->action == SIMA_INFER)
    return "infer takes one --array";
  if (command->letters && !command->json && has_control_character(command->letters)) {
    return "--letters has a control character, which only --json can write";
  }
  return NULL;
}

sima_status sima_read_command(sima_context *context, int count, char **arguments,
                              sima_command *command) {
  sima_bytes *names = command->names = sima_resize(context, NULL, 2 * (size_t)count, sizeof *names);
  if (!names) return SIMA_NO_MEMORY;
  given_options given = {.kind = "", .arrays.each = names, .strings.each = names + count};
  int others = 0;
  bool options_ended = false;
  for (int at = 1; at < count; at++) {
    if (options_ended || arguments[at][0] != '-' || arguments[at][1] == '\0') {
      arguments[others++] = arguments[at];
    } else if (strcmp(arguments[at], "--") == 0) {
      options_ended = true;
    } else if (read_option(context, arguments, &at, &given) != SIMA_OK) {
      return SIMA_REFUSED;
    }
    list_given_names(&given);
  }
  if (given.strings.count == 1 && given.strings.each[0].size == 0) given.strings.count = 0;
  *command =
      (sima_command){.action = given.help ? SIMA_HELP : SIMA_SHOW_VERSION,
                     .names = names,
                     .choices = {.setting = getenv("SIMA_MAKE") ? SIMA_IN_MAKE : SIMA_IN_COMMAND,
                                 .arrays = {given.arrays.each, given.arrays.count},
                                 .strings = {given.strings.each, given.strings.count},
                                 .no_strings = given.no_strings,
                                 .kind = *given.kind ? &command->kind : NULL},
                     .table = given.table,
                     .letters = given.letters,
                     .all = given.all,
                     .json = given.json,
                     .keep = given.keep,
                     .files = arguments + 1,
                     .file_count = others - 1};
  if (given.help || given.version) return SIMA_OK;

  sima_status status = read_action(context, others > 0 ? arguments[0] : NULL, command);
  if (status == SIMA_OK && command->choices.kind) {
    status = sima_read_kind(context, sima_bytes_of(given.kind), &command->kind);
  }
  if (status != SIMA_OK) return status;
  if (command->action == SIMA_INFER) command->choices.purpose = SIMA_TO_INFER;
  const char *clash = find_clash(command);
  return clash ? SIMA_FAIL(context, SIMA_REFUSED, 0, "%s", clash) : SIMA_OK;
}
