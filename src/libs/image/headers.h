/* The headers of PNG and JPEG files. Private to the image library. */
#ifndef CROFF_IMAGE_HEADERS_H
#define CROFF_IMAGE_HEADERS_H

#include "image/picture.h"

/* Fill in the picture, as stored, from its contents. These return what is wrong, or NULL. */
const char *read_png_headers(struct picture *picture);
const char *read_jpeg_headers(struct picture *picture);

#endif
