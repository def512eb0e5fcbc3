/* Writing the troff requests that compute an equation's dimensions. Only troff knows the fonts and
 * the type size, so eqn does no arithmetic on lengths: it writes the arithmetic down. */
#ifndef CROFF_EQN_CODE_H
#define CROFF_EQN_CODE_H

#include "base/output.h"
#include "settings.h"

/* Encloses the argument of \w or \Z, where the user's text may hold any ordinary character. */
#define QUOTE "\\(ZZ"

/* A length that troff will know, as a term fit for any troff expression: "0" or "\n[0.7]u". It
 * keeps its value when the type size changes, which a term in ems would not. */
typedef const char *quantity;

struct code {
    struct output *output;
    const struct settings *settings;
    struct location location;
    struct arena arena;
    struct buffer scratch;
    const char *blame; /* what code_blame writes, once it has */
    int name_count;
};

void code_free(struct code *code);

/* Write a line. */
void code_line(struct code *code, const char *format, ...) PRINTF_LIKE(2, 3);
/* Have troff blame the equation's line for any trouble with the next line written. */
void code_blame(struct code *code);
/* A name for a string or register, unused in this equation. */
const char *code_name(struct code *code);
/* Evaluate an expression now. */
quantity code_compute(struct code *code, const char *format, ...) PRINTF_LIKE(2, 3);
/* The width of `text`, after `setup`. troff's registers rst, rsb, ssc and skw then describe it. */
quantity code_width(struct code *code, const char *setup, const char *text);
/* Text that lasts until the equation has been written. */
const char *code_format(struct code *code, const char *format, ...) PRINTF_LIKE(2, 3);
const char *code_font_escape(struct code *code, const char *font);

/* An equation or part of one, as troff input that ends on the baseline where it began. */
struct box {
    struct buffer text;
    quantity width, height, depth;
    quantity kern; /* how far a subscript tucks in */
    quantity skew; /* how far right of centre an accent goes */
    quantity mark; /* the distance to the `mark` or `lineup` within; NULL if there is none */
    bool lines_up; /* it is a `lineup` */
};

struct box box_empty(void);
void box_format(struct box *box, const char *format, ...) PRINTF_LIKE(2, 3);
/* Move the text of `part` to the end of `box`. The dimensions of both stay as they are. */
void box_take_text(struct box *box, struct box *part);
/* Give `box` the mark of `part`, if it has one; `offset` is an expression for where it starts. */
void box_take_mark(struct code *code, struct box *box, const struct box *part, const char *offset);

#endif
