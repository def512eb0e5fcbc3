#include "layout.h"

#include "scope.h"

static struct point direction_vector(enum direction direction)
{
    return corner_vector((enum corner)direction);
}

static double dimension(const struct description *description, enum dimension which,
                        double otherwise)
{
    return description->has_dimension[which] ? description->dimensions[which] : otherwise;
}

static void move_object(struct pic *pic, struct object *object, struct point offset)
{
    enum { WORK_PER_MOVE = 8 };
    spend(pic, LIMIT_WORK, WORK_PER_MOVE * (double)object_move(object, offset));
}

/* Move the object so that the point named by `with`, or else its origin, is at `at`. */
static void attach(struct pic *pic, const struct description *description)
{
    struct place place = {.object = description->object};
    struct point anchor = place_point(place);
    if (description->has_with) {
        anchor.x = place_point(follow_route(pic, place, &description->with[0])).x;
        anchor.y = place_point(follow_route(pic, place, &description->with[1])).y;
        anchor = point_add(anchor, description->with_offset);
    }
    move_object(pic, description->object, point_subtract(description->at, anchor));
}

static struct point default_size(const struct pic *pic, const struct description *description)
{
    const struct object *object = description->object;
    if (description->is_same && pic->remembered[object->kind].is_set && object->kind != OBJECT_TEXT)
        return pic->remembered[object->kind].size;
    switch (object->kind) {
    case OBJECT_BOX:
        return (struct point){setting(pic, SETTING_BOXWID), setting(pic, SETTING_BOXHT)};
    case OBJECT_CIRCLE:
        return point_times((struct point){2, 2}, setting(pic, SETTING_CIRCLERAD));
    case OBJECT_ELLIPSE:
        return (struct point){setting(pic, SETTING_ELLIPSEWID), setting(pic, SETTING_ELLIPSEHT)};
    default:
        return (struct point){setting(pic, SETTING_TEXTWID),
                              setting(pic, SETTING_TEXTHT) * (double)object->line_count};
    }
}

static void size_closed_object(struct pic *pic, const struct description *description)
{
    struct object *object = description->object;
    struct point size = default_size(pic, description);
    if (object->kind == OBJECT_CIRCLE) {
        object->radius = dimension(description, DIMENSION_RADIUS, size.x / 2);
        size = point_times((struct point){2, 2}, object->radius);
    } else {
        size.x = dimension(description, DIMENSION_WIDTH, size.x);
        size.y = dimension(description, DIMENSION_HEIGHT, size.y);
    }
    object->size = size;
    pic->remembered[object->kind] = (struct remembered){true, size};
    if (object->kind != OBJECT_BOX)
        return;
    double radius = fabs(dimension(description, DIMENSION_RADIUS, setting(pic, SETTING_BOXRAD)));
    object->radius = fmin(radius, fmin(fabs(size.x), fabs(size.y)) / 2);
    object->slant.x = dimension(description, DIMENSION_X_SLANT, 0);
    object->slant.y = dimension(description, DIMENSION_Y_SLANT, 0);
}

static void place_closed_object(struct pic *pic, const struct description *description)
{
    struct object *object = description->object;
    enum corner exit = (enum corner)pic->cursor.direction, entry = (exit + 2) % 4;
    if (description->has_at)
        attach(pic, description);
    else
        move_object(pic, object, point_subtract(pic->cursor.here, object_corner(object, entry, 0)));
    pic->cursor.here = object_corner(object, exit, 0);
}

static void size_block(struct pic *pic, const struct description *description)
{
    struct object *block = description->object;
    struct extent extent = {0};
    for (size_t i = 0; i < block->child_count; i++)
        object_include(block->children[i], &extent);
    block->centre = point_between(extent.low, extent.high, 0.5);
    move_object(pic, block, point_times(block->centre, -1));
    block->size.x = dimension(description, DIMENSION_WIDTH, extent.high.x - extent.low.x);
    block->size.y = dimension(description, DIMENSION_HEIGHT, extent.high.y - extent.low.y);
}

double layout_default_length(const struct pic *pic, const struct description *description)
{
    bool is_level = direction_vector(description->direction).y == 0;
    if (description->object->kind == OBJECT_MOVE)
        return setting(pic, is_level ? SETTING_MOVEWID : SETTING_MOVEHT);
    return setting(pic, is_level ? SETTING_LINEWID : SETTING_LINEHT);
}

void layout_end_segment(struct pic *pic, struct description *description)
{
    if (!description->has_segment)
        description->segment.end = point_times(direction_vector(description->direction),
                                               layout_default_length(pic, description));
    description->segments = extend(pic, description->segments, description->segment_count,
                                   sizeof *description->segments);
    description->segments[description->segment_count++] = description->segment;
    description->segment = (struct segment){0};
    description->has_segment = false;
}

static void chop(struct object *path, const struct description *description)
{
    struct point *first = path->points, *last = first + path->point_count - 1;
    struct point start = point_towards(first[0], first[1], description->start_chop);
    *last = point_towards(last[0], last[-1], description->end_chop);
    *first = start;
}

static void place_path(struct pic *pic, struct description *description)
{
    struct object *path = description->object;
    struct remembered *remembered = &pic->remembered[path->kind];
    if (description->is_same && remembered->is_set && !description->has_segment &&
        path->kind != OBJECT_SPLINE) {
        description->segment.end = remembered->size;
        description->has_segment = true;
    }
    layout_end_segment(pic, description);

    path->point_count = description->segment_count + 1;
    struct point *points = path->points = allocate(pic, path->point_count, sizeof *points);
    bool is_attached = description->has_with && description->has_at && path->kind != OBJECT_MOVE;
    points[0] = is_attached ? pic->cursor.here : description->path_start;
    for (size_t i = 0; i < description->segment_count; i++) {
        const struct segment *segment = &description->segments[i];
        points[i + 1] = segment->is_absolute ? segment->end : point_add(points[i], segment->end);
    }
    if (is_attached)
        attach(pic, description);
    if (description->chops_by_default)
        description->start_chop = description->end_chop = setting(pic, SETTING_CIRCLERAD);
    if (description->is_chopped && path->kind != OBJECT_MOVE)
        chop(path, description);
    struct point end = points[path->point_count - 1];
    *remembered = (struct remembered){true, point_subtract(end, points[0])};
    pic->cursor = (struct cursor){end, description->direction};
}

/* The centre of the shorter arc of this radius, or of a semicircle if that cannot reach. */
static struct point arc_centre(struct point start, struct point end, double radius, bool clockwise)
{
    double half_chord = point_distance(start, end) / 2;
    if (radius <= 0)
        radius = 0.25;
    radius = fmax(radius, half_chord);
    double angle = acos(half_chord / radius);
    return point_on_circle(start, radius, point_bearing(start, end) + (clockwise ? -angle : angle));
}

static void place_arc(struct pic *pic, const struct description *description)
{
    struct object *arc = description->object;
    double radius = dimension(description, DIMENSION_RADIUS, setting(pic, SETTING_ARCRAD));
    struct point start = description->from, end = description->to;
    enum direction direction = description->direction;
    if (!description->has_to) {
        struct point forwards = direction_vector(direction);
        direction = (direction + (arc->is_clockwise ? 3 : 1)) % 4;
        end =
            point_add(start, point_times(point_add(forwards, direction_vector(direction)), radius));
    }
    arc->centre =
        description->has_at ? description->at : arc_centre(start, end, radius, arc->is_clockwise);
    arc->radius = point_distance(arc->centre, start);
    arc->point_count = 2;
    arc->points = allocate(pic, arc->point_count, sizeof *arc->points);
    arc->points[0] = start;
    arc->points[1] = end;
    pic->cursor = (struct cursor){end, direction};
}

static void size_heads(struct pic *pic, const struct description *description)
{
    struct object *object = description->object;
    object->head_length = dimension(description, DIMENSION_HEIGHT, setting(pic, SETTING_ARROWHT));
    object->head_width = dimension(description, DIMENSION_WIDTH, setting(pic, SETTING_ARROWWID));
    object->has_solid_heads = pic->allows_solid_heads && setting(pic, SETTING_ARROWHEAD) != 0;
}

void layout_add(struct pic *pic, struct object *object)
{
    ARRAY_RESERVE(pic->objects, pic->object_capacity, pic->object_count + 1);
    pic->objects[pic->object_count++] = object;
}

void layout_object(struct pic *pic, struct description *description)
{
    struct object *object = description->object;
    if (object->kind == OBJECT_ARROW) {
        object->kind = OBJECT_LINE;
        if (!object->heads)
            object->heads = HEAD_AT_END;
    }
    object->style.thickness =
        dimension(description, DIMENSION_THICKNESS, setting(pic, SETTING_LINETHICK));
    switch (object->kind) {
    case OBJECT_BLOCK:
        size_block(pic, description);
        place_closed_object(pic, description);
        break;
    case OBJECT_ARC:
        size_heads(pic, description);
        place_arc(pic, description);
        break;
    case OBJECT_LINE:
    case OBJECT_SPLINE:
    case OBJECT_POLYGON:
    case OBJECT_MOVE:
        size_heads(pic, description);
        place_path(pic, description);
        break;
    default:
        size_closed_object(pic, description);
        place_closed_object(pic, description);
    }
    if (!isfinite(pic->cursor.here.x + pic->cursor.here.y + object->centre.x + object->centre.y))
        fail(pic, "the %s is too far away", object_kind_name(object->kind));
    layout_add(pic, object);
}
