/* A PNG or JPEG picture, made ready for PDF and PostScript, which describe images alike. */
#ifndef CROFF_IMAGE_SAMPLES_H
#define CROFF_IMAGE_SAMPLES_H

#include "image/picture.h"

struct samples {
    int components;
    const char *color_space;  /* "DeviceRGB" */
    struct buffer profile;    /* ICC, to be used instead; or empty */
    const char *decode;       /* the array of that name, without its brackets */
    const char *filter;       /* "FlateDecode" */
    struct buffer parameters; /* of the filter: the inside of a dictionary */
    struct buffer data;
};

struct image {
    struct samples color;
    struct samples alpha; /* `filter` is NULL if there is none */
};

/* For PostScript, the picture is laid on white and its profile is applied. */
enum image_language { IMAGE_FOR_PDF, IMAGE_FOR_POSTSCRIPT };

/* False, with the picture's fault set, on failure. Free the image either way. */
bool image_prepare(struct image *image, struct picture *picture, enum image_language language);
void image_free(struct image *image);

#endif
