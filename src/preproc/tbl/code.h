/* Writing troff input. Our own code goes through code_put, and the user's text only through the
 * functions that take a span, so neither can be mistaken for the other. */
#ifndef CROFF_TBL_CODE_H
#define CROFF_TBL_CODE_H

#include "base/output.h"
#include "table.h"

struct code {
    struct output *output;
    bool is_compatible;
    const char *file; /* the one troff was last told of */
    int table_count;
};

/* Call this before the code for each table. */
void code_define_shields(struct code *code);
/* Like printf, but only %d, %s and %c are understood. */
void code_put(struct code *code, const char *format, ...) PRINTF_LIKE(2, 3);

/* Say which line of the user's file the next one written is. */
void code_locate(struct code *code, struct location location);
/* The text of an entry, within a line. */
void code_put_text(struct code *code, struct span text);
/* A control line of the user's, or the lines of a text block, with their place in the file. */
void code_put_line(struct code *code, struct span line);
void code_put_block(struct code *code, const struct cell *cell);

/* Whether `text` is printable ASCII without escapes, which can neither draw a message from troff
 * nor depend on tab stops nor change the height of its line. */
bool text_is_plain(struct span text);

#endif
