#include "pen.h"

#include "base/limit.h"

#include <math.h>
#include <stdlib.h>

struct pen pen_for(struct output *output, int resolution, long long most_lines)
{
    enum { LEAST_DOTS_PER_INCH = 64 };
    struct pen pen = {.output = output, .dot = 4, .most_lines = most_lines};
    while (2 * pen.dot * LEAST_DOTS_PER_INCH <= resolution)
        pen.dot *= 2;
    return pen;
}

struct pixel pixel_of(struct point point)
{
    const double farthest = 1 << 30;
    return (struct pixel){(long long)fmax(-farthest, fmin(point.x, farthest)),
                          (long long)fmax(-farthest, fmin(point.y, farthest))};
}

void pen_move(struct pen *pen, struct pixel to)
{
    if (to.y != pen->at.y)
        output_format(pen->output, "\\v'%lldu'", to.y - pen->at.y);
    if (to.x != pen->at.x)
        output_format(pen->output, "\\h'%lldu'", to.x - pen->at.x);
    pen->at = to;
}

static void draw_line(struct pen *pen, struct pixel from, struct pixel to)
{
    if (++pen->lines > pen->most_lines)
        limit_stop(&pen->where, "the pictures have too many lines", "grn-lines", pen->most_lines);
    pen_move(pen, from);
    output_format(pen->output, "\\D'l %lldu %lldu'\\\n", to.x - from.x, to.y - from.y);
    pen->at = to;
}

/* A line, taken a unit at a time along its longer side. */
struct walk {
    struct pixel from, to;
    bool is_flat;
    long long length;
};

/* The other coordinate is a step behind, as in groff. */
static struct pixel after(const struct walk *walk, long long steps)
{
    long long behind = steps ? steps - 1 : 0;
    double x = (double)(walk->to.x - walk->from.x) * (double)(walk->is_flat ? steps : behind);
    double y = (double)(walk->to.y - walk->from.y) * (double)(walk->is_flat ? behind : steps);
    return (struct pixel){walk->from.x + llround(x / (double)walk->length),
                          walk->from.y + llround(y / (double)walk->length)};
}

static void draw_broken_line(struct pen *pen, struct pixel from, struct pixel to)
{
    bool is_flat = llabs(to.x - from.x) >= llabs(to.y - from.y);
    long long first = is_flat ? from.x : from.y, last = is_flat ? to.x : to.y, inked_from = -1;
    const struct walk walk = {from, to, is_flat, llabs(last - first)};
    for (long long steps = 0; steps < walk.length;) {
        unsigned long long place =
            (unsigned long long)(last < first ? first - steps : first + steps);
        bool is_inked = place / pen->dot & pen->pattern;
        if (is_inked && inked_from < 0)
            inked_from = steps;
        if (!is_inked && inked_from >= 0) {
            draw_line(pen, after(&walk, inked_from), after(&walk, steps - 1));
            inked_from = -1;
        }
        long long into_dot = (long long)(place % pen->dot);
        steps += last < first ? into_dot + 1 : pen->dot - into_dot;
    }
    if (inked_from >= 0)
        draw_line(pen, after(&walk, inked_from), to);
}

void pen_reach(void *context, struct point point)
{
    struct pen *pen = context;
    struct pixel to = pixel_of(point);
    if (pen->is_down)
        (pen->pattern ? draw_broken_line : draw_line)(pen, pen->from, to);
    pen->is_down = true;
    pen->from = to;
}
