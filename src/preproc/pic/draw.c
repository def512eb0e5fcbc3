#include "draw.h"

#include <string.h>

/* What it costs to write out one point, dash or dot. */
enum { WORK_PER_MARK = 200 };

struct canvas {
    struct pic *pic;
    struct shape **tail;
};

static struct shape *add_shape(struct canvas *canvas, enum shape_kind kind, struct style style)
{
    spend(canvas->pic, LIMIT_WORK, WORK_PER_MARK);
    struct shape *shape = allocate(canvas->pic, 1, sizeof *shape);
    shape->kind = kind;
    shape->style = style;
    *canvas->tail = shape;
    canvas->tail = &shape->next;
    return shape;
}

static struct shape *add_path(struct canvas *canvas, enum shape_kind kind, struct style style,
                              const struct point *points, size_t count)
{
    struct shape *shape = add_shape(canvas, kind, style);
    struct point *copy = allocate(canvas->pic, count, sizeof *copy);
    shape->points = memcpy(copy, points, count * sizeof *copy);
    shape->count = count;
    return shape;
}

static void draw_solid_line(struct canvas *canvas, const struct object *object, struct point from,
                            struct point to)
{
    struct style style = {.thickness = object->style.thickness,
                          .line_colour = object->style.line_colour};
    add_path(canvas, SHAPE_LINE, style, (struct point[]){from, to}, 2);
}

/* An open head is set back from the end of its path, because its strokes reach beyond theirs. */
static double head_setback(const struct object *object)
{
    return object->has_solid_heads ? 0 : fabs(object->style.thickness) / POINTS_PER_INCH / 4;
}

/* Draw a head that points at `tip` from the direction of `behind`. */
static void draw_head(struct canvas *canvas, const struct object *object, struct point tip,
                      struct point behind)
{
    static const double outline_thickness = 0.1;
    double distance = point_distance(tip, behind);
    if (distance == 0)
        return;
    struct point back = point_times(point_subtract(behind, tip), 1 / distance);
    struct point base = point_add(tip, point_times(back, object->head_length));
    struct point across = point_times((struct point){-back.y, back.x}, object->head_width / 2);
    struct point corners[] = {tip, point_add(base, across), point_subtract(base, across)};
    if (object->has_solid_heads) {
        struct style style = {.thickness = outline_thickness,
                              .is_filled = true,
                              .darkness = 1,
                              .fill_colour = object->style.line_colour,
                              .line_colour = object->style.line_colour};
        add_path(canvas, SHAPE_POLYGON, style, corners, COUNT_OF(corners));
    } else {
        draw_solid_line(canvas, object, corners[2], tip);
        draw_solid_line(canvas, object, corners[1], tip);
    }
}

/* Draw a head at one end of a line or spline, and return where the shaft should stop. */
static struct point draw_path_head(struct canvas *canvas, const struct object *path,
                                   struct point end, struct point behind)
{
    struct point tip = point_towards(end, behind, head_setback(path));
    draw_head(canvas, path, tip, point_add(tip, point_subtract(behind, end)));
    if (!path->has_solid_heads)
        return tip;
    double overlap = path->kind == OBJECT_SPLINE ? 0.1 : 1;
    return point_towards(end, behind, path->head_length * overlap);
}

static struct style unfilled(struct style style)
{
    style.is_filled = false;
    style.fill_colour = NULL;
    return style;
}

static void draw_path(struct canvas *canvas, const struct object *path)
{
    struct point *points = path->points, *last = points + path->point_count - 1;
    struct point start = *points, end = *last;
    if (((path->heads & HEAD_AT_START) && point_distance(points[0], points[1]) == 0) ||
        ((path->heads & HEAD_AT_END) && point_distance(last[0], last[-1]) == 0)) {
        spend(canvas->pic, LIMIT_MESSAGES, 1);
        report_warning(&path->location, "an arrow with no length has no direction to point in");
        if (path->point_count == 2)
            return;
    }
    if (path->heads & HEAD_AT_START)
        start = draw_path_head(canvas, path, points[0], points[1]);
    if (path->heads & HEAD_AT_END)
        end = draw_path_head(canvas, path, last[0], last[-1]);
    struct point *shaft = allocate(canvas->pic, path->point_count, sizeof *shaft);
    memcpy(shaft, points, path->point_count * sizeof *shaft);
    shaft[0] = start;
    shaft[path->point_count - 1] = end;
    struct shape *shape = add_shape(canvas, path->kind == OBJECT_SPLINE ? SHAPE_SPLINE : SHAPE_LINE,
                                    unfilled(path->style));
    shape->points = shaft;
    shape->count = path->point_count;
}

/* Draw a head on the chord of the arc's last stretch, and return where that stretch begins. */
static struct point draw_arc_head(struct canvas *canvas, const struct object *arc, bool at_end)
{
    struct point end = arc->points[at_end];
    if (arc->radius == 0)
        return end;
    double radius = point_distance(arc->centre, end), angle = point_bearing(arc->centre, end);
    double turn = (arc->is_clockwise == at_end ? 1 : -1) / arc->radius; /* per unit of length */
    struct point behind = point_on_circle(arc->centre, radius, angle + turn * arc->head_length);
    struct point tip = point_on_circle(arc->centre, radius, angle + turn * head_setback(arc));
    draw_head(canvas, arc, tip, behind);
    if (!arc->has_solid_heads)
        draw_solid_line(canvas, arc, tip, behind);
    return behind;
}

static void draw_arc(struct canvas *canvas, const struct object *arc)
{
    struct point ends[2];
    ends[arc->is_clockwise] =
        arc->heads & HEAD_AT_START ? draw_arc_head(canvas, arc, false) : arc->points[0];
    ends[!arc->is_clockwise] =
        arc->heads & HEAD_AT_END ? draw_arc_head(canvas, arc, true) : arc->points[1];
    add_path(canvas, SHAPE_ARC, unfilled(arc->style), ends, 2)->centre = arc->centre;
}

static void draw_round(struct canvas *canvas, const struct object *object, enum shape_kind kind)
{
    struct shape *shape = add_shape(canvas, kind, object->style);
    shape->centre = object->centre;
    shape->size = object->size;
    shape->radius = object->radius;
    if (kind == SHAPE_ROUNDED_BOX)
        shape->size = (struct point){fabs(object->size.x), fabs(object->size.y)};
}

static void draw_box(struct canvas *canvas, const struct object *box)
{
    struct point half = point_times(box->size, 0.5), slant = box->slant;
    struct point corners[] = {
        point_offset(box->centre, half.x, slant.y - half.y),
        point_offset(box->centre, half.x + slant.x, half.y + slant.y),
        point_offset(box->centre, slant.x - half.x, half.y),
        point_offset(box->centre, -half.x, -half.y),
    };
    add_path(canvas, SHAPE_POLYGON, box->style, corners, COUNT_OF(corners));
}

/* Count the dashes or dots before any is written: a tiny spacing asks for any number. */
static void charge_for_outline(struct pic *pic, const struct object *object)
{
    const struct style *style = &object->style;
    if (style->stroke != STROKE_DASHED && style->stroke != STROKE_DOTTED)
        return;
    double length = 2 * (fabs(object->size.x) + fabs(object->size.y) + fabs(object->slant.x) +
                         fabs(object->slant.y));
    if (object->kind == OBJECT_ARC)
        length = object->radius *
                 angle_swept(point_bearing(object->centre, object->points[object->is_clockwise]),
                             point_bearing(object->centre, object->points[!object->is_clockwise]));
    for (size_t i = 1; i < object->point_count; i++)
        length += 2 * point_distance(object->points[i - 1], object->points[i]);
    double cost = object->kind == OBJECT_ELLIPSE ? 10 * WORK_PER_MARK : WORK_PER_MARK;
    spend(pic, LIMIT_WORK, cost * length / style->spacing);
}

static void draw_outline(struct canvas *canvas, const struct object *object)
{
    bool is_visible = object->style.stroke != STROKE_NONE;
    if (!is_visible && !object->style.is_filled && !object->style.fill_colour)
        return;
    charge_for_outline(canvas->pic, object);
    switch (object->kind) {
    case OBJECT_BOX:
        if (object->radius > 0)
            draw_round(canvas, object, SHAPE_ROUNDED_BOX);
        else
            draw_box(canvas, object);
        break;
    case OBJECT_CIRCLE:
        draw_round(canvas, object, SHAPE_CIRCLE);
        break;
    case OBJECT_ELLIPSE:
        draw_round(canvas, object, SHAPE_ELLIPSE);
        break;
    case OBJECT_POLYGON:
        add_path(canvas, SHAPE_POLYGON, object->style, object->points, object->point_count);
        break;
    case OBJECT_ARC:
        if (is_visible)
            draw_arc(canvas, object);
        break;
    case OBJECT_LINE:
    case OBJECT_SPLINE:
        if (is_visible)
            draw_path(canvas, object);
        break;
    default:
        break;
    }
}

static void draw_text(struct canvas *canvas, const struct object *object)
{
    struct shape *shape =
        add_shape(canvas, object->kind == OBJECT_COMMAND ? SHAPE_COMMAND : SHAPE_TEXT,
                  (struct style){.line_colour = object->style.line_colour});
    shape->centre = object_corner(object, CORNER_CENTRE, 0);
    shape->lines = object->lines;
    shape->count = object->line_count;
    if (object->is_aligned)
        shape->angle = point_bearing(object_corner(object, CORNER_START, 0),
                                     object_corner(object, CORNER_END, 0));
}

static void draw_object(struct canvas *canvas, struct object *object)
{
    canvas->pic->location = object->location;
    for (size_t i = 0; i < object->child_count; i++)
        draw_object(canvas, object->children[i]);
    if (object->style.stroke != STROKE_NONE && object->style.spacing <= 0)
        object->style.stroke = STROKE_SOLID;
    draw_outline(canvas, object);
    if (object->line_count)
        draw_text(canvas, object);
}

void draw_objects(struct pic *pic, struct picture *picture)
{
    struct canvas canvas = {pic, &picture->shapes};
    for (size_t i = 0; i < pic->object_count; i++) {
        object_include(pic->objects[i], &picture->extent);
        draw_object(&canvas, pic->objects[i]);
    }
}
