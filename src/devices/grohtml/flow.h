/* Where the next text goes: the stack of open elements. Whatever is asked of it, the tree stays one
 * that HTML allows.
 *
 * Indents and lists are never opened or closed by name. They follow from where lines start, so they
 * come out right for a document's own macros and requests too. */
#ifndef GROHTML_FLOW_H
#define GROHTML_FLOW_H

#include "line.h"

enum { FLOW_DEPTH_MAX = 100 };

struct frame {
    struct node *node;
    bool is_explicit; /* a control opened it, and no indent closes it */
    bool has_margin;
    int margin; /* where its text starts */
    int floor;  /* a line that starts further left is outside it */
};

struct flow {
    struct tree *tree;
    int cell; /* the width of a character */
    struct frame frames[FLOW_DEPTH_MAX];
    size_t depth;

    struct shape_of_line shape; /* of the current line */
    bool follows_gap;           /* there is vertical space before the next text */

    struct node *block; /* that takes text, or NULL */
    struct shape_of_line block_shape;
    bool is_in_line; /* the block has something from the current line */
};

void flow_start(struct flow *flow, struct tree *tree, struct node *root, int cell);
void flow_end_line(struct flow *flow);

/* The block for text of the current line, begun or given a line break as need be. */
RETURNS_NONNULL struct node *flow_block(struct flow *flow);
/* A paragraph that nothing else will join. */
RETURNS_NONNULL struct node *flow_open_equation(struct flow *flow);
/* NULL where there can be no heading. */
struct node *flow_open_heading(struct flow *flow, int level);
void flow_close_heading(struct flow *flow);
/* Begin an item of a list with its term, and go on to its body. */
void flow_open_term(struct flow *flow);
void flow_close_term(struct flow *flow);
/* A term where the current line starts will begin a new list. */
void flow_end_list(struct flow *flow);

/* NULL if the element cannot stand here. */
struct node *flow_open(struct flow *flow, enum tag tag);
void flow_close(struct flow *flow, enum tag tag);
bool flow_is_in(const struct flow *flow, enum tag tag);

#endif
