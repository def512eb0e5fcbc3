/* The brackets that `left` and `right` can build to any height. */
#ifndef CROFF_EQN_BRACKET_H
#define CROFF_EQN_BRACKET_H

#include <stdint.h>

struct bracket {
    const char *small;  /* troff input for the bracket at its ordinary size */
    const char *series; /* a font may have larger ones, named series0, series1 and so on */
    /* The names of the glyphs that a tall one is built from; NULL where there is none. */
    const char *extender, *top, *middle, *bottom;
    const char *character; /* in UTF-8 */
    const char *ascii;
    /* A tall one on a terminal: its top, middle, bottom and filler, separated by commas. */
    const char *cells, *ascii_cells;
};

enum side { SIDE_LEFT, SIDE_RIGHT };

/* The bracket called `name`, which may be cut short ("f" for "floor"), or NULL. */
const struct bracket *bracket_find(const char *name, enum side side);
/* NULL if it is not one that can grow. */
const struct bracket *bracket_of_character(uint32_t code);

#endif
