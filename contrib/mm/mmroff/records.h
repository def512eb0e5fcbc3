/* What mm writes to standard error when the register Ref is set, and the files made of it. */
#ifndef CROFF_MMROFF_RECORDS_H
#define CROFF_MMROFF_RECORDS_H

#include "base/buffer.h"

/* A zeroed struct has no records. */
struct records {
    char *reference_file; /* NULL without INITR */
    struct buffer references;
    char *index_file; /* NULL without INDP */
    char **entries;
    size_t entry_count, entry_capacity;
};

/* Lines that are no records are messages, and go to standard error if `shows_messages`. */
void records_read(struct records *records, const char *log, bool shows_messages);

/* The document names the files, so they must lie below the current folder unless `unsafe`. */
void records_write(struct records *records, bool unsafe);

void records_free(struct records *records);

#endif
