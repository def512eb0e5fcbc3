/* Drawing and colour. */
#include "painter.h"

void graphics_use_color(struct painter *painter, const struct color *color)
{
    struct color rgb = color_to_rgb(color);
    for (int i = RED; i <= BLUE; i++)
        painter->ink.channels[i] =
            (unsigned char)((rgb.components[i] * OPAQUE + COLOR_FULL / 2) / COLOR_FULL);
    painter->ink.channels[ALPHA] = OPAQUE;
}

static void add_step(void *context, enum path_step step, const struct point *points)
{
    const struct painter *painter = context;
    struct point scaled[3];
    for (int i = 0; i < (step == PATH_CURVE ? 3 : step != PATH_CLOSE); i++)
        scaled[i] = (struct point){points[i].x * painter->scale, points[i].y * painter->scale};
    rasterizer_add(painter->rasterizer, step, scaled);
}

void graphics_draw(struct driver *driver, const struct drawing *drawing)
{
    /* A thinner line would fade away. */
    static const double thinnest = 0.6;
    struct painter *painter = driver->context;
    if (!painter_shows(painter))
        return;
    graphics_use_color(painter, drawing->is_filled ? &driver->fill : &driver->stroke);
    drawing_trace(drawing, add_step, painter);
    double width = driver_line_width(driver) * painter->scale;
    if (!(drawing->is_filled
              ? rasterizer_fill(painter->rasterizer)
              : rasterizer_stroke(painter->rasterizer, width > thinnest ? width : thinnest)))
        driver_error(driver, "a figure is too intricate to draw");
}
