/* Lines, solid or broken, as troff's escape sequences. Positions are in device units. */
#ifndef CROFF_GRN_PEN_H
#define CROFF_GRN_PEN_H

#include "base/output.h"
#include "gremlin.h"

struct pixel {
    long long x, y;
};

struct pen {
    struct output *output;
    long long dot;               /* the length of one: a power of two */
    long long lines, most_lines; /* in the whole run */
    struct location where;       /* of what is being drawn */

    /* A line is inked where its longer coordinate, counted in dots, has one of these bits. So
     * broken lines that meet or lie side by side are in step. With 0 it is solid. */
    int pattern;
    bool is_down;
    struct pixel from; /* where the next line starts */
    struct pixel at;   /* troff's position */
};

struct pen pen_for(struct output *output, int resolution, long long most_lines);
struct pixel pixel_of(struct point point);

void pen_move(struct pen *pen, struct pixel to);
/* Draw on to `point`; or, if the pen is not down, put it down there. `context` is the pen. */
void pen_reach(void *context, struct point point);

#endif
