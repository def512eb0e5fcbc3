#include "driver/drawing.h"

#include <math.h>

#define QUARTER_TURN 1.57079632679489661923

struct pen {
    path_receiver *receive;
    void *context;
};

static void step_to(const struct pen *pen, enum path_step step, struct point point)
{
    pen->receive(pen->context, step, &point);
}

static struct point along(struct point from, struct offset offset, double share)
{
    return (struct point){from.x + offset.x * share, from.y + offset.y * share};
}

bool drawing_arc(const struct drawing *drawing, struct arc *arc)
{
    struct point center = {drawing->offsets[0].x, drawing->offsets[0].y};
    struct point end = along(center, drawing->offsets[1], 1);
    double chord_squared = end.x * end.x + end.y * end.y;
    if (chord_squared == 0)
        return false;
    double shift = 0.5 - (center.x * end.x + center.y * end.y) / chord_squared;
    center.x += shift * end.x;
    center.y += shift * end.y;

    arc->center = (struct point){drawing->x + center.x, drawing->y + center.y};
    arc->radius = hypot(center.x, center.y);
    arc->start = atan2(-center.y, -center.x);
    arc->sweep = atan2(end.y - center.y, end.x - center.x) - arc->start;
    if (arc->sweep > 0)
        arc->sweep -= 4 * QUARTER_TURN;
    return true;
}

/* The point at `angle` on an ellipse, moved along its tangent by `lead` radii. */
static struct point on_ellipse(struct point center, struct point radii, double angle, double lead)
{
    return (struct point){center.x + radii.x * (cos(angle) - lead * sin(angle)),
                          center.y + radii.y * (sin(angle) + lead * cos(angle))};
}

/* A cubic curve follows up to a quarter of an ellipse within 0.03% of the radius. */
static void trace_sweep(const struct pen *pen, struct point center, struct point radii,
                        double start, double sweep)
{
    int pieces = (int)ceil(fabs(sweep) / QUARTER_TURN);
    for (int i = 0; i < pieces; i++) {
        double from = start + sweep * i / pieces, to = start + sweep * (i + 1) / pieces;
        double lead = 4.0 / 3 * tan((to - from) / 4);
        struct point points[] = {on_ellipse(center, radii, from, lead),
                                 on_ellipse(center, radii, to, -lead),
                                 on_ellipse(center, radii, to, 0)};
        pen->receive(pen->context, PATH_CURVE, points);
    }
}

/* Straight to the middle of the first leg, a parabola round each corner, straight to the end. */
static void trace_spline(const struct pen *pen, struct point corner, const struct offset *legs,
                         size_t count)
{
    step_to(pen, PATH_LINE, along(corner, legs[0], 0.5));
    for (size_t i = 0; i + 1 < count; i++) {
        corner = along(corner, legs[i], 1);
        struct point points[] = {along(corner, legs[i], -1.0 / 6),
                                 along(corner, legs[i + 1], 1.0 / 6),
                                 along(corner, legs[i + 1], 0.5)};
        pen->receive(pen->context, PATH_CURVE, points);
    }
    step_to(pen, PATH_LINE, along(corner, legs[count - 1], 1));
}

void drawing_trace(const struct drawing *drawing, path_receiver *receive, void *context)
{
    const struct pen pen = {receive, context};
    const struct offset *offsets = drawing->offsets;
    struct point point = {drawing->x, drawing->y};
    struct arc arc;
    step_to(&pen, PATH_MOVE, point);
    switch (drawing->shape) {
    case SHAPE_LINE:
    case SHAPE_POLYGON:
        for (size_t i = 0; i < drawing->count; i++) {
            point = along(point, offsets[i], 1);
            step_to(&pen, PATH_LINE, point);
        }
        break;
    case SHAPE_SPLINE:
        trace_spline(&pen, point, offsets, drawing->count);
        break;
    case SHAPE_ARC:
        if (drawing_arc(drawing, &arc))
            trace_sweep(&pen, arc.center, (struct point){arc.radius, arc.radius}, arc.start,
                        arc.sweep);
        else
            step_to(&pen, PATH_LINE, point);
        break;
    case SHAPE_ELLIPSE: {
        struct point radii = {offsets[0].x / 2.0, offsets[0].y / 2.0};
        trace_sweep(&pen, (struct point){point.x + radii.x, point.y}, radii, 2 * QUARTER_TURN,
                    4 * QUARTER_TURN);
        break;
    }
    }
    if (drawing->shape == SHAPE_POLYGON || drawing->shape == SHAPE_ELLIPSE)
        receive(context, PATH_CLOSE, NULL);
}
