/* The pixels of a PNG or JPEG picture. */
#ifndef CROFF_IMAGE_RASTER_H
#define CROFF_IMAGE_RASTER_H

#include "image/picture.h"

/* Rows run from the top of the stored picture, with a byte for each sample. Alpha, if any, follows
 * the pixel's colour and has not been multiplied into it. */
struct raster {
    uint32_t columns, rows;
    int components; /* of colour: 1, 3 or 4, where 255 is full ink */
    bool has_alpha;
    unsigned char *pixels;
    struct buffer profile; /* ICC, for so many components; empty for sRGB or plain inks */
};

/* Load what a driver could no longer load once the kernel confines it. */
void raster_prepare_for_confinement(void);

/* False, with the picture's fault set, on failure. Free the raster either way. */
bool raster_read(struct raster *raster, struct picture *picture);
/* False likewise if the raster's columns and rows pass the limit on pixels. */
bool raster_is_within_limit(const struct raster *raster, struct picture *picture);
/* Make the pixels grey or sRGB, with no profile. Without Little CMS the profile is only dropped. */
void raster_make_standard(struct raster *raster);
void raster_free(struct raster *raster);

#endif
