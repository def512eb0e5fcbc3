/* Copying a document to the output, with its equations translated. */
#ifndef CROFF_EQN_DOCUMENT_H
#define CROFF_EQN_DOCUMENT_H

#include "base/output.h"
#include "parse/lexer.h"

struct document {
    struct settings *settings;
    struct lexer lexer;
    struct output *output;
    bool has_failed; /* something was left out, so the exit status is 1 */
    bool has_set_equation;
    bool is_start_up; /* reading eqnrc, of which only what sets something is passed on */

    struct reader *reader;
    struct location location; /* of the next line to be read */
    struct buffer held;       /* lines that are read but not yet written */
    struct buffer marked;     /* see struct equation */
};

void document_start(struct document *document, struct settings *settings, struct output *output);
/* "-" is standard input. */
void document_copy_file(struct document *document, const char *path);
void document_free(struct document *document);

#endif
