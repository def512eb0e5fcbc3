/* Objects: what a picture's statements have placed, and what later ones can refer to. */
#ifndef CROFF_PIC_OBJECT_H
#define CROFF_PIC_OBJECT_H

#include "shape.h"

enum object_kind {
    OBJECT_BOX,
    OBJECT_CIRCLE,
    OBJECT_ELLIPSE,
    OBJECT_TEXT,
    OBJECT_BLOCK,
    OBJECT_ARC,
    OBJECT_LINE,
    OBJECT_ARROW, /* only as a keyword: once placed, it is a line */
    OBJECT_SPLINE,
    OBJECT_POLYGON,
    OBJECT_MOVE,
    OBJECT_COMMAND,
};

/* In anticlockwise order. */
enum direction { DIRECTION_RIGHT, DIRECTION_UP, DIRECTION_LEFT, DIRECTION_DOWN };

/* The first four match the directions. */
enum corner {
    CORNER_EAST,
    CORNER_NORTH,
    CORNER_WEST,
    CORNER_SOUTH,
    CORNER_NORTH_EAST,
    CORNER_NORTH_WEST,
    CORNER_SOUTH_WEST,
    CORNER_SOUTH_EAST,
    CORNER_CENTRE,
    CORNER_START,
    CORNER_END,
    CORNER_VERTEX,
    CORNER_MIDPOINT,
    CORNER_ORIGIN, /* what the object's bare name means */
};

enum { HEAD_AT_START = 1, HEAD_AT_END = 2 };

/* What a label stands for: an object, or failing that a point. */
struct place {
    struct object *object;
    struct point point;
};

struct member {
    const struct name *name;
    struct place place;
};

struct object {
    enum object_kind kind;
    struct location location;
    struct style style;
    struct point centre, size, slant;
    double radius;
    struct point *points; /* of a path, or the two ends of an arc */
    size_t point_count;
    bool is_clockwise;

    int heads;
    bool has_solid_heads;
    double head_length, head_width;

    struct text_line *lines;
    size_t line_count;
    bool is_aligned;

    /* Of a block. */
    struct object **children;
    size_t child_count;
    struct member *members;
    size_t member_count;
};

/* One unit towards a compass corner along each axis that it names. */
struct point corner_vector(enum corner corner);

/* `index` counts the vertices or midpoints of a polygon from 0, and must be in range. */
struct point object_corner(const struct object *object, enum corner corner, size_t index);
struct point place_point(struct place place);
void object_include(const struct object *object, struct extent *extent);
/* Returns the number of objects moved. */
size_t object_move(struct object *object, struct point offset);
const char *object_kind_name(enum object_kind kind);

#endif
