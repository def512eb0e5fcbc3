/* Rectangles of character cells. eqn counts the rows, but leaves widths to troff, which alone
 * knows what a string holds or how many cells stand in for a glyph. A block that is placed,
 * appended or stacked gives up its text. */
#ifndef CROFF_EQN_BLOCK_H
#define CROFF_EQN_BLOCK_H

#include "terminal.h"

struct block {
    struct box box;   /* its width is NULL until something needs it */
    int above, below; /* rows, not counting the baseline */
};

static inline int larger(int a, int b)
{
    return a > b ? a : b;
}

struct block block_empty(void);
/* Take the text of `line`, which starts afresh. */
struct block block_of_line(struct line *line);
struct block block_of_literal(struct code *code, const char *literal, struct cell_style style);
struct block block_of_rule(struct code *code, const char *character, quantity width,
                           struct cell_style style);
/* A column with the rows of `like`. `pieces` are its top, middle and bottom, and then what fills
 * the rest, separated by commas. */
struct block block_of_tall_sign(struct code *code, const char *pieces, const struct block *like,
                                struct cell_style style);
/* Likewise a row of the given width, whose pieces go from left to right. */
struct block block_of_wide_sign(struct code *code, const char *pieces, quantity width,
                                struct cell_style style);

quantity block_width(struct code *code, struct block *block);
void block_append(struct code *code, struct block *block, struct block part);
/* Put `part` with its baseline `down` rows lower and at `right` from where `block` ends, without
 * moving on. */
void block_place(struct code *code, struct block *block, struct block part, const char *right,
                 int down);
/* The same, within a column of the given width. */
void block_place_aligned(struct code *code, struct block *block, struct block part,
                         enum alignment alignment, quantity width, int down);
/* Move on past what has been placed. */
void block_advance(struct code *code, struct block *block, const char *width);
/* Centre three blocks, one over another. `middle` keeps its baseline; the others may be NULL. */
struct block block_stack(struct code *code, struct block *upper, struct block *middle,
                         struct block *lower);

#endif
