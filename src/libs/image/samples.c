#include "image/samples.h"

#include "image/compressor.h"
#include "image/raster.h"

#include <stdlib.h>
#include <string.h>

const char *image_obstacle(const struct picture *picture)
{
    if (picture->kind == PICTURE_PNG && !raster_reads_png())
        return "croff was built without libpng";
    return picture->is_exotic ? "only baseline and progressive JPEG of 8 bits can be shown" : NULL;
}

static void describe(struct samples *samples, int components, const char *filter)
{
    samples->color_space = components == 1   ? "DeviceGray"
                           : components == 3 ? "DeviceRGB"
                                             : "DeviceCMYK";
    samples->decode = components == 1 ? "0 1" : components == 3 ? "0 1 0 1 0 1" : "0 1 0 1 0 1 0 1";
    samples->filter = filter;
}

/* Compress `count` samples of each pixel, from `first` on. Each is stored as its difference from
 * the one above, which is PNG's filter "up". */
static void pack(struct samples *samples, const struct raster *raster, size_t first, size_t count)
{
    enum { FILTER_UP = 2 };
    size_t step = (size_t)raster->components + raster->has_alpha, stride = step * raster->columns;
    size_t size = count * raster->columns + 1;
    unsigned char *plain = memory_allocate(size);
    const unsigned char *from = raster->pixels + first;
    struct compressor compressor = {.level = 5};
    for (size_t row = 0; row < raster->rows; row++) {
        unsigned char *to = plain;
        *to++ = FILTER_UP;
        for (size_t column = 0; column < raster->columns; column++, from += step)
            for (size_t i = 0; i < count; i++)
                *to++ = (unsigned char)(from[i] - (row ? (from - stride)[i] : 0));
        compressor_add(&compressor, (struct span){(const char *)plain, size},
                       row + 1 == raster->rows, &samples->data);
    }
    compressor_free(&compressor);
    free(plain);
    describe(samples, (int)count, "FlateDecode");
    buffer_format(&samples->parameters, "/Predictor 12/Colors %zu/Columns %lu", count,
                  (unsigned long)raster->columns);
}

static void lay_on_white(struct raster *raster)
{
    unsigned char *pixel = raster->pixels;
    for (size_t left = (size_t)raster->columns * raster->rows; left--;) {
        unsigned alpha = pixel[raster->components];
        for (int i = 0; i < raster->components; i++)
            pixel[i] = (unsigned char)(255 - ((255U - pixel[i]) * alpha + 127) / 255);
        pixel += raster->components + 1;
    }
}

static bool prepare_png(struct image *image, const struct picture *picture, bool keeps_alpha)
{
    struct raster raster;
    bool is_read = raster_from_png(&raster, picture->contents);
    if (is_read) {
        if (raster.has_alpha && keeps_alpha)
            pack(&image->alpha, &raster, (size_t)raster.components, 1);
        else if (raster.has_alpha)
            lay_on_white(&raster);
        pack(&image->color, &raster, 0, (size_t)raster.components);
    }
    memcpy(image->fault, raster.fault, sizeof image->fault);
    free(raster.pixels);
    return is_read;
}

bool image_prepare(struct image *image, const struct picture *picture, bool keeps_alpha)
{
    *image = (struct image){0};
    if (picture->kind == PICTURE_PNG)
        return prepare_png(image, picture, keeps_alpha);
    describe(&image->color, picture->components, "DCTDecode");
    if (picture->is_inverted)
        image->color.decode = "1 0 1 0 1 0 1 0";
    buffer_add(&image->color.data, picture->contents.data, picture->contents.length);
    return true;
}

void image_free(struct image *image)
{
    buffer_free(&image->color.parameters);
    buffer_free(&image->color.data);
    buffer_free(&image->alpha.parameters);
    buffer_free(&image->alpha.data);
}
