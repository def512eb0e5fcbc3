/* Pages, and the files that they go to. */
#include "painter.h"

#include "base/limit.h"
#include "encode.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static enum pattern_kind expand(const char *pattern, long number, struct buffer *name)
{
    enum pattern_kind kind = PATTERN_FIXED;
    for (; *pattern; pattern++) {
        if (*pattern != '%' || *++pattern == '%') {
            buffer_add_byte(name, *pattern);
            continue;
        }
        int digits = 0;
        if (pattern[0] == '0' && pattern[1] >= '1' && pattern[1] <= '9') {
            digits = pattern[1] - '0';
            pattern += 2;
        }
        if (*pattern != 'd')
            return PATTERN_INVALID;
        buffer_format(name, "%0*ld", digits, number);
        kind = PATTERN_NUMBERED;
    }
    return kind;
}

enum pattern_kind page_pattern_kind(const char *pattern)
{
    struct buffer name = {0};
    enum pattern_kind kind = expand(pattern, 1, &name);
    buffer_free(&name);
    return kind;
}

static bool takes_many_pages(const struct painter *painter)
{
    return painter->file_pattern && page_pattern_kind(painter->file_pattern) == PATTERN_NUMBERED;
}

static void paint_run(void *context, int x, int y, int length, int coverage)
{
    struct painter *painter = context;
    struct pixel paint;
    for (int i = 0; i < CHANNELS; i++)
        paint.channels[i] = fraction_product(painter->ink.channels[i], (unsigned)coverage);
    canvas_paint(&painter->canvas, x, y, length, paint);
}

static int side_in_pixels(const struct painter *painter, double points)
{
    double pixels = fmax(1, round(points * painter->dots_per_inch / 72));
    if (pixels > RASTERIZER_SIDE_MAX)
        report_fatal(NULL, "a side of the page would have %.0f pixels, and %d is the most", pixels,
                     RASTERIZER_SIDE_MAX);
    return (int)pixels;
}

void page_begin(struct driver *driver)
{
    struct painter *painter = driver->context;
    painter->is_drawing = ++painter->page_count == 1 || takes_many_pages(painter);
    if (!painter->is_drawing)
        return;
    struct point paper = driver_paper_size(driver);
    int width = side_in_pixels(painter, driver->is_landscape ? paper.y : paper.x);
    int height = side_in_pixels(painter, driver->is_landscape ? paper.x : paper.y);
    painter->scale = (double)painter->dots_per_inch / driver->device->resolution;
    canvas_start(&painter->canvas, width, height);
    painter->rasterizer = rasterizer_open(width, height, paint_run, painter);
    painter->page_start = clock();
}

/* A few bytes can cover the whole page, again and again. A larger page gets more time. */
bool painter_shows(struct painter *painter)
{
    enum { USUAL_SECONDS = 3, USUAL_PIXELS = 4000000 };
    if (!painter->is_drawing || painter->invisible_depth)
        return false;
    long long limit = driver_limit("seconds", USUAL_SECONDS);
    double size = fmax(1, (double)painter->canvas.width * painter->canvas.height / USUAL_PIXELS);
    double used = (double)(clock() - painter->page_start) / CLOCKS_PER_SEC / size / (double)limit;
    if (used > 1 && !painter->slowness)
        painter->slowness = limit_slowness();
    if (used > 1 && used > painter->slowness)
        limit_stop(&painter->driver.where, "the page takes too long to draw", "seconds", limit);
    return true;
}

/* A blank page crops to one pixel. */
static struct area area_to_write(const struct painter *painter)
{
    const struct canvas *canvas = &painter->canvas;
    struct area area = !painter->crops       ? (struct area){0, 0, canvas->width, canvas->height}
                       : canvas->inked.right ? canvas->inked
                                             : (struct area){0, 0, 1, 1};
    int border = painter->border;
    return (struct area){area.left - border, area.top - border, area.right + border,
                         area.bottom + border};
}

static void write_page(const struct painter *painter)
{
    struct buffer name = {0};
    struct output *output = output_standard();
    if (painter->file_pattern) {
        expand(painter->file_pattern, painter->page_count, &name);
        int descriptor = open(buffer_string(&name), O_WRONLY | O_CREAT | O_TRUNC, 0666);
        if (descriptor < 0)
            report_fatal(NULL, "cannot write '%s': %s", name.data, strerror(errno));
        output = output_open(descriptor, name.data);
    }
    encode_png(&painter->canvas, area_to_write(painter), painter->dots_per_inch,
               painter->is_transparent, output);
    if (painter->file_pattern)
        output_close(output);
    buffer_free(&name);
}

void page_end(struct driver *driver)
{
    struct painter *painter = driver->context;
    if (painter->is_drawing) {
        write_page(painter);
        rasterizer_close(painter->rasterizer);
        canvas_free(&painter->canvas);
    }
    painter->is_drawing = false;
    painter->invisible_depth = 0;
}

void page_end_document(struct driver *driver)
{
    const struct painter *painter = driver->context;
    if (painter->page_count > 1 && !takes_many_pages(painter))
        report_warning(NULL,
                       "only the first of %ld pages was drawn; for all of them, give groff "
                       "-P-opage%%d.png",
                       painter->page_count);
}
