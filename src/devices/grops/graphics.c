/* Drawing and colour. */
#include "ps.h"

#include <math.h>

/* Far beyond any paper, yet a number that every interpreter can read. */
#define THOUSANDTHS_MAX 1e12

static long long thousandths_of(const struct ps *ps, double units)
{
    return llround(fmax(-THOUSANDTHS_MAX, fmin(THOUSANDTHS_MAX, units * ps->thousandths_per_unit)));
}

void graphics_length(struct ps *ps, double units)
{
    code_thousandths(&ps->pages.code, thousandths_of(ps, units));
}

void graphics_use_color(struct ps *ps, const struct color *color)
{
    static const char operators[][3] = {
        [COLOR_GRAY] = "Cg", [COLOR_RGB] = "Cr", [COLOR_CMYK] = "Ck"};
    if (color_equals(&ps->color, color))
        return;
    ps->color = *color;
    struct color printed = color_for_print(color);
    for (int i = 0; i < color_component_count(printed.space); i++)
        code_thousandths(&ps->pages.code,
                         (printed.components[i] * 1000 + COLOR_FULL / 2) / COLOR_FULL);
    code_word(&ps->pages.code, operators[printed.space]);
}

static void use_line_width(struct ps *ps)
{
    long long width = thousandths_of(ps, driver_line_width(&ps->driver));
    if (width < 0 || width == ps->line_width)
        return;
    ps->line_width = width;
    code_thousandths(&ps->pages.code, width);
    code_word(&ps->pages.code, "LW");
}

static void write_step(void *context, enum path_step step, const struct point *points)
{
    static const struct {
        const char *operator_name;
        int point_count;
    } steps[] = {[PATH_MOVE] = {"MT", 1},
                 [PATH_LINE] = {"lineto", 1},
                 [PATH_CURVE] = {"curveto", 3},
                 [PATH_CLOSE] = {"CL", 0}};
    struct ps *ps = context;
    for (int i = 0; i < steps[step].point_count; i++) {
        graphics_length(ps, points[i].x);
        graphics_length(ps, points[i].y);
    }
    code_word(&ps->pages.code, steps[step].operator_name);
}

static void write_line(struct ps *ps, const struct drawing *line)
{
    graphics_length(ps, (double)line->x + line->offsets[0].x);
    graphics_length(ps, (double)line->y + line->offsets[0].y);
    graphics_length(ps, line->x);
    graphics_length(ps, line->y);
    code_word(&ps->pages.code, "DL");
}

void graphics_draw(struct driver *driver, const struct drawing *drawing)
{
    struct ps *ps = driver->context;
    if (ps->invisible_depth)
        return;
    text_finish(ps);
    graphics_use_color(ps, drawing->is_filled ? &driver->fill : &driver->stroke);
    if (!drawing->is_filled)
        use_line_width(ps);
    if (drawing->shape == SHAPE_LINE) {
        write_line(ps, drawing);
    } else {
        drawing_trace(drawing, write_step, ps);
        code_word(&ps->pages.code, drawing->is_filled ? "FL" : "ST");
    }
    spool_settle(&ps->pages);
}
