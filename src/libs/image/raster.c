#include "image/raster.h"

#include "base/limit.h"
#include "base/memory.h"

#include <stdio.h>
#include <string.h>

#ifdef HAVE_LIBPNG
#include <png.h>

enum { PIXELS_USUAL = 64000000, PIXELS_MOST = 1000000000 };

static void supply_bytes(png_structp png, png_bytep bytes, size_t count)
{
    struct span *rest = png_get_io_ptr(png);
    if (count > rest->length)
        png_error(png, "it is cut short");
    memcpy(bytes, rest->data, count);
    rest->data += count;
    rest->length -= count;
}

static void give_up(png_structp png, png_const_charp message)
{
    struct raster *raster = png_get_error_ptr(png);
    snprintf(raster->fault, sizeof raster->fault, "the PNG file is damaged (%s)", message);
    png_longjmp(png, 1);
}

/* libpng warns about chunks that do not affect the pixels. */
static void ignore_warning(png_structp png, png_const_charp message)
{
    (void)png;
    (void)message;
}

static void read_pixels(png_structp png, png_infop info, struct raster *raster)
{
    png_read_info(png, info);
    raster->columns = png_get_image_width(png, info);
    raster->rows = png_get_image_height(png, info);
    long long limit = limit_value("pixels", PIXELS_USUAL, PIXELS_MOST);
    if ((long long)raster->columns * raster->rows > limit) {
        snprintf(raster->fault, sizeof raster->fault,
                 "it is too large; the limit is pixels=%lld, which CROFF_LIMITS can raise", limit);
        return;
    }
    png_set_expand(png);
    png_set_scale_16(png);
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    int channels = png_get_channels(png, info);
    raster->has_alpha = channels % 2 == 0;
    raster->components = channels - raster->has_alpha;
    size_t row_size = png_get_rowbytes(png, info);
    raster->pixels = memory_zeroed(raster->rows, row_size);
    while (passes--)
        for (size_t row = 0; row < raster->rows; row++)
            png_read_row(png, raster->pixels + row * row_size, NULL);
}

static void read_or_give_up(png_structp png, png_infop info, struct raster *raster)
{
    if (setjmp(png_jmpbuf(png)) == 0)
        read_pixels(png, info, raster);
}

bool raster_from_png(struct raster *raster, struct span contents)
{
    *raster = (struct raster){0};
    png_structp png =
        png_create_read_struct(PNG_LIBPNG_VER_STRING, raster, give_up, ignore_warning);
    png_infop info = png_create_info_struct(png);
    if (info) {
        png_set_read_fn(png, &contents, supply_bytes);
        read_or_give_up(png, info, raster);
    } else {
        strcpy(raster->fault, "libpng would not start");
    }
    png_destroy_read_struct(&png, &info, NULL);
    return !raster->fault[0];
}

bool raster_reads_png(void)
{
    return true;
}

#else

bool raster_from_png(struct raster *raster, struct span contents)
{
    (void)contents;
    *raster = (struct raster){.fault = "croff was built without libpng"};
    return false;
}

bool raster_reads_png(void)
{
    return false;
}

#endif
