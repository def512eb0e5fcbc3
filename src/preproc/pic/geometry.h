/* Points and rectangles in the picture's own units, with y growing upwards. */
#ifndef CROFF_PIC_GEOMETRY_H
#define CROFF_PIC_GEOMETRY_H

#include <math.h>
#include <stdbool.h>

#define POINTS_PER_INCH 72.0

struct point {
    double x, y;
};

static inline struct point point_add(struct point a, struct point b)
{
    return (struct point){a.x + b.x, a.y + b.y};
}

static inline struct point point_subtract(struct point a, struct point b)
{
    return (struct point){a.x - b.x, a.y - b.y};
}

static inline struct point point_times(struct point a, double factor)
{
    return (struct point){a.x * factor, a.y * factor};
}

static inline struct point point_offset(struct point a, double x, double y)
{
    return (struct point){a.x + x, a.y + y};
}

static inline struct point point_between(struct point a, struct point b, double fraction)
{
    return point_add(point_times(a, 1 - fraction), point_times(b, fraction));
}

static inline struct point point_on_circle(struct point centre, double radius, double angle)
{
    return point_offset(centre, radius * cos(angle), radius * sin(angle));
}

static inline double point_distance(struct point a, struct point b)
{
    return hypot(b.x - a.x, b.y - a.y);
}

/* The angle of the line from `a` to `b`. */
static inline double point_bearing(struct point a, struct point b)
{
    return atan2(b.y - a.y, b.x - a.x);
}

/* `distance` along the line from `a` to `b`; `a` itself if the two coincide. */
static inline struct point point_towards(struct point a, struct point b, double distance)
{
    double length = point_distance(a, b);
    return length == 0
               ? a
               : point_offset(a, (b.x - a.x) / length * distance, (b.y - a.y) / length * distance);
}

/* The angle turned in going anticlockwise from one bearing to another. */
static inline double angle_swept(double from, double to)
{
    return to < from ? to - from + 2 * M_PI : to - from;
}

/* A zeroed struct holds nothing. */
struct extent {
    struct point low, high;
    bool is_set;
};

static inline void extent_include(struct extent *extent, struct point point)
{
    if (!extent->is_set)
        *extent = (struct extent){point, point, true};
    extent->low = (struct point){fmin(extent->low.x, point.x), fmin(extent->low.y, point.y)};
    extent->high = (struct point){fmax(extent->high.x, point.x), fmax(extent->high.y, point.y)};
}

#endif
