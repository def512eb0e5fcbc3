/* What libpng, libjpeg and Little CMS do for the image library, to which this is private. Whatever
 * returns false and has a picture has set its fault. */
#ifndef CROFF_IMAGE_CODECS_H
#define CROFF_IMAGE_CODECS_H

#include "image/raster.h"

/* png.c */
bool png_decode(struct raster *raster, struct picture *picture);

/* jpeg.c */
bool jpeg_decode(struct raster *raster, struct picture *picture);
/* Look for damage, as far as libjpeg and the limits allow, and fill in all but the pixels. */
bool jpeg_inspect(struct raster *raster, struct picture *picture);
/* Append the pixels to `file` as baseline JPEG. Inks are not inverted. */
bool jpeg_encode(const struct raster *raster, struct picture *picture, struct buffer *file);

/* profile.c */
/* Give the raster this profile if it is one for its components, and says more than "sRGB". */
void profile_adopt(struct raster *raster, struct span profile);
/* The same for PNG's cHRM and gAMA: x and y of white, red, green and blue, and the exponent that
 * decodes a sample. False if they cannot be made a profile. */
bool profile_make(struct raster *raster, const double chromaticities[8], double exponent);
/* Whether profile_apply can work at all. */
bool profile_can_be_applied(void);
/* Turn the pixels to grey or sRGB by their profile. False, and no change, if that cannot be done.
 */
bool profile_apply(struct raster *raster);

#endif
