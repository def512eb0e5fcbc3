/* A PNG or JPEG picture, made ready for PDF and PostScript, which describe images alike. */
#ifndef CROFF_IMAGE_SAMPLES_H
#define CROFF_IMAGE_SAMPLES_H

#include "image/picture.h"

struct samples {
    const char *color_space;  /* "DeviceRGB" */
    const char *decode;       /* the array of that name, without its brackets */
    const char *filter;       /* "FlateDecode" */
    struct buffer parameters; /* of the filter: the inside of a dictionary */
    struct buffer data;
};

struct image {
    struct samples color;
    struct samples alpha; /* `filter` is NULL if there is none */
    char fault[128];
};

/* Why neither language can show this PNG or JPEG, or NULL if they can. */
const char *image_obstacle(const struct picture *picture);
/* Without `keeps_alpha` the picture is laid on white. False, with `fault` set, if the file is
 * damaged. Free the image either way. */
bool image_prepare(struct image *image, const struct picture *picture, bool keeps_alpha);
void image_free(struct image *image);

#endif
