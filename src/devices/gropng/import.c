/* Pictures: `ps: import file llx lly urx ury width [height]`. The current position is the lower
 * left corner, and the whole picture is shown. */
#include "painter.h"

#include "driver/import.h"
#include "image/raster.h"

#include <math.h>
#include <stdlib.h>

/* A raster as it is shown, turned upright. */
struct view {
    const struct raster *raster;
    uint32_t columns, rows;
    ptrdiff_t first, across, down; /* the offset of the top left pixel, and the steps from it */
};

static struct view view_of(const struct raster *raster, int orientation)
{
    bool is_mirrored = orientation == 2 || orientation == 3 || orientation >= 7;
    bool is_flipped = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    ptrdiff_t step = raster->components + raster->has_alpha, stride = step * raster->columns;
    ptrdiff_t first =
        (is_mirrored ? stride - step : 0) + (is_flipped ? stride * (raster->rows - 1) : 0);
    step = is_mirrored ? -step : step;
    stride = is_flipped ? -stride : stride;
    return orientation > 4
               ? (struct view){raster, raster->rows, raster->columns, first, stride, step}
               : (struct view){raster, raster->columns, raster->rows, first, step, stride};
}

struct stretch {
    uint32_t first, end;
};

/* The samples under pixel `index` of `length`, of which there is at least one. */
static struct stretch stretch_under(double index, double length, uint32_t samples)
{
    double first = fmin(floor(index * samples / length + 0.5), samples - 1);
    if (length > samples)
        first = floor((index + 0.5) * samples / length);
    double end = fmax(first + 1, fmin(samples, floor((index + 1) * samples / length + 0.5)));
    return (struct stretch){(uint32_t)first, (uint32_t)(length > samples ? first + 1 : end)};
}

static struct pixel average(const struct view *view, struct stretch across, struct stretch down)
{
    const struct raster *raster = view->raster;
    uint64_t sums[CHANNELS] = {0};
    for (ptrdiff_t row = down.first; row < down.end; row++)
        for (ptrdiff_t column = across.first; column < across.end; column++) {
            const unsigned char *sample =
                raster->pixels + (view->first + row * view->down + column * view->across);
            unsigned alpha = raster->has_alpha ? sample[raster->components] : OPAQUE;
            for (int i = RED; i <= BLUE; i++)
                sums[i] += fraction_product(sample[raster->components == 1 ? 0 : i], alpha);
            sums[ALPHA] += alpha;
        }
    uint64_t count = (uint64_t)(across.end - across.first) * (down.end - down.first);
    struct pixel pixel = {0};
    for (int i = 0; count && i < CHANNELS; i++)
        pixel.channels[i] = (unsigned char)((sums[i] + count / 2) / count);
    return pixel;
}

static int clamp(double pixels, int limit)
{
    return (int)fmax(0, fmin(limit, pixels));
}

/* `width` and `height` are whole numbers of pixels. */
static void paint_view(struct painter *painter, struct view view, double width, double height)
{
    struct canvas *canvas = &painter->canvas;
    double left = round(painter->driver.x * painter->scale);
    double top = round(painter->driver.y * painter->scale) - height;
    struct area shown = {clamp(left, canvas->width), clamp(top, canvas->height),
                         clamp(left + width, canvas->width), clamp(top + height, canvas->height)};
    for (int y = shown.top; y < shown.bottom; y++) {
        struct stretch down = stretch_under(y - top, height, view.rows);
        for (int x = shown.left; x < shown.right; x++)
            canvas_paint(canvas, x, y, 1,
                         average(&view, stretch_under(x - left, width, view.columns), down));
    }
}

static void draw_frame(struct driver *driver, struct offset size)
{
    struct offset corners[] = {{size.x, 0}, {0, -size.y}, {-size.x, 0}};
    graphics_draw(driver, &(struct drawing){SHAPE_POLYGON, false, driver->x, driver->y, corners,
                                            COUNT_OF(corners)});
}

/* False, with the picture's fault set, if it cannot be shown. */
static bool paint_picture(struct painter *painter, struct picture *picture, struct offset size)
{
    enum { CONVERTED_PIXELS_MAX = 32000000, CONVERTED_SIDE_MAX = 32000 };
    double width = fmax(1, round(size.x * painter->scale));
    double height = fmax(1, round(size.y * painter->scale));
    double share = fmin(fmin(1, CONVERTED_SIDE_MAX / fmax(width, height)),
                        sqrt(CONVERTED_PIXELS_MAX / (width * height)));
    struct raster raster = {0};
    bool is_read =
        picture_rasterize(picture, (uint32_t)ceil(width * share), (uint32_t)ceil(height * share)) &&
        raster_read(&raster, picture);
    if (is_read) {
        raster_make_standard(&raster);
        paint_view(painter, view_of(&raster, picture->orientation), width, height);
    }
    raster_free(&raster);
    return is_read;
}

void import_picture(struct painter *painter, const char *arguments)
{
    struct driver *driver = &painter->driver;
    struct import import;
    if (!import_read(driver, arguments, &import) || !painter_shows(painter))
        return;
    struct offset size = {(int)import.width, (int)import.height};
    char *name = memory_copy_text(import.file.data, import.file.length);
    char *path = search_path_find(&driver->include_path, name);
    struct picture picture;
    if (!picture_open(&picture, path, import.box) || !paint_picture(painter, &picture, size)) {
        driver_error(driver, "cannot show '%s': %s", name, picture.fault);
        draw_frame(driver, size);
    }
    picture_close(&picture);
    free(path);
    free(name);
}
