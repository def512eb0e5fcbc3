#include "encode.h"

#include "base/diagnostic.h"
#include "base/memory.h"

#include <math.h>
#include <png.h>
#include <stdlib.h>

static void fail(png_structp writer, png_const_charp message)
{
    (void)writer;
    report_fatal(NULL, "cannot make a PNG file: %s", message);
}

static void write_bytes(png_structp writer, png_bytep bytes, size_t length)
{
    output_bytes(png_get_io_ptr(writer), (const char *)bytes, length);
}

static void flush(png_structp writer)
{
    output_flush(png_get_io_ptr(writer));
}

static void convert_row(const struct canvas *canvas, struct area area, int y, bool is_transparent,
                        unsigned char *samples)
{
    const struct pixel *row = y >= 0 && y < canvas->height ? canvas->rows[y] : NULL;
    int colors = canvas->has_color ? 3 : 1;
    for (int x = area.left; x < area.right; x++) {
        struct pixel pixel = row && x >= 0 && x < canvas->width ? row[x] : (struct pixel){0};
        int alpha = pixel.channels[ALPHA];
        for (int i = 0; i < colors; i++)
            *samples++ = !is_transparent ? pixel.channels[i] + OPAQUE - alpha
                         : alpha         ? (pixel.channels[i] * OPAQUE + alpha / 2) / alpha
                                         : 0;
        if (is_transparent)
            *samples++ = (unsigned char)alpha;
    }
}

void encode_png(const struct canvas *canvas, struct area area, int dots_per_inch,
                bool is_transparent, struct output *output)
{
    png_structp writer = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, fail, NULL);
    png_infop header = writer ? png_create_info_struct(writer) : NULL;
    if (!header)
        report_fatal(NULL, "libpng does not start");
    png_uint_32 width = (png_uint_32)(area.right - area.left);
    png_uint_32 dots_per_metre = (png_uint_32)lround(dots_per_inch / 0.0254);
    png_set_write_fn(writer, output, write_bytes, flush);
    png_set_IHDR(writer, header, width, (png_uint_32)(area.bottom - area.top), 8,
                 (canvas->has_color ? PNG_COLOR_MASK_COLOR : 0) |
                     (is_transparent ? PNG_COLOR_MASK_ALPHA : 0),
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_pHYs(writer, header, dots_per_metre, dots_per_metre, PNG_RESOLUTION_METER);
    /* Filters suit photographs. Text packs better, and sooner, without them. */
    png_set_filter(writer, PNG_FILTER_TYPE_BASE, PNG_FILTER_NONE);
    png_write_info(writer, header);
    unsigned char *samples = memory_zeroed(width, CHANNELS);
    for (int y = area.top; y < area.bottom; y++) {
        convert_row(canvas, area, y, is_transparent, samples);
        png_write_row(writer, samples);
    }
    png_write_end(writer, header);
    png_destroy_write_struct(&writer, &header);
    free(samples);
}
