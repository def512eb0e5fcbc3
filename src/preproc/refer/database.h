/* A database file, held in memory and divided into records at its blank lines. */
#ifndef CROFF_REFER_DATABASE_H
#define CROFF_REFER_DATABASE_H

#include "base/buffer.h"

struct database {
    struct buffer text;
    struct span *records;
    size_t count, capacity;
};

/* False, with errno set, if the file cannot be opened. With `is_whole` it is a single record. */
bool database_read(struct database *database, const char *path, bool is_whole);
void database_free(struct database *database);

/* Append the words of a record or query in their folded form, each followed by a space. Fields
 * named in `ignored` are left out. */
void add_words(struct buffer *words, struct span text, const char *ignored);
/* Take the next word off a list made by add_words. */
bool next_word(struct span *words, struct span *word);
/* The first `count` characters of a word. */
struct span word_start(struct span word, size_t count);
size_t word_length(struct span word);

#endif
