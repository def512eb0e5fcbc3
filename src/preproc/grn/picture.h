/* A picture as troff input. */
#ifndef CROFF_GRN_PICTURE_H
#define CROFF_GRN_PICTURE_H

#include "gremlin.h"
#include "pen.h"
#include "settings.h"

struct picture {
    struct gremlin gremlin;
    const struct settings *settings;
    struct pen *pen;
    int resolution;
    double scale; /* device units in one of gremlin's */
    struct pixel corner, extent;
};

/* Work out the last three members from the others. False if troff could not hold the result. */
bool picture_measure(struct picture *picture);
/* Write what goes between .GS and .GE. It moves the points of the gremlin. */
void picture_write(struct picture *picture, bool ends_at_top);

#endif
