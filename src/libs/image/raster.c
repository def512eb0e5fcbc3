#include "image/codecs.h"

#include "base/limit.h"
#include "base/module.h"
#include "base/sandbox.h"
#include "image/libraries.h"

#include <stdlib.h>

enum { PIXELS_USUAL = 64000000, PIXELS_MOST = 1000000000 };

const struct libraries *libraries(void)
{
#ifdef HAVE_PIXELS_MODULE
    static const struct libraries *table;
    static bool is_sought;
    if (!is_sought)
        table = module_load("pixels.so", "croff_pixel_libraries");
    is_sought = true;
    return table;
#else
    return &croff_pixel_libraries;
#endif
}

void raster_prepare_for_confinement(void)
{
    if (sandbox_is_on())
        libraries();
}

bool raster_is_within_limit(const struct raster *raster, struct picture *picture)
{
    long long limit = limit_value("pixels", PIXELS_USUAL, PIXELS_MOST);
    return (double)raster->columns * raster->rows <= (double)limit ||
           picture_fail(picture,
                        "it is too large; the limit is pixels=%lld, which CROFF_LIMITS can raise",
                        limit);
}

bool raster_read(struct raster *raster, struct picture *picture)
{
    *raster = (struct raster){0};
    return (picture->kind == PICTURE_PNG ? png_decode : jpeg_decode)(raster, picture);
}

/* Each ink takes its share of what black leaves. */
static void mix_inks(struct raster *raster)
{
    const unsigned char *from = raster->pixels;
    unsigned char *to = raster->pixels;
    for (size_t left = (size_t)raster->columns * raster->rows; left--; from += 4) {
        unsigned white = 255U - from[3];
        for (int i = 0; i < 3; i++)
            *to++ = (unsigned char)(((255U - from[i]) * white + 127) / 255);
    }
    raster->components = 3;
}

void raster_make_standard(struct raster *raster)
{
    if (!(raster->profile.length && profile_apply(raster)) && raster->components == 4)
        mix_inks(raster);
    raster->profile.length = 0;
}

void raster_free(struct raster *raster)
{
    free(raster->pixels);
    buffer_free(&raster->profile);
}
