/* Equations in character cells. A typesetter's small motions round to nothing there, so an
 * equation that depends on them gets a layout of its own: on one line if it is inline, and in
 * two dimensions if it is displayed. */
#ifndef CROFF_EQN_TERMINAL_H
#define CROFF_EQN_TERMINAL_H

#include "../code.h"

enum { HUNDREDTHS_PER_CELL = 50 };

/* terminal.c */

/* Whether the typesetter's layout reads correctly on a terminal. */
bool terminal_can_typeset(const struct node *root);
/* Give each glyph of the equation that an ASCII terminal may lack a name to be shown by. */
void terminal_name_glyphs(struct code *code, const struct node *node);
/* How many rows a NODE_UP rises. */
int terminal_rise(const struct node *node);
bool terminal_has_unicode(const struct code *code);
/* Append UTF-8 as troff input. */
void terminal_add_literal(struct buffer *text, const char *literal);

/* line.c */

/* The surroundings of a node. */
struct cell_style {
    const char *font, *roman_font;
    bool in_script;
};

/* One row of text in the making. Zero it and set `code`. */
struct line {
    struct code *code;
    struct buffer text;
    const char *font; /* that `text` has selected, or NULL */
    bool is_open;     /* it ends in a script or root that would seem to take in what follows */
    const struct node *mark;
    size_t mark_offset;           /* in `text` */
    const struct node *breakable; /* the list that troff may break after its signs, or NULL */
};

/* The state of a walk along a list. Start with it zeroed. */
struct spacer {
    const struct node *previous;
    size_t space_count; /* of the typed spaces that end at `previous` */
};

struct cell_style terminal_style(const struct code *code);
/* The style for the base of `node`. */
struct cell_style terminal_style_below(const struct code *code, const struct node *node,
                                       struct cell_style style);

void line_add(struct line *line, const struct node *node, struct cell_style style);
void line_add_literal(struct line *line, const char *literal, struct cell_style style);
/* Whether a blank goes before the next item of a list, or in its place if it is a typed space. */
bool line_wants_blank(struct spacer *spacer, const struct node *item, struct cell_style style);
/* Add an item of a list, with brackets if its neighbours make them necessary. */
void line_add_item(struct line *line, const struct node *previous, const struct node *item,
                   struct cell_style style);
/* Whether Unicode has characters for all the scripts of `node`, and the terminal has Unicode. */
bool line_has_small_scripts(const struct code *code, const struct node *node);
void line_add_small_script(struct line *line, const struct node *script, bool is_upper,
                           struct cell_style style);

/* A whole equation on one line. It is measured only if it has a mark. */
struct box terminal_line(struct code *code, const struct node *root);

#endif
