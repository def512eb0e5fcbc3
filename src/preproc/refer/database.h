/* A database file, held in memory and divided into records. */
#ifndef CROFF_REFER_DATABASE_H
#define CROFF_REFER_DATABASE_H

#include "base/buffer.h"

struct database {
    struct buffer text;
    struct span *records;
    size_t count, capacity;
};

enum division {
    DIVIDE_NOWHERE,
    DIVIDE_AT_BLANK_LINES,
    /* Also at .[ and .], as groff does when it prints a database but not when it searches one. */
    DIVIDE_AT_BRACKETS,
};

/* False, with errno set, if the file cannot be opened. */
bool database_read(struct database *database, const char *path, enum division division);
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
