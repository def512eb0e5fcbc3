/* Turns the merged text that `diff -D` writes into the newer document with change bars. */
#ifndef CROFF_GDIFFMK_MARKS_H
#define CROFF_GDIFFMK_MARKS_H

#include "base/buffer.h"

struct marks {
    const char *added, *changed, *deleted; /* margin characters */
    bool shows_old_text;
    const char *before_old, *after_old;
    bool omits_breaks;
};

/* What diff must be given after -D. No document has it in a line of its own. */
#define MARKS_SYMBOL "CROFF_GDIFFMK_NEWER_TEXT"

void marks_add(const struct marks *marks, struct span merged, struct buffer *document);

#endif
