/* Curves as short straight lines, cut where groff's grn cuts them. Points are in whole
 * device units, and y grows down the page. */
#ifndef CROFF_GRN_CURVES_H
#define CROFF_GRN_CURVES_H

#include "gremlin.h"

/* It is given each point in turn, from the first. */
struct tracer {
    void (*reach)(void *context, struct point point);
    void *context;
};

/* Anticlockwise. A larger arc is cut more finely, so the size of an inch matters. */
void trace_arc(const struct tracer *tracer, struct point center, struct point start, int degrees,
               double inch);
/* A smooth curve through the points, which closes smoothly if the last is the first. */
void trace_through(const struct tracer *tracer, const struct point *points, size_t count);
/* These two meet only the first and last points. */
void trace_b_spline(const struct tracer *tracer, const struct point *points, size_t count);
void trace_bezier(const struct tracer *tracer, const struct point *points, size_t count);

#endif
