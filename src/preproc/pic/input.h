/* The stack of texts being read: the picture, copied files, bodies and macro expansions. */
#ifndef CROFF_PIC_INPUT_H
#define CROFF_PIC_INPUT_H

#include "pic.h"

struct source {
    const char *start, *next, *end; /* a NUL lies at `end`, and nowhere before */
    char *owned;
    struct location location;
    bool is_file;
    bool is_expansion; /* keeps the location of the macro call throughout */
    bool is_fenced;    /* its end is TOKEN_END, and only input_pop removes it */
};

/* The pushed source is valid until the next push. `text` must outlast it. */
struct source *input_push(struct pic *pic, const char *text, struct location location);
/* Push `body` with $1, $2 ... replaced, or as it is if `arguments` is NULL. */
struct source *input_push_expansion(struct pic *pic, const char *body, const struct span *arguments,
                                    size_t count, struct location location);
/* Push a file as a fenced source, without the lines that start and end pictures. */
void input_push_file(struct pic *pic, const char *path);
void input_pop(struct pic *pic);
/* The source to read from, after dropping finished ones. At its end only if it is fenced. */
RETURNS_NONNULL struct source *input_current(struct pic *pic);
/* Move on to `next`, counting the lines passed. */
void input_advance(struct source *source, const char *next);
/* Pass over a line at the start of which the source stands, if it is an `lf` request. */
bool input_skip_line_directive(struct pic *pic, struct source *source);
/* The next line, without its newline. False at the end of the fenced source. */
bool input_read_line(struct pic *pic, struct span *line, struct location *location);

/* A copy of `text` that lasts until it is released, in the reverse order of holding. */
RETURNS_NONNULL const char *input_hold(struct pic *pic, struct span text);
void input_release(struct pic *pic);
void input_clear(struct pic *pic);

/* The two letters of .PS, .PE, .PF or .PY if `line` calls one, else NULL. */
const char *picture_marker(struct span line, bool needs_space);

#endif
