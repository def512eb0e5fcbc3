/* What only -U allows: writing files and running programs. */
#ifndef TROFF_LANGUAGE_STREAMS_H
#define TROFF_LANGUAGE_STREAMS_H

#include <stdbool.h>
#include <stdio.h>

struct troff;

struct stream {
    struct stream *next;
    const struct name *name;
    char *path;
    bool appends;
    FILE *file;
};

/* False if anything written to a stream has been lost. */
bool streams_close_all(struct troff *troff);

#endif
