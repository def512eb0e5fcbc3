/* The figures of the D commands, and their outlines. All measures are in device units, with y
 * growing down the page. */
#ifndef CROFF_DRIVER_DRAWING_H
#define CROFF_DRIVER_DRAWING_H

#include "base/compiler.h"

#include <stdbool.h>
#include <stddef.h>

CROFF_BEGIN_DECLARATIONS

enum shape {
    SHAPE_LINE,    /* one offset: the far end */
    SHAPE_POLYGON, /* an offset for each further corner, from the one before */
    SHAPE_SPLINE,  /* an offset for each further guide point, likewise */
    SHAPE_ARC,     /* two offsets: start to centre, centre to end; runs anticlockwise */
    SHAPE_ELLIPSE, /* one offset: the two diameters; starts at its leftmost point */
};

struct offset {
    int x, y;
};

struct drawing {
    enum shape shape;
    bool is_filled; /* with the fill colour, and not outlined */
    int x, y;       /* where it starts */
    const struct offset *offsets;
    size_t count;
};

struct point {
    double x, y;
};

/* Angles are in radians from the x axis towards the y axis, so `sweep` is negative. */
struct arc {
    struct point center;
    double radius, start, sweep;
};

/* Rounding leaves the stated centre nearer one end than the other; this finds the nearest true
 * one. False if the ends coincide. */
bool drawing_arc(const struct drawing *drawing, struct arc *arc);

enum path_step { PATH_MOVE, PATH_LINE, PATH_CURVE, PATH_CLOSE };

/* A move and a line have one point, a cubic curve three, a close none. */
typedef void path_receiver(void *context, enum path_step step, const struct point *points);

/* Give any drawing's outline to `receive`, a step at a time. */
void drawing_trace(const struct drawing *drawing, path_receiver *receive, void *context);

CROFF_END_DECLARATIONS

#endif
