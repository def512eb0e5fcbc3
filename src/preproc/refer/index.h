/* Index files, whose format indxbib(1) describes. An index only narrows a search: every record
 * that it offers is checked against the text, and a word that it lacks narrows nothing. */
#ifndef CROFF_REFER_INDEX_H
#define CROFF_REFER_INDEX_H

#include "base/buffer.h"

#define INDEX_SUFFIX ".i"
#define INDEX_SIGNATURE "croff-index"
enum { INDEX_VERSION = 1 };

struct index_file {
    char *path;
    long long size, seconds, nanoseconds;
    size_t record_count;
};

struct index {
    size_t truncation, shortest_key;
    bool has_whole_files;
    const char *ignored;
    const char *folder; /* of relative paths */
    struct index_file *files;
    size_t file_count, file_capacity;

    /* Of an index that was read. */
    struct buffer text;
    const char *unindexed; /* the records that had too many keys */
    const char *keys;      /* sorted lines */
};

enum index_status { INDEX_ABSENT, INDEX_UNREADABLE, INDEX_READ };

enum index_status index_read(struct index *index, const char *path);
void index_free(struct index *index);

/* Note the size and time of the file at `path`. False, with errno set, if it is not there. */
bool index_stamp(struct index_file *file, const char *path);
/* Where an indexed file is now, for the caller to free. */
char *index_locate(const struct index *index, const char *index_path, const char *path);

/* The numbers of the records with this word, as text ending at a newline. Records are numbered
 * from 0 through all the files. NULL if such a word is not indexed. */
const char *index_look_up(const struct index *index, struct span word);
/* Take the next number off such a list. */
bool index_next_record(const char **list, size_t *number);

#endif
