/* Drawing, colour and the graphics state. */
#include "pdf.h"

#include <math.h>

void graphics_put_color(struct buffer *out, const struct color *color, bool is_stroke)
{
    static const char operators[][2][4] = {[COLOR_GRAY] = {"g\n", "G\n"},
                                           [COLOR_RGB] = {"rg\n", "RG\n"},
                                           [COLOR_CMYK] = {"k\n", "K\n"}};
    struct color printed = color_for_print(color);
    for (int i = 0; i < color_component_count(printed.space); i++)
        put_thousandths(out, (printed.components[i] * 1000 + COLOR_FULL / 2) / COLOR_FULL);
    buffer_add_string(out, operators[printed.space][is_stroke]);
}

void graphics_use_fill(struct pdf *pdf, const struct color *color)
{
    if (!pdf->ink.knows_fill || !color_equals(&pdf->ink.fill, color))
        graphics_put_color(&pdf->content, color, false);
    pdf->ink.fill = *color;
    pdf->ink.knows_fill = true;
}

static void use_pen(struct pdf *pdf)
{
    struct ink *ink = &pdf->ink;
    if (!ink->knows_stroke || !color_equals(&ink->stroke, &pdf->driver.stroke))
        graphics_put_color(&pdf->content, &pdf->driver.stroke, true);
    ink->stroke = pdf->driver.stroke;
    ink->knows_stroke = true;
    long long width =
        llround(fmax(0, fmin(1e12, driver_line_width(&pdf->driver) * pdf->points_per_unit * 1000)));
    if (width != ink->line_width) {
        put_thousandths(&pdf->content, width);
        buffer_add_string(&pdf->content, "w\n");
    }
    ink->line_width = width;
}

static void write_step(void *context, enum path_step step, const struct point *points)
{
    static const struct {
        char operator_name[3];
        int point_count;
    } steps[] = {[PATH_MOVE] = {"m ", 1},
                 [PATH_LINE] = {"l ", 1},
                 [PATH_CURVE] = {"c\n", 3},
                 [PATH_CLOSE] = {"h ", 0}};
    struct pdf *pdf = context;
    for (int i = 0; i < steps[step].point_count; i++) {
        put_number(&pdf->content, points[i].x * pdf->points_per_unit);
        put_number(&pdf->content, -points[i].y * pdf->points_per_unit);
    }
    buffer_add(&pdf->content, steps[step].operator_name, 2);
}

void graphics_draw(struct driver *driver, const struct drawing *drawing)
{
    struct pdf *pdf = driver->context;
    if (pdf->invisible_depth)
        return;
    text_finish(pdf);
    if (drawing->is_filled)
        graphics_use_fill(pdf, &driver->fill);
    else
        use_pen(pdf);
    drawing_trace(drawing, write_step, pdf);
    buffer_add(&pdf->content, drawing->is_filled ? "f\n" : "S\n", 2);
}

void graphics_forget(struct pdf *pdf)
{
    pdf->ink = (struct ink){.line_width = -1};
    pdf->text.style.part = NULL;
    pdf->text.knows_word_spacing = false;
}

void graphics_save(struct pdf *pdf)
{
    text_finish(pdf);
    buffer_add_string(&pdf->content, "q\n");
    pdf->saved_depth++;
}

void graphics_restore(struct pdf *pdf)
{
    if (!pdf->saved_depth)
        return;
    text_finish(pdf);
    buffer_add_string(&pdf->content, "Q\n");
    pdf->saved_depth--;
    graphics_forget(pdf);
}
