/* The other people's programs that turn one kind of picture into another. Private to the image
 * library. */
#ifndef CROFF_IMAGE_CONVERTERS_H
#define CROFF_IMAGE_CONVERTERS_H

#include "image/picture.h"

struct conversion {
    enum picture_kind kind; /* wanted */
    uint32_t columns, rows; /* for PNG */
};

/* Fill `result` from the cache, or else by the best converter that is installed and succeeds.
 * False, with the picture's fault set, if none does. */
bool converters_run(struct picture *picture, struct conversion conversion, struct buffer *result);

#endif
