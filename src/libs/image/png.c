#include "image/codecs.h"

#ifdef HAVE_LIBPNG
#include <png.h>
#include <string.h>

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
    picture_fail(png_get_error_ptr(png), "the PNG file is damaged (%s)", message);
    png_longjmp(png, 1);
}

/* libpng warns about chunks that do not affect the pixels. */
static void ignore_warning(png_structp png, png_const_charp message)
{
    (void)png;
    (void)message;
}

static bool has_other_primaries(png_structp png, png_infop info, double points[8])
{
    static const double standard[] = {0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06};
    if (!png_get_cHRM(png, info, points, points + 1, points + 2, points + 3, points + 4, points + 5,
                      points + 6, points + 7))
        return false;
    for (int i = 0; i < 8; i++)
        if (points[i] < standard[i] - 0.005 || points[i] > standard[i] + 0.005)
            return true;
    return false;
}

/* In the order of precedence that the specification gives to the chunks. */
static void read_colour_space(png_structp png, png_infop info, struct raster *raster)
{
    png_charp name;
    png_bytep profile;
    png_uint_32 length;
    int method;
    double gamma, points[8];
    if (png_get_iCCP(png, info, &name, &method, &profile, &length))
        profile_adopt(raster, (struct span){(const char *)profile, length});
    else if (!png_get_valid(png, info, PNG_INFO_sRGB) && png_get_gAMA(png, info, &gamma) &&
             !(has_other_primaries(png, info, points) && profile_make(raster, points, 1 / gamma)))
        png_set_gamma(png, PNG_DEFAULT_sRGB, gamma);
}

static bool read_pixels(png_structp png, png_infop info, struct raster *raster)
{
    png_read_info(png, info);
    raster->columns = png_get_image_width(png, info);
    raster->rows = png_get_image_height(png, info);
    raster->components = png_get_color_type(png, info) & PNG_COLOR_MASK_COLOR ? 3 : 1;
    if (!raster_is_within_limit(raster, png_get_error_ptr(png)))
        return false;
    read_colour_space(png, info, raster);
    png_set_expand(png);
    png_set_scale_16(png);
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    raster->has_alpha = png_get_channels(png, info) > raster->components;
    size_t row_size = png_get_rowbytes(png, info);
    raster->pixels = memory_zeroed(raster->rows, row_size);
    while (passes--)
        for (size_t row = 0; row < raster->rows; row++)
            png_read_row(png, raster->pixels + row * row_size, NULL);
    return true;
}

static bool read_or_give_up(png_structp png, png_infop info, struct raster *raster)
{
    if (setjmp(png_jmpbuf(png)) != 0)
        return false;
    return read_pixels(png, info, raster);
}

bool png_decode(struct raster *raster, struct picture *picture)
{
    struct span rest = picture->contents;
    png_structp png =
        png_create_read_struct(PNG_LIBPNG_VER_STRING, picture, give_up, ignore_warning);
    png_infop info = png_create_info_struct(png);
    png_set_read_fn(png, &rest, supply_bytes);
    bool is_read =
        info ? read_or_give_up(png, info, raster) : picture_fail(picture, "libpng would not start");
    png_destroy_read_struct(&png, &info, NULL);
    return is_read;
}

#else

bool png_decode(struct raster *raster, struct picture *picture)
{
    (void)raster;
    return picture_fail(picture, "croff was built without libpng");
}

#endif
