// The columns of a dataset, and what their names say that they hold.
#ifndef SIMA_COLUMNS_H
#define SIMA_COLUMNS_H

#include "datasets/dataset.h"

typedef enum sima_role {
  SIMA_ARRAY_COLUMN,
  SIMA_STRING_COLUMN,
  SIMA_ID_COLUMN,
  SIMA_NAME_COLUMN,  // the label of a file that has no id
  SIMA_OTHER_COLUMN,
} sima_role;

// Names are compared without regard to letter case, spaces and underscores. A column that the
// caller chose takes the place of the usual names for its role.
sima_role sima_role_of(sima_bytes name, const sima_column_names *chosen);

// Whether the name is the array's in full, and does not merely end with "array".
bool sima_is_array_name(sima_bytes name, const sima_column_names *chosen);

sima_status sima_add_column(sima_dataset *rows, sima_bytes name);
void sima_remove_columns(sima_dataset *rows);

static inline sima_bytes sima_column_name(const sima_dataset *rows, int32_t column) {
  return (sima_bytes){rows->names[column].bytes, rows->names[column].size};
}

// Sets the columns that are read. `subject`, such as "line 1", starts the message of a failure.
sima_status sima_choose_columns(sima_dataset *rows, const sima_choices *choices,
                                const char *subject);

// A few names for a message, and a count of the rest. It starts zeroed.
typedef struct sima_name_list {
  char text[136];
  size_t size;  // of the names alone
  int32_t count, unlisted;
} sima_name_list;

void sima_list_name(sima_name_list *list, sima_bytes name);

// The failure for several columns that could have a role.
sima_status sima_refuse_rivals(sima_context *context, const sima_choices *choices,
                               const char *subject, sima_role role, const sima_name_list *rivals);

#endif
