/* The text files that afmtodit reads, as lines of words. Any fault in one is fatal. */
#ifndef CROFF_GROFONT_LINES_H
#define CROFF_GROFONT_LINES_H

#include "base/diagnostic.h"

struct lines {
    struct reader *reader;
    struct buffer line;
    char *rest;
    struct location where;
};

/* The struct borrows `path`. */
void lines_open(struct lines *lines, const char *path);
void lines_close(struct lines *lines);
/* Go to the next line that is neither blank nor a comment, and return its first word, or NULL. */
const char *lines_next(struct lines *lines);
/* The next word of the line, or NULL. A semicolon is a word by itself. */
const char *lines_word(struct lines *lines);
/* These must be there. `purpose` names the entry for the message. */
const char *lines_needed_word(struct lines *lines, const char *purpose);
double lines_number(struct lines *lines, const char *purpose);

#endif
