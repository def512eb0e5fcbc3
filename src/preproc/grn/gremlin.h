/* A picture as the gremlin editor saved it; grn(1) gives the format. */
#ifndef CROFF_GRN_GREMLIN_H
#define CROFF_GRN_GREMLIN_H

#include "base/diagnostic.h"

/* The values are those of the file format. Any other kind is text, named for where its anchor is.
 */
enum element_kind {
    ELEMENT_VECTOR = 3,
    ELEMENT_ARC,
    ELEMENT_CURVE,
    ELEMENT_POLYGON,
    ELEMENT_B_SPLINE,
    ELEMENT_BEZIER,
};

struct point {
    double x, y;
};

struct element {
    int kind;
    long line;
    struct point *points; /* at least one; an arc's are its centre and its start */
    size_t count, capacity;
    int brush; /* for text, the font */
    int size;  /* for an arc, its degrees; for a polygon, its stipple */

    /* Of text only. */
    char *text;
    int halves_left, halves_down; /* how far it lies from the anchor, in halves of its extent */
};

struct gremlin {
    struct element *elements;
    size_t count, capacity;
    struct point least, most; /* y grows upwards */
};

/* False, with a message, if the file cannot be read. Either way the picture must be freed. */
bool gremlin_read(struct gremlin *picture, const char *path);
void gremlin_free(struct gremlin *picture);

#endif
