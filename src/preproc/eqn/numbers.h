/* The numbers of a display's lines, and references to them. troff does the counting, so that a
 * macro package can take it over; eqn(1) describes how. */
#ifndef CROFF_EQN_NUMBERS_H
#define CROFF_EQN_NUMBERS_H

#include "code.h"

struct line_number {
    const char *label; /* a name for references, or NULL */
    const char *tag;   /* troff input to show in place of the next number, or NULL */
    bool is_bare;      /* the tag has no parentheses */
    bool is_reference; /* it only shows the number that has this label */
    struct node *text;
    struct line_number *next;
};

/* Add a copy of `number` to the equation's, and return the text that will show it. */
struct node *number_node(struct arena *arena, struct equation *equation, struct line_number number);
/* A node that sets `base` against a margin of the page. The display then fills the line. */
struct node *margin_node(struct arena *arena, struct equation *equation, struct node *base,
                         enum alignment side);

/* Have troff put each number in the string that its text interpolates. */
void numbers_define(struct code *code, const struct equation *equation);
/* Where troff does not follow, put the numbers in the tree. `labels` holds those given so far. */
void numbers_resolve(struct arena *arena, const struct equation *equation, struct labels *labels);

/* Centre a display in the line, with room for its numbers. */
void numbers_fill_line(struct code *code, const struct equation *equation, struct box *box);
/* A troff expression for the distance from the display's right end to a NODE_MARGIN's margin. */
const char *margin_distance(const struct node *node);

#endif
