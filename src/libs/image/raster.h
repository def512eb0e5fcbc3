/* The pixels of a PNG file. */
#ifndef CROFF_IMAGE_RASTER_H
#define CROFF_IMAGE_RASTER_H

#include "base/buffer.h"

#include <stdint.h>

/* Rows run from the top, with a byte for each sample. Alpha, if any, follows the pixel's colour
 * and has not been multiplied into it. */
struct raster {
    uint32_t columns, rows;
    int components; /* of colour: 1 or 3 */
    bool has_alpha;
    unsigned char *pixels;
    char fault[128];
};

/* Whether croff was built with libpng. If not, raster_from_png always fails. */
bool raster_reads_png(void);
/* False, with `fault` set, on failure. Free `pixels` either way. */
bool raster_from_png(struct raster *raster, struct span contents);

#endif
