/* Outlines taken apart into lines, arcs and dots, for formatters that cannot dash a curve or
 * round a corner themselves. The spacing is stretched so that a pattern comes out even. */
#ifndef CROFF_PIC_PEN_H
#define CROFF_PIC_PEN_H

#include "shape.h"

/* A writer embeds this as its first member. */
struct pen {
    void (*line)(struct pen *pen, struct point from, struct point to);
    /* Anticlockwise. */
    void (*arc)(struct pen *pen, struct point from, struct point centre, struct point to);
    void (*dot)(struct pen *pen, struct point at);
    /* A whole solid circle or ellipse. */
    void (*oval)(struct pen *pen, const struct shape *shape);
};

/* Trace any visible outline but a spline's. */
void pen_trace(struct pen *pen, const struct shape *shape);

/* Cover a rounded box with four circles and two rectangles, passing each to `fill`. */
void pen_cover_rounded_box(struct pen *pen, const struct shape *box,
                           void (*fill)(struct pen *pen, const struct shape *part));

/* For pen_trace: a dashed or dotted ellipse. */
void pen_trace_ellipse(struct pen *pen, const struct shape *ellipse);

#endif
