#include "image/samples.h"

#include "image/codecs.h"
#include "image/compressor.h"

#include <stdlib.h>

static void describe(struct samples *samples, int components, const char *filter)
{
    samples->color_space = components == 1   ? "DeviceGray"
                           : components == 3 ? "DeviceRGB"
                                             : "DeviceCMYK";
    samples->decode = components == 1 ? "0 1" : components == 3 ? "0 1 0 1 0 1" : "0 1 0 1 0 1 0 1";
    samples->components = components;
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

static bool is_opaque(const struct raster *raster)
{
    size_t step = (size_t)raster->components + 1, size = step * raster->columns * raster->rows;
    for (size_t at = step - 1; raster->has_alpha && at < size; at += step)
        if (raster->pixels[at] != 255)
            return false;
    return true;
}

static bool prepare_png(struct image *image, struct raster *raster, struct picture *picture,
                        enum image_language language)
{
    if (!png_decode(raster, picture))
        return false;
    if (language == IMAGE_FOR_POSTSCRIPT)
        raster_make_standard(raster);
    if (language == IMAGE_FOR_PDF && !is_opaque(raster))
        pack(&image->alpha, raster, (size_t)raster->components, 1);
    else if (!is_opaque(raster))
        lay_on_white(raster);
    pack(&image->color, raster, 0, (size_t)raster->components);
    return true;
}

/* The file goes in unchanged unless readers could not decode it, or would get its colours wrong.
 * Inks are left for the printer. */
static bool prepare_jpeg(struct image *image, struct raster *raster, struct picture *picture,
                         enum image_language language)
{
    if (!jpeg_inspect(raster, picture))
        return false;
    describe(&image->color, raster->components, "DCTDecode");
    bool needs_colours = language == IMAGE_FOR_POSTSCRIPT && raster->profile.length &&
                         raster->components != 4 && raster->pixels && profile_can_be_applied();
    if (!picture->is_exotic && !needs_colours) {
        if (picture->is_inverted)
            image->color.decode = "1 0 1 0 1 0 1 0";
        buffer_add(&image->color.data, picture->contents.data, picture->contents.length);
        return true;
    }
    raster_free(raster);
    if (!raster_read(raster, picture))
        return false;
    if (needs_colours)
        raster_make_standard(raster);
    return jpeg_encode(raster, picture, &image->color.data);
}

bool image_prepare(struct image *image, struct picture *picture, enum image_language language)
{
    struct raster raster = {0};
    *image = (struct image){0};
    bool is_ready = (picture->kind == PICTURE_PNG ? prepare_png : prepare_jpeg)(image, &raster,
                                                                                picture, language);
    if (language == IMAGE_FOR_PDF)
        buffer_add(&image->color.profile, buffer_string(&raster.profile), raster.profile.length);
    raster_free(&raster);
    return is_ready;
}

void image_free(struct image *image)
{
    buffer_free(&image->color.profile);
    buffer_free(&image->color.parameters);
    buffer_free(&image->color.data);
    buffer_free(&image->alpha.parameters);
    buffer_free(&image->alpha.data);
}
