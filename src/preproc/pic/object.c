/* The geometry of placed objects. */
#include "object.h"

struct point corner_vector(enum corner corner)
{
    static const struct point vectors[] = {{1, 0}, {0, 1},  {-1, 0},  {0, -1},
                                           {1, 1}, {-1, 1}, {-1, -1}, {1, -1}};
    return (size_t)corner < COUNT_OF(vectors) ? vectors[corner] : (struct point){0, 0};
}

static struct point polygon_centre(const struct object *polygon)
{
    struct point sum = {0, 0};
    for (size_t i = 0; i < polygon->point_count; i++)
        sum = point_add(sum, polygon->points[i]);
    return point_times(sum, 1 / (double)polygon->point_count);
}

/* A path's compass points are whichever of its ends lies further that way. */
static struct point path_corner(const struct object *path, enum corner corner, size_t index)
{
    struct point start = path->points[0], end = path->points[path->point_count - 1];
    switch (corner) {
    case CORNER_EAST:
        return end.x > start.x ? end : start;
    case CORNER_NORTH:
        return end.y > start.y ? end : start;
    case CORNER_WEST:
        return end.x < start.x ? end : start;
    case CORNER_SOUTH:
        return end.y < start.y ? end : start;
    case CORNER_CENTRE:
        return path->kind == OBJECT_POLYGON ? polygon_centre(path) : point_between(start, end, 0.5);
    case CORNER_END:
        return end;
    case CORNER_VERTEX:
        return path->points[index];
    case CORNER_MIDPOINT:
        return point_between(path->points[index], path->points[(index + 1) % path->point_count],
                             0.5);
    default:
        return start;
    }
}

static struct point closed_corner(const struct object *object, enum corner corner)
{
    struct point vector = corner_vector(corner);
    struct point half = point_times(object->size, 0.5);
    if (object->kind == OBJECT_ARC)
        half = (struct point){object->radius, object->radius};
    if (vector.x != 0 && vector.y != 0) {
        if (object->kind == OBJECT_BOX) {
            double inset = (1 - M_SQRT1_2) * object->radius;
            half = point_offset(half, -inset, -inset);
        } else if (object->kind != OBJECT_TEXT && object->kind != OBJECT_BLOCK) {
            half = point_times(half, M_SQRT1_2);
        }
    }
    return point_offset(object->centre, half.x * vector.x, half.y * vector.y);
}

struct point object_corner(const struct object *object, enum corner corner, size_t index)
{
    if (object->kind == OBJECT_MOVE)
        return object->points[object->point_count - 1];
    if (object->kind == OBJECT_ARC && (corner == CORNER_START || corner == CORNER_END))
        return object->points[corner == CORNER_END];
    if (object->points && object->kind != OBJECT_ARC)
        return path_corner(object, corner, index);
    return closed_corner(object, corner);
}

struct point place_point(struct place place)
{
    return place.object ? object_corner(place.object, CORNER_ORIGIN, 0) : place.point;
}

static void include_arc(const struct object *arc, struct extent *extent)
{
    struct point start = arc->points[arc->is_clockwise], end = arc->points[!arc->is_clockwise];
    struct point centre = arc->centre;
    double radius = fmax(point_distance(centre, start), point_distance(centre, end));
    double from = point_bearing(centre, start);
    double sweep = angle_swept(from, point_bearing(centre, end));
    for (int corner = CORNER_EAST; corner <= CORNER_SOUTH; corner++) {
        struct point vector = corner_vector(corner);
        if (angle_swept(from, atan2(vector.y, vector.x)) < sweep)
            extent_include(extent, point_add(centre, point_times(vector, radius)));
    }
    extent_include(extent, arc->points[0]);
    extent_include(extent, arc->points[1]);
}

/* The curve does not reach its inner guide points: take the middle of each bend instead. */
static void include_spline(const struct object *spline, struct extent *extent)
{
    const struct point *points = spline->points;
    extent_include(extent, points[0]);
    extent_include(extent, points[spline->point_count - 1]);
    for (size_t i = 1; i + 1 < spline->point_count; i++)
        extent_include(
            extent,
            point_between(points[i], point_between(points[i - 1], points[i + 1], 0.5), 0.25));
}

void object_include(const struct object *object, struct extent *extent)
{
    if (object->kind == OBJECT_ARC) {
        include_arc(object, extent);
    } else if (object->kind == OBJECT_SPLINE) {
        include_spline(object, extent);
    } else if (object->kind == OBJECT_MOVE) {
        extent_include(extent, object->points[0]);
        extent_include(extent, object->points[object->point_count - 1]);
    } else if (object->points) {
        for (size_t i = 0; i < object->point_count; i++)
            extent_include(extent, object->points[i]);
    } else if (object->kind != OBJECT_COMMAND) {
        extent_include(extent, point_add(object->centre, point_times(object->size, -0.5)));
        extent_include(extent, point_add(object->centre, point_times(object->size, 0.5)));
    }
}

size_t object_move(struct object *object, struct point offset)
{
    size_t moved = 1;
    object->centre = point_add(object->centre, offset);
    for (size_t i = 0; i < object->point_count; i++)
        object->points[i] = point_add(object->points[i], offset);
    for (size_t i = 0; i < object->member_count; i++)
        object->members[i].place.point = point_add(object->members[i].place.point, offset);
    for (size_t i = 0; i < object->child_count; i++)
        moved += object_move(object->children[i], offset);
    return moved;
}

const char *object_kind_name(enum object_kind kind)
{
    static const char *const names[] = {"box",  "circle", "ellipse", "text",    "block", "arc",
                                        "line", "arrow",  "spline",  "polygon", "move",  "command"};
    return names[kind];
}
