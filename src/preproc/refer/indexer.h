/* Making an index. */
#ifndef CROFF_REFER_INDEXER_H
#define CROFF_REFER_INDEXER_H

#include "base/names.h"
#include "index.h"

/* Zero the struct, then set `most_keys` and the settings in `index`. Errors are fatal. */
struct indexer {
    struct index index;
    size_t most_keys; /* of one record */
    struct name_table keys;
    struct buffer unindexed;
    size_t record_count;
};

/* Leave the first `count` words of a file out of the index. Call this before adding files. */
void indexer_omit_words(struct indexer *indexer, const char *path, size_t count);
void indexer_add_file(struct indexer *indexer, const char *path);
/* Replace the file at `path` in one step, so that a reader never sees half an index. */
void indexer_write(struct indexer *indexer, const char *path);
void indexer_free(struct indexer *indexer);

#endif
