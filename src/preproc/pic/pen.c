#include "pen.h"

static long nearest(double number)
{
    return (long)(number + 0.5);
}

/* A straight or circular stretch of an outline. */
struct stretch {
    double length;
    struct point from, to; /* if straight */
    bool is_curved;
    struct point centre;
    double radius, angle; /* at the start */
};

static struct stretch straight(struct point from, struct point to)
{
    return (struct stretch){.length = point_distance(from, to), .from = from, .to = to};
}

static struct stretch curved(struct point centre, double radius, double angle, double sweep)
{
    return (struct stretch){.length = radius * sweep,
                            .is_curved = true,
                            .centre = centre,
                            .radius = radius,
                            .angle = angle};
}

static struct point point_along(const struct stretch *stretch, double distance)
{
    if (!stretch->is_curved)
        return point_towards(stretch->from, stretch->to, distance);
    double turn = stretch->radius == 0 ? 0 : distance / stretch->radius;
    return point_on_circle(stretch->centre, stretch->radius, stretch->angle + turn);
}

static void draw_part(struct pen *pen, const struct stretch *stretch, double from, double to)
{
    if (stretch->is_curved)
        pen->arc(pen, point_along(stretch, from), stretch->centre, point_along(stretch, to));
    else
        pen->line(pen, point_along(stretch, from), point_along(stretch, to));
}

/* The pattern starts and ends with a dash or dot. */
static void trace_open(struct pen *pen, struct stretch stretch, const struct style *style)
{
    double dash = style->spacing;
    if (style->stroke == STROKE_DOTTED) {
        long gaps = nearest(stretch.length / style->spacing);
        for (long i = 0; i <= gaps; i++)
            pen->dot(pen, point_along(&stretch, i ? stretch.length / (double)gaps * (double)i : 0));
    } else if (stretch.length <= 2 * dash) {
        draw_part(pen, &stretch, 0, stretch.length);
    } else {
        long gaps = nearest((stretch.length - dash) / (2 * dash));
        double period = (stretch.length - dash) / (double)gaps;
        for (long i = 0; i <= gaps; i++)
            draw_part(pen, &stretch, period * (double)i, period * (double)i + dash);
    }
}

static void trace_line(struct pen *pen, struct point from, struct point to,
                       const struct style *style)
{
    if (style->stroke == STROKE_SOLID)
        pen->line(pen, from, to);
    else
        trace_open(pen, straight(from, to), style);
}

/* The centre given for an arc may not be equally far from both ends. Slide it along the radius
 * to `start` until it is; failing that, take the middle of the chord. */
static struct point true_centre(struct point start, struct point centre, struct point end)
{
    struct point chord = point_subtract(end, start), radius = point_subtract(centre, start);
    double along = chord.x * radius.x + chord.y * radius.y;
    double square = chord.x * chord.x + chord.y * chord.y;
    if (fabs(along) <= square * 1e-9)
        return point_between(start, end, 0.5);
    return point_add(start, point_times(radius, square / (2 * along)));
}

static void trace_arc(struct pen *pen, const struct shape *arc)
{
    if (arc->style.stroke == STROKE_SOLID) {
        pen->arc(pen, arc->points[0], arc->centre, arc->points[1]);
        return;
    }
    struct point centre = true_centre(arc->points[0], arc->centre, arc->points[1]);
    double from = point_bearing(centre, arc->points[0]);
    double sweep = angle_swept(from, point_bearing(centre, arc->points[1]));
    trace_open(pen, curved(centre, point_distance(centre, arc->points[0]), from, sweep),
               &arc->style);
}

/* The pattern is the same in each quarter, while there is room for that. */
static void trace_circle(struct pen *pen, const struct shape *circle)
{
    double radius = fabs(circle->radius), spacing = circle->style.spacing;
    struct stretch rim = curved(circle->centre, radius, 0, 2 * M_PI);
    double quarter = rim.length / 4;
    if (circle->style.stroke == STROKE_DOTTED) {
        long count = spacing >= quarter ? 2 : 4 * (long)(quarter / spacing);
        for (long i = 0; i < count; i++)
            pen->dot(pen, point_along(&rim, rim.length / (double)count * (double)i));
        return;
    }
    if (spacing >= 2 * quarter) {
        pen->oval(pen, circle);
        return;
    }
    long count = spacing >= quarter ? 2 : 4 * (long)ceil(quarter / (2 * spacing));
    for (long i = 0; i < count; i++) {
        double middle = rim.length / (double)count * (double)i;
        draw_part(pen, &rim, middle - spacing / 2, middle + spacing / 2);
    }
}

/* The centres of a rounded box's corners, anticlockwise from the lower right. */
static void corner_centres(const struct shape *box, struct point centres[4])
{
    double x = box->size.x / 2 - box->radius, y = box->size.y / 2 - box->radius;
    centres[0] = point_offset(box->centre, x, -y);
    centres[1] = point_offset(box->centre, x, y);
    centres[2] = point_offset(box->centre, -x, y);
    centres[3] = point_offset(box->centre, -x, -y);
}

/* One side runs from the middle of a corner to the middle of the next, in three stretches. A dash
 * or dot is centred on each corner. */
static void trace_side(struct pen *pen, const struct stretch parts[3], const struct style *style)
{
    double length = parts[0].length + parts[1].length + parts[2].length;
    bool is_dotted = style->stroke == STROKE_DOTTED;
    double reach = is_dotted ? 0 : style->spacing / 2;
    long gaps = nearest(length / (is_dotted ? style->spacing : 2 * style->spacing));
    if (gaps == 0)
        gaps = 1;
    for (long i = 0; i < gaps + !is_dotted; i++) {
        double middle = length / (double)gaps * (double)i;
        for (int part = 0; part < 3; middle -= parts[part++].length) {
            double from = fmax(middle - reach, 0), to = fmin(middle + reach, parts[part].length);
            if (is_dotted && middle >= 0 && middle <= parts[part].length && parts[part].length > 0)
                pen->dot(pen, point_along(&parts[part], middle));
            else if (from < to)
                draw_part(pen, &parts[part], from, to);
        }
    }
}

static void trace_rounded_box(struct pen *pen, const struct shape *box)
{
    struct point centres[4];
    corner_centres(box, centres);
    double radius = box->radius;
    struct point starts[4], ends[4]; /* of the straight part of each side, from the right one */
    for (int side = 0; side < 4; side++) {
        starts[side] = point_on_circle(centres[side], radius, side * M_PI_2);
        ends[side] = point_on_circle(centres[(side + 1) % 4], radius, side * M_PI_2);
    }
    if (box->style.stroke == STROKE_SOLID) {
        for (int corner = 3; corner >= 0; corner--)
            pen->arc(pen, ends[(corner + 3) % 4], centres[corner], starts[corner]);
        for (int side = 2; side > -2; side--)
            pen->line(pen, ends[(side + 4) % 4], starts[(side + 4) % 4]);
        return;
    }
    for (int side = 0; side < 4; side++) {
        struct stretch parts[] = {
            curved(centres[side], radius, side * M_PI_2 - M_PI_4, M_PI_4),
            straight(starts[side], ends[side]),
            curved(centres[(side + 1) % 4], radius, side * M_PI_2, M_PI_4),
        };
        trace_side(pen, parts, &box->style);
    }
}

void pen_cover_rounded_box(struct pen *pen, const struct shape *box,
                           void (*fill)(struct pen *pen, const struct shape *part))
{
    struct point centres[4];
    corner_centres(box, centres);
    struct shape part = {.kind = SHAPE_CIRCLE,
                         .style = box->style,
                         .radius = box->radius,
                         .size = {2 * box->radius, 2 * box->radius}};
    for (int corner = 1; corner <= 4; corner++) {
        part.centre = centres[corner % 4];
        fill(pen, &part);
    }
    for (int is_upright = 0; is_upright < 2; is_upright++) {
        double x = is_upright ? 0 : box->radius, y = box->radius - x;
        struct point corners[] = {point_offset(centres[1], x, y), point_offset(centres[2], -x, y),
                                  point_offset(centres[3], -x, -y),
                                  point_offset(centres[0], x, -y)};
        part = (struct shape){SHAPE_POLYGON, box->style, .points = corners, .count = 4};
        fill(pen, &part);
    }
}

void pen_trace(struct pen *pen, const struct shape *shape)
{
    const struct point *points = shape->points;
    if (shape->kind == SHAPE_LINE || shape->kind == SHAPE_POLYGON) {
        if (shape->kind == SHAPE_POLYGON)
            trace_line(pen, points[shape->count - 1], points[0], &shape->style);
        for (size_t i = 1; i < shape->count; i++)
            trace_line(pen, points[i - 1], points[i], &shape->style);
    } else if (shape->kind == SHAPE_ARC) {
        trace_arc(pen, shape);
    } else if (shape->kind == SHAPE_ROUNDED_BOX) {
        trace_rounded_box(pen, shape);
    } else if (shape->style.stroke == STROKE_SOLID) {
        pen->oval(pen, shape);
    } else if (shape->kind == SHAPE_CIRCLE) {
        trace_circle(pen, shape);
    } else {
        pen_trace_ellipse(pen, shape);
    }
}
