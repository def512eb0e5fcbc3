/* Layout for typesetters. The method is that of appendix G of The TeXbook, whose parameters
 * `set` adjusts. Each function writes the requests that measure a node, and returns its box. */
#ifndef CROFF_EQN_TYPESET_H
#define CROFF_EQN_TYPESET_H

#include "../code.h"

/* The surroundings of a node. */
struct style {
    const char *font;         /* the name of the font for letters and quoted text */
    const char *font_escapes; /* that select it */
    const char *roman_font;   /* for other characters */
    quantity size;            /* troff's type size is this whenever a node is begun or ended */
    bool in_script;
    bool is_cramped; /* superscripts sit lower */

    /* These describe one place, not all that lies below it. */
    bool allows_tabs;
    bool wants_kern, wants_skew; /* otherwise the box may say 0 */
    bool follows_letter, precedes_letter;
};

struct box typeset(struct code *code, const struct node *node, struct style style);
/* Lay out a whole equation, at the size in `size` unless `gsize` has set another. */
struct box typeset_equation(struct code *code, const struct node *root, quantity size);

/* What follows is shared by the files of this folder. */

/* The style of an operand that is set apart from its neighbours. */
struct style style_within(struct style style);
/* The same for an operand that lends its kern and skew to the whole. */
struct style style_of_base(struct style style);
/* The same for what brackets or a table hold, where tabs still work. */
struct style style_of_cell(struct style style);

/* A box of `text`, measured. */
struct box typeset_text(struct code *code, const char *text, struct style style);
/* Put `before` and `after` around the text of a box. */
struct box typeset_enclose(struct box inner, const char *before, const char *after);
/* The escape sequence for a horizontal rule. */
const char *typeset_rule(struct code *code, const char *length);

/* list.c */
struct box typeset_atom(struct code *code, const struct node *node, struct style style);
struct box typeset_list(struct code *code, const struct node *list, struct style style);

/* stack.c */
struct box typeset_scripts(struct code *code, const struct node *node, struct style style);
struct box typeset_limits(struct code *code, const struct node *node, struct style style);
struct box typeset_fraction(struct code *code, const struct node *node, struct style style);

/* accent.c */
struct box typeset_accent(struct code *code, const struct node *node, struct style style);
struct box typeset_overline(struct code *code, const struct node *node, struct style style);
struct box typeset_underline(struct code *code, const struct node *node, struct style style);
struct box typeset_prime(struct code *code, const struct node *node, struct style style);

/* stretch.c */
struct box typeset_root(struct code *code, const struct node *node, struct style style);
struct box typeset_fence(struct code *code, const struct node *node, struct style style);

/* table.c */
struct box typeset_table(struct code *code, const struct node *node, struct style style);

/* extras.c */
struct box typeset_group(struct code *code, const struct node *node, struct style style);
struct box typeset_phantom(struct code *code, const struct node *node, struct style style);
struct box typeset_margin(struct code *code, const struct node *node, struct style style);
struct box typeset_frame(struct code *code, const struct node *node, struct style style);
struct box typeset_root_with_degree(struct code *code, const struct node *node, struct style style);

#endif
