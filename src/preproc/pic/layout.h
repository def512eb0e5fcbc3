/* From the attributes that an object was given to its size and position. */
#ifndef CROFF_PIC_LAYOUT_H
#define CROFF_PIC_LAYOUT_H

#include "place.h"

enum dimension {
    DIMENSION_HEIGHT,
    DIMENSION_WIDTH,
    DIMENSION_RADIUS,
    DIMENSION_THICKNESS,
    DIMENSION_X_SLANT,
    DIMENSION_Y_SLANT,
    DIMENSION_DIAMETER, /* stored as the radius */
};

struct segment {
    struct point end; /* relative to the segment before, unless absolute */
    bool is_absolute;
};

/* An object's attributes, as far as they cannot go straight into it. */
struct description {
    struct object *object;
    enum direction direction;
    double dimensions[DIMENSION_DIAMETER];
    bool has_dimension[DIMENSION_DIAMETER];
    bool is_same;

    bool has_to, has_at, has_with;
    struct point from, to, at;
    struct point path_start; /* the later of `from` and `at` */
    /* The point to put at `at`: x from the first route, y from the second, plus the offset. */
    struct route with[2];
    struct point with_offset;

    struct segment *segments;
    size_t segment_count;
    struct segment segment; /* the one still being described */
    bool has_segment;

    bool is_chopped, chops_by_default;
    double start_chop, end_chop;
};

/* The length of a line or move that is given only a direction. */
double layout_default_length(const struct pic *pic, const struct description *description);
/* Finish the current segment, giving it the default length if nothing was said about it. */
void layout_end_segment(struct pic *pic, struct description *description);
/* Size and place the object, add it to the picture, and move on past it. */
void layout_object(struct pic *pic, struct description *description);
void layout_add(struct pic *pic, struct object *object);

#endif
