/* A finished picture: a flat list of shapes, in drawing order. All that the writers see. */
#ifndef CROFF_PIC_SHAPE_H
#define CROFF_PIC_SHAPE_H

#include "base/diagnostic.h"
#include "geometry.h"

enum stroke { STROKE_SOLID, STROKE_NONE, STROKE_DASHED, STROKE_DOTTED };

struct style {
    enum stroke stroke;
    double spacing;   /* the length of a dash, or the distance between dots */
    double thickness; /* in points; negative for the default */
    bool is_filled;
    double darkness;         /* of the fill, if it has no colour: 0 is white, 1 black */
    const char *fill_colour; /* NULL for none */
    const char *line_colour;
};

/* One string of a text, which stacks its strings. */
struct text_line {
    const char *text;
    struct location location;
    int side;   /* where it lies from the anchor: -1 to the left, 0 centred, 1 to the right */
    int height; /* -1 below, 0 level, 1 above */
};

enum shape_kind {
    SHAPE_LINE,        /* points */
    SHAPE_SPLINE,      /* points */
    SHAPE_POLYGON,     /* points */
    SHAPE_CIRCLE,      /* centre, radius */
    SHAPE_ELLIPSE,     /* centre, size */
    SHAPE_ROUNDED_BOX, /* centre, size, radius */
    SHAPE_ARC,         /* centre, and two points: it runs anticlockwise from the first */
    SHAPE_TEXT,        /* centre, lines, angle */
    SHAPE_COMMAND,     /* one line, for the formatter */
};

struct shape {
    enum shape_kind kind;
    struct style style;
    struct point centre, size;
    double radius, angle;
    const struct point *points;
    const struct text_line *lines;
    size_t count; /* of points or lines */
    struct shape *next;
};

struct picture {
    struct shape *shapes;
    struct extent extent;
    double units_per_inch;
    const char *name;      /* of TeX's box */
    const char *arguments; /* what followed .PS */
    const char *closer;    /* "PE", "PF" or "PY" */
    struct location start, end;
};

/* In inches, rightwards and downwards from the top left corner. */
static inline struct point picture_place(const struct picture *picture, struct point point)
{
    return (struct point){(point.x - picture->extent.low.x) / picture->units_per_inch,
                          (picture->extent.high.y - point.y) / picture->units_per_inch};
}

/* In inches. */
static inline struct point picture_size(const struct picture *picture)
{
    return picture_place(picture, (struct point){picture->extent.high.x, picture->extent.low.y});
}

#endif
