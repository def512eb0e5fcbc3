#include "curves.h"

#include "base/memory.h"

#include <math.h>
#include <stdlib.h>

enum { PIECES = 64 }; /* of each stretch of a curve */

/* Minsky's circle: each small turn is a pair of shears, so the radius does not creep. */
void trace_arc(const struct tracer *tracer, struct point center, struct point start, int degrees,
               double inch)
{
    struct point spoke = {start.x - center.x, start.y - center.y};
    double per_radian = PIECES * (1 + hypot(spoke.x, spoke.y) / inch);
    long per_line = per_radian < 4 * PIECES ? 8 : 16;
    double turns = degrees > 0 && degrees < 360 ? degrees / 360.0 : 1;
    tracer->reach(tracer->context, start);
    for (long left = (long)(per_radian * turns * 2 * M_PI); left-- > 0;) {
        spoke.x += spoke.y / per_radian;
        spoke.y -= spoke.x / per_radian;
        if (left % per_line == 0)
            tracer->reach(tracer->context, (struct point){center.x + trunc(spoke.x + 0.5),
                                                          center.y + trunc(spoke.y + 0.5)});
    }
}

static struct point between(struct point from, struct point to, double part)
{
    return (struct point){from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part};
}

/* A cubic spline, whose parameter grows by the length of each chord. */
struct knot {
    struct point at;
    double chord;       /* to the next knot */
    struct point slope; /* of that chord */
    struct point bend;  /* the second derivative */
};

static void relax_bend(struct knot *knot, const struct knot *before, const struct knot *after,
                       double pull_of_before)
{
    double whole = 2 * (before->chord + knot->chord);
    struct point pull = {pull_of_before * before->bend.x + knot->chord * after->bend.x,
                         pull_of_before * before->bend.y + knot->chord * after->bend.y};
    knot->bend = (struct point){(6 * (knot->slope.x - before->slope.x) - pull.x) / whole,
                                (6 * (knot->slope.y - before->slope.y) - pull.y) / whole};
}

/* Each round about halves the error. The ends of an open curve do not bend. A neighbour pulls by
 * the chord that leads to it, but groff's closed curves have a slight corner at the last knot
 * before the join, where both pull by the same. */
static void find_bends(struct knot *knots, size_t last)
{
    enum { ROUNDS = 50 };
    bool is_closed = knots[0].at.x == knots[last].at.x && knots[0].at.y == knots[last].at.y;
    for (int round = 0; round < ROUNDS; round++) {
        for (size_t i = 1; i < last; i++)
            relax_bend(&knots[i], &knots[i - 1], &knots[i + 1],
                       knots[is_closed && i + 1 == last ? i : i - 1].chord);
        if (is_closed)
            relax_bend(&knots[0], &knots[last - 1], &knots[1], knots[last - 1].chord);
        knots[last].bend = knots[0].bend;
    }
}

static struct point point_of_stretch(const struct knot *from, const struct knot *to, double part)
{
    double run = from->chord * part, sag = from->chord * (1 - part) / 6;
    struct point heading = {
        from->slope.x - sag * ((2 - part) * from->bend.x + (1 + part) * to->bend.x),
        from->slope.y - sag * ((2 - part) * from->bend.y + (1 + part) * to->bend.y)};
    return (struct point){from->at.x + trunc(run * heading.x), from->at.y + trunc(run * heading.y)};
}

void trace_through(const struct tracer *tracer, const struct point *points, size_t count)
{
    struct knot *knots = memory_zeroed(count, sizeof *knots);
    size_t last = 0;
    knots[0].at = points[0];
    for (size_t i = 1; i < count; i++) {
        struct point step = {points[i].x - knots[last].at.x, points[i].y - knots[last].at.y};
        double chord = hypot(step.x, step.y);
        if (chord == 0)
            continue;
        knots[last].chord = chord;
        knots[last].slope = (struct point){step.x / chord, step.y / chord};
        knots[++last].at = points[i];
    }
    if (last)
        find_bends(knots, last);
    for (size_t i = 0; i < last; i++)
        for (int piece = 0; piece <= PIECES; piece++)
            tracer->reach(tracer->context,
                          point_of_stretch(&knots[i], &knots[i + 1], (double)piece / PIECES));
    free(knots);
}

/* Parabolas that join at the middles of the chords. */
void trace_b_spline(const struct tracer *tracer, const struct point *points, size_t count)
{
    tracer->reach(tracer->context, points[0]);
    for (size_t i = 1; i + 1 < count; i++) {
        const struct point guides[] = {between(points[i - 1], points[i], 0.5), points[i],
                                       between(points[i], points[i + 1], 0.5)};
        trace_bezier(tracer, guides, COUNT_OF(guides));
    }
    tracer->reach(tracer->context, points[count - 1]);
}

/* Each point in turn is drawn into a running mean, by its share of the weights so far. */
static struct point point_of_bezier(const struct point *points, size_t count, double part)
{
    struct point mean = points[0];
    double share = 1;
    for (size_t i = 1; i < count; i++) {
        share *= part * (double)(count - i);
        share /= (double)i * (1 - part) + share;
        mean = between(mean, points[i], share);
    }
    return mean;
}

void trace_bezier(const struct tracer *tracer, const struct point *points, size_t count)
{
    for (int piece = 0; piece < PIECES; piece++)
        tracer->reach(tracer->context, point_of_bezier(points, count, (double)piece / PIECES));
    tracer->reach(tracer->context, points[count - 1]);
}
