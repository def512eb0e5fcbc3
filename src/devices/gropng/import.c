/* Pictures: `ps: import file llx lly urx ury width [height]`. The current position is the lower
 * left corner, and the whole picture is shown. */
#include "painter.h"

#include "base/sandbox.h"
#include "base/whole_file.h"
#include "driver/import.h"
#include "image/picture.h"
#include "image/raster.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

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

static struct pixel average(const struct raster *raster, struct stretch across, struct stretch down)
{
    size_t step = (size_t)raster->components + raster->has_alpha;
    uint64_t sums[CHANNELS] = {0};
    for (size_t row = down.first; row < down.end; row++)
        for (size_t column = across.first; column < across.end; column++) {
            const unsigned char *sample = raster->pixels + (row * raster->columns + column) * step;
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

static void paint_raster(struct painter *painter, const struct raster *raster, struct offset size)
{
    struct canvas *canvas = &painter->canvas;
    double width = fmax(1, round(size.x * painter->scale));
    double height = fmax(1, round(size.y * painter->scale));
    double left = round(painter->driver.x * painter->scale);
    double top = round(painter->driver.y * painter->scale) - height;
    struct area shown = {clamp(left, canvas->width), clamp(top, canvas->height),
                         clamp(left + width, canvas->width), clamp(top + height, canvas->height)};
    for (int y = shown.top; y < shown.bottom; y++) {
        struct stretch down = stretch_under(y - top, height, raster->rows);
        for (int x = shown.left; x < shown.right; x++)
            canvas_paint(canvas, x, y, 1,
                         average(raster, stretch_under(x - left, width, raster->columns), down));
    }
}

static void draw_frame(struct driver *driver, struct offset size)
{
    struct offset corners[] = {{size.x, 0}, {0, -size.y}, {-size.x, 0}};
    graphics_draw(driver, &(struct drawing){SHAPE_POLYGON, false, driver->x, driver->y, corners,
                                            COUNT_OF(corners)});
}

/* False after a message. */
static bool show_file(struct painter *painter, const char *name, struct offset size)
{
    struct driver *driver = &painter->driver;
    char *path = search_path_find(&driver->include_path, name);
    struct buffer file = {0};
    struct raster raster = {0};
    bool is_read = path && file_read(path, &file), is_shown = false;
    struct span contents = {file.data, file.length};
    if (!is_read)
        driver_error(driver, "cannot read '%s': %s", name,
                     errno == EINVAL ? "it is not a regular file" : sandbox_strerror(errno));
    else if (picture_kind_of(contents) != PICTURE_PNG)
        driver_warning(driver, "'%s' leaves a frame: this device shows only PNG pictures", name);
    else if (!(is_shown = raster_from_png(&raster, contents)))
        driver_error(driver, "cannot show '%s': %s", name, raster.fault);
    if (is_shown)
        paint_raster(painter, &raster, size);
    free(raster.pixels);
    buffer_free(&file);
    free(path);
    return is_shown;
}

void import_picture(struct painter *painter, const char *arguments)
{
    struct import import;
    if (!import_read(&painter->driver, arguments, &import))
        return;
    struct offset size = {(int)import.width, (int)import.height};
    char *name = memory_copy_text(import.file.data, import.file.length);
    if (!show_file(painter, name, size))
        draw_frame(&painter->driver, size);
    free(name);
}
