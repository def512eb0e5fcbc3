/* Dashed and dotted ellipses. A point of the rim is named by its angle on the circle that the
 * ellipse is a stretched copy of. */
#include "pen.h"

enum { STEPS = 1024 };

struct rim {
    struct point centre;
    double a, b;
    double lengths[STEPS + 1]; /* from angle 0 to each step */
};

static struct point rim_point(const struct rim *rim, double angle)
{
    return point_offset(rim->centre, rim->a * cos(angle), rim->b * sin(angle));
}

static void measure(struct rim *rim)
{
    double step = 2 * M_PI / STEPS;
    rim->lengths[0] = 0;
    for (int i = 0; i < STEPS; i++) {
        double middle = (i + 0.5) * step;
        rim->lengths[i + 1] =
            rim->lengths[i] + step * hypot(rim->a * sin(middle), rim->b * cos(middle));
    }
}

static double angle_at(const struct rim *rim, double distance)
{
    double turns = floor(distance / rim->lengths[STEPS]);
    distance -= turns * rim->lengths[STEPS];
    int low = 0;
    for (int span = STEPS / 2; span; span /= 2)
        if (rim->lengths[low + span] <= distance)
            low += span;
    double part = (distance - rim->lengths[low]) / (rim->lengths[low + 1] - rim->lengths[low]);
    return 2 * M_PI * (turns + (low + part) / STEPS);
}

static struct point centre_of_curvature(const struct rim *rim, double angle)
{
    double focus = rim->a * rim->a - rim->b * rim->b;
    return point_offset(rim->centre, focus / rim->a * pow(cos(angle), 3),
                        -focus / rim->b * pow(sin(angle), 3));
}

/* Follow the rim with circular arcs, each short enough to pass for part of it. */
static void follow(struct pen *pen, const struct rim *rim, double from, double to)
{
    static const double longest_turn = 0.2;
    int count = (int)ceil((to - from) / longest_turn);
    for (int i = 0; i < count; i++) {
        double step = (to - from) / count, start = from + step * i;
        pen->arc(pen, rim_point(rim, start), centre_of_curvature(rim, start + step / 2),
                 rim_point(rim, start + step));
    }
}

void pen_trace_ellipse(struct pen *pen, const struct shape *ellipse)
{
    struct rim rim = {ellipse->centre, fabs(ellipse->size.x) / 2, fabs(ellipse->size.y) / 2, {0}};
    measure(&rim);
    double length = rim.lengths[STEPS], spacing = ellipse->style.spacing;
    bool is_dotted = ellipse->style.stroke == STROKE_DOTTED;
    if (rim.a == 0 || rim.b == 0 || (!is_dotted && spacing >= length / 4)) {
        pen->oval(pen, ellipse);
        return;
    }
    long count = 4 * (long)fmax(1, length / (is_dotted ? spacing : 2 * spacing) / 4 + 0.5);
    for (long i = 1; i <= count; i++) {
        double middle = length / (double)count * (double)i;
        if (is_dotted)
            pen->dot(pen, rim_point(&rim, angle_at(&rim, middle)));
        else
            follow(pen, &rim, angle_at(&rim, middle - spacing / 2),
                   angle_at(&rim, middle + spacing / 2));
    }
}
