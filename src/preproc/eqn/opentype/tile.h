/* An equation that has been laid out: glyphs, rules and text, in groups within groups. Measures are
 * in ems of the equation's own size, with y growing upwards. */
#ifndef CROFF_EQN_TILE_H
#define CROFF_EQN_TILE_H

#include "../code.h"

/* A horizontal distance. The width of text in another font is known only to troff, so eqn makes an
 * estimate and has troff work out the excess, in thousandths of an em. */
struct length {
    double ems;
    quantity excess; /* NULL if there is none */
};

enum tile_kind { TILE_GROUP, TILE_GLYPH, TILE_RULE, TILE_TEXT, TILE_SPACE, TILE_TAB };

struct tile {
    enum tile_kind kind;
    struct length width;
    double height, depth;
    int glyph;
    double scale;     /* of a glyph or text */
    const char *text; /* troff input; of a group, the name of its colour, or NULL */
    struct tile *first, *last;

    /* What its neighbours need to know. */
    double italic;           /* room that a superscript or an upright neighbour needs */
    double tuck;             /* how far a subscript moves in */
    double skew;             /* how far right of centre an accent goes */
    const struct tile *core; /* the glyph that scripts go on, if it is a mere character */
    const struct tile *lead; /* the glyph that it starts with, or NULL */
    bool is_upright_letter;

    /* Its place in its group. */
    struct length x;
    double y;
    enum role role;
    const struct node *anchor; /* the NODE_MARK, NODE_LINEUP or NODE_MARGIN that it is, or NULL */
    struct tile *next;
};

static inline double larger_of(double a, double b)
{
    return a > b ? a : b;
}

static inline double smaller_of(double a, double b)
{
    return a < b ? a : b;
}

static inline struct length ems(double count)
{
    return (struct length){count, NULL};
}

static inline struct length length_plus(struct length length, double more)
{
    return (struct length){length.ems + more, length.excess};
}

struct length length_sum(struct code *code, struct length a, struct length b);
struct length length_difference(struct code *code, struct length a, struct length b);
struct length length_larger(struct code *code, struct length a, struct length b);
struct length length_half(struct code *code, struct length length);
/* The length that a troff expression gives, at the size of the equation. */
struct length length_of_units(struct code *code, double estimate, const char *units);
/* To the nearest whole number, within bounds that troff can compute with. */
int rounded(double number);

struct tile *tile_new(struct code *code, enum tile_kind kind);
struct tile *tile_space(struct code *code, double width);
/* A rule whose lower edge is on the baseline. */
struct tile *tile_rule(struct code *code, struct length width, double thickness);
/* Add `part` to a group, which grows to its height and depth but keeps its width. */
void tile_place(struct tile *group, struct tile *part, struct length x, double y);
/* The same at the right end of the group, which also grows wider. */
void tile_append(struct code *code, struct tile *group, struct tile *part, double y);
/* The same in the middle of the group's width, and then moved right by `shift`. */
void tile_centre(struct code *code, struct tile *group, struct tile *part, double shift, double y);
/* A group of `part` alone, raised by `y`. */
struct tile *tile_raised(struct code *code, struct tile *part, double y);

#endif
