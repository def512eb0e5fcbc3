/* Drawings. DVI itself has only rules; the rest are the specials of tpic, which measure in
 * thousandths of an inch from the current position. */
#include "dvi.h"

#include <math.h>

static long mils(const struct dvi *dvi, double length)
{
    return lround(fmax(-1e9, fmin(length * 1000 / dvi->file.units_per_inch, 1e9)));
}

/* Fill the box between a corner and the opposite one, made larger by `margin` all round. */
static void put_rule(struct dvi *dvi, const struct drawing *drawing, struct offset across,
                     double margin)
{
    double x = across.x, y = across.y;
    document_go_to(dvi, drawing->x + fmin(x, 0) - margin, drawing->y + fmax(y, 0) + margin);
    file_put_rule(&dvi->file, (int)fmin(round(fabs(x) + 2 * margin), DVI_FARTHEST),
                  (int)fmin(round(fabs(y) + 2 * margin), DVI_FARTHEST));
}

/* An upright rectangle filled with the stroke colour, as `DR` makes. */
static bool is_rule(const struct driver *driver, const struct drawing *drawing)
{
    const struct offset *sides = drawing->offsets;
    return drawing->shape == SHAPE_POLYGON && drawing->is_filled && drawing->count == 3 &&
           !sides[0].y && !sides[1].x && !sides[2].y && sides[2].x == -sides[0].x &&
           color_equals(&driver->fill, &driver->stroke);
}

/* Before a closed figure, choose the shade of grey inside it; before any other, the pen. */
static void choose_ink(struct dvi *dvi, const struct drawing *drawing)
{
    if (drawing->is_filled) {
        struct color fill = color_to_rgb(&dvi->driver.fill);
        const int *rgb = fill.components;
        double light = (0.222 * rgb[0] + 0.707 * rgb[1] + 0.071 * rgb[2]) / COLOR_FULL;
        file_format_special(&dvi->file, "sh %.3f", fmax(1 - light, 0));
        return;
    }
    long pen = mils(dvi, driver_line_width(&dvi->driver));
    if (pen != dvi->pen)
        file_format_special(&dvi->file, "pn %ld", pen);
    dvi->pen = pen;
}

static void draw_path(struct dvi *dvi, const struct drawing *drawing)
{
    document_go_to(dvi, drawing->x, drawing->y);
    choose_ink(dvi, drawing);
    file_special(&dvi->file, span_of("pa 0 0"));
    struct point at = {0, 0};
    for (size_t i = 0; i < drawing->count; i++) {
        at.x += drawing->offsets[i].x;
        at.y += drawing->offsets[i].y;
        file_format_special(&dvi->file, "pa %ld %ld", mils(dvi, at.x), mils(dvi, at.y));
    }
    if (drawing->shape == SHAPE_POLYGON)
        file_special(&dvi->file, span_of("pa 0 0"));
    bool is_curved = drawing->shape == SHAPE_SPLINE && drawing->count > 1;
    file_special(&dvi->file, span_of(drawing->is_filled ? "ip" : is_curved ? "sp" : "fp"));
}

/* tpic's arcs run clockwise. */
static void draw_oval(struct dvi *dvi, const struct drawing *drawing, struct point center,
                      struct point radii, double from, double to)
{
    document_go_to(dvi, center.x, center.y);
    choose_ink(dvi, drawing);
    file_format_special(&dvi->file, "%s 0 0 %ld %ld %.6f %.6f", drawing->is_filled ? "ia" : "ar",
                        mils(dvi, fabs(radii.x)), mils(dvi, fabs(radii.y)), from, to);
}

static void draw_with_tpic(struct dvi *dvi, const struct drawing *drawing)
{
    struct arc arc;
    if (drawing->shape == SHAPE_ELLIPSE) {
        struct point radii = {drawing->offsets[0].x / 2.0, drawing->offsets[0].y / 2.0};
        draw_oval(dvi, drawing, (struct point){drawing->x + radii.x, drawing->y}, radii, 0, 6.2832);
    } else if (drawing->shape != SHAPE_ARC) {
        draw_path(dvi, drawing);
    } else if (drawing_arc(drawing, &arc)) {
        draw_oval(dvi, drawing, arc.center, (struct point){arc.radius, arc.radius},
                  arc.start + arc.sweep, arc.start);
    }
}

void graphics_draw(struct driver *driver, const struct drawing *drawing)
{
    struct dvi *dvi = driver->context;
    const struct offset *offsets = drawing->offsets;
    if (is_rule(driver, drawing))
        put_rule(dvi, drawing, (struct offset){offsets[0].x, offsets[1].y}, 0);
    else if (!dvi->avoids_tpic)
        draw_with_tpic(dvi, drawing);
    else if (drawing->shape == SHAPE_LINE && (!offsets[0].x || !offsets[0].y))
        put_rule(dvi, drawing, offsets[0], fmax(driver_line_width(driver), 1) / 2);
}
