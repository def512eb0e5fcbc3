/* Where finished lines go: into a macro, or, at the top level, onto the page. */
#ifndef TROFF_LAYOUT_DIVERSION_H
#define TROFF_LAYOUT_DIVERSION_H

#include "layout/environment.h"

/* An area that .occupy keeps the next text out of. */
struct occupied {
    units top, bottom, left, right; /* `bottom` is 0 if there is none */
};

struct diversion {
    struct diversion *outer; /* NULL for the page's own */
    struct name *name;
    struct text *text;     /* what has been collected; NULL for the page */
    struct text *appended; /* what .da adds it to, or NULL */
    units position, high_water, widest;
    units mark, saved_space;
    units last_extra_space; /* of \x, after the last line */
    bool ignores_space;     /* .ns */
    struct occupied occupied;
    struct name *trap;
    units trap_position;
    bool is_box;
    struct line outer_line; /* set aside by .box */
};

/* The space above and below a line. */
struct leading {
    units before, extra_before, after, extra_after;
    bool has_boxes; /* learnt on the way: the line's items hold references */
};

/* The line's items are used up. */
void diversion_add_line(struct troff *troff, struct finished_line *line);
/* Space that `is_forced` ends no-space mode, instead of being dropped. */
void diversion_space(struct troff *troff, units amount, bool is_forced);
void diversion_add_blank_line(struct troff *troff);
/* The distance to the next trap, or to the end of the page. */
units diversion_room(struct troff *troff);
/* Close those still open at the end of input. */
void diversions_end_all(struct troff *troff);

#endif
