/* Building a matrix from cells that are written row by row. */
#ifndef CROFF_EQN_ROWS_H
#define CROFF_EQN_ROWS_H

#include "tree.h"

#include <stddef.h>

enum rows_shape {
    ROWS_MATRIX,
    ROWS_SMALL_MATRIX,
    ROWS_CASES,
    ROWS_STACK,     /* the lines of a limit */
    ROWS_GATHERED,  /* centred lines */
    ROWS_STAGGERED, /* the first line to the left and the last to the right */
    ROWS_ALIGNED,   /* pairs of columns, which meet at a relation */
    ROWS_ADJOINING, /* the same, with no space between the pairs */
    ROWS_THREEFOLD, /* a column of relations between two others */
};

struct row {
    struct table_row form;
    struct node *first, *last; /* its cells */
    struct node *margin;       /* a NODE_MARGIN, or NULL */
    struct row *next;
};

/* Zero it and set `arena`. */
struct rows {
    struct arena *arena;
    struct row *first, *last;
    size_t count, columns;
    size_t cell_count; /* of the last row */
    int rules_below;
    bool has_margin;
};

struct row *rows_begin_row(struct rows *rows);
void rows_add_cell(struct rows *rows, struct node *cell);
void rows_set_margin(struct rows *rows, struct node *margin);
/* A NODE_MATRIX with a form, which the caller may adjust. There must be a row with a cell. */
struct node *rows_finish(struct rows *rows, enum rows_shape name);

#endif
