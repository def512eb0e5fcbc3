/* Layout with an OpenType math font. The rules are those of the specification of its MATH table,
 * and where that leaves a choice, LuaTeX's. Each function turns a node into a tile. */
#ifndef CROFF_EQN_LAYOUT_H
#define CROFF_EQN_LAYOUT_H

#include "math_font.h"
#include "tile.h"

/* The surroundings of a node. */
struct context {
    struct code *code;
    const struct math_font *math;
    enum level level;
    bool is_cramped;               /* superscripts sit lower */
    double size;                   /* as `size` has changed it; the equation's is 1 */
    double scale;                  /* the same, reduced for the level */
    const char *font, *roman_font; /* for letters and quoted text, and for other characters */
    bool is_fat;
    bool is_name; /* quoted text here is the name of a function */
};

struct tile *lay_out(const struct node *node, struct context context);
/* With its italic correction, for an operand that something encloses or follows closely. */
struct tile *lay_out_corrected(const struct node *node, struct context context);

struct context context_at(struct context context, enum level level);
struct context context_cramped(struct context context);
struct context context_of_script(struct context context);
/* A measure of the font at the present scale. */
double in_ems(const struct context *context, int thousandths);
double constant(const struct context *context, enum math_constant name);
/* One of a pair, where the constant for displays follows the other. */
double constant_for_level(const struct context *context, enum math_constant name);
/* A parameter of `set`, or the amount of a node, at the size of the text. */
double hundredths(const struct context *context, int count);
/* How far to raise a tile so that its middle is on the axis. */
double rise_to_axis(const struct context *context, const struct tile *tile);

/* atom.c */
struct tile *glyph_tile(const struct context *context, int glyph);
struct tile *lay_out_character(uint32_t code, const struct context *context);
struct tile *lay_out_atom(const struct node *node, const struct context *context);

/* list.c */
struct tile *lay_out_list(const struct node *list, struct context context);
struct tile *lay_out_fence(const struct node *node, struct context context);

/* scripts.c */
struct tile *lay_out_scripts(const struct node *node, struct context context);
struct tile *lay_out_limits(const struct node *node, struct context context);

/* fraction.c */
struct tile *lay_out_fraction(const struct node *node, struct context context);
struct tile *lay_out_root(const struct node *node, struct context context);

/* accent.c */
struct tile *lay_out_accent(const struct node *node, struct context context);
struct tile *lay_out_line(const struct node *node, struct context context);
struct tile *lay_out_frame(const struct node *node, struct context context);

/* stretch.c */

/* The smallest form of a character that is at least so tall or wide, or else the largest. */
struct tile *stretch_tall(const struct context *context, uint32_t code, double extent);
struct tile *stretch_wide(const struct context *context, uint32_t code, double extent);
/* The largest form of a glyph that is no wider than `extent`, or else the smallest. */
struct tile *stretch_within(const struct context *context, int glyph, double extent);

/* table.c */
struct tile *lay_out_table(const struct node *node, struct context context);

#endif
