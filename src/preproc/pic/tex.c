/* Pictures as a TeX box of tpic specials, whose unit is a thousandth of an inch. */
#include "pen.h"
#include "writer.h"

#include <stdlib.h>
#include <string.h>

enum { DEFAULT_PEN = 8, DOT_RADIUS = 6 };

struct box {
    struct pen pen;
    const struct writer *writer;
    struct output *output;
    const struct picture *picture;
    double pen_size, default_pen_size, previous_default;
};

static double milliinches(double inches)
{
    return floor(inches * 1000 + 0.5);
}

static void special(struct box *box, const char *text)
{
    output_format(box->output, "    \\special{%s}%%\n", text);
}

static void special_with_number(struct box *box, const char *name, double number)
{
    output_format(box->output, "    \\special{%s %.3f}%%\n", name, number);
}

static void set_thickness(struct box *box, double points)
{
    double size = points < 0 ? box->default_pen_size : milliinches(points / POINTS_PER_INCH);
    if (size != box->pen_size)
        output_format(box->output, "    \\special{pn %.0f}%%\n", size);
    box->pen_size = size;
}

static void add_points(struct box *box, const struct point *points, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        struct point place = picture_place(box->picture, points[i]);
        output_format(box->output, "    \\special{pa %.0f %.0f}%%\n", milliinches(place.x),
                      milliinches(place.y));
    }
}

/* `radii` are in inches, and the angles run clockwise. */
static void write_curve(struct box *box, const char *name, struct point centre, struct point radii,
                        double from, double to)
{
    struct point place = picture_place(box->picture, centre);
    output_format(box->output, "    \\special{%s %.0f %.0f %.0f %.0f %.6f %.6f}%%\n", name,
                  milliinches(place.x), milliinches(place.y), milliinches(radii.x),
                  milliinches(radii.y), from, to);
}

static void write_oval(struct box *box, const char *name, const struct shape *shape)
{
    struct point radii = point_times(shape->size, 0.5 / box->picture->units_per_inch);
    write_curve(box, name, shape->centre, radii, 0, 2 * M_PI);
}

static void write_oval_outline(struct pen *pen, const struct shape *shape)
{
    write_oval((struct box *)pen, "ar", shape);
}

static void write_line(struct pen *pen, struct point from, struct point to)
{
    add_points((struct box *)pen, (struct point[]){from, to}, 2);
    special((struct box *)pen, "fp");
}

static void write_arc(struct pen *pen, struct point from, struct point centre, struct point to)
{
    struct box *box = (struct box *)pen;
    double radius = point_distance(centre, from) / box->picture->units_per_inch;
    double start = 0 - point_bearing(centre, to);
    write_curve(box, "ar", centre, (struct point){radius, radius}, start,
                start + angle_swept(start, -point_bearing(centre, from)));
}

static void write_dot(struct pen *pen, struct point at)
{
    struct box *box = (struct box *)pen;
    if (box->writer->dots_are_lines) {
        write_line(pen, at, at);
        return;
    }
    double radius = box->pen_size * DOT_RADIUS / DEFAULT_PEN / 1000;
    special(box, "sh 1");
    write_curve(box, "ia", at, (struct point){radius, radius}, 0, 2 * M_PI);
}

static void write_fill(struct pen *pen, const struct shape *shape)
{
    struct box *box = (struct box *)pen;
    if (shape->kind == SHAPE_ROUNDED_BOX) {
        pen_cover_rounded_box(pen, shape, write_fill);
        return;
    }
    special_with_number(box, "sh", fmin(shape->style.darkness, 1));
    if (shape->kind != SHAPE_POLYGON) {
        write_oval(box, "ia", shape);
        return;
    }
    add_points(box, &shape->points[shape->count - 1], 1);
    add_points(box, shape->points, shape->count);
    special(box, "ip");
}

/* The driver dashes straight lines and splines itself. */
static void write_outline(struct box *box, const struct shape *shape)
{
    enum stroke stroke = shape->style.stroke;
    double spacing = shape->style.spacing / box->picture->units_per_inch;
    set_thickness(box, shape->style.thickness);
    if (!shape->points || shape->kind == SHAPE_ARC) {
        pen_trace(&box->pen, shape);
        return;
    }
    if (shape->kind == SHAPE_POLYGON)
        add_points(box, &shape->points[shape->count - 1], 1);
    add_points(box, shape->points, shape->count);
    if (stroke == STROKE_SOLID)
        special(box, shape->kind == SHAPE_SPLINE ? "sp" : "fp");
    else if (shape->kind == SHAPE_SPLINE)
        special_with_number(box, "sp", stroke == STROKE_DOTTED ? -spacing : spacing);
    else
        special_with_number(box, stroke == STROKE_DOTTED ? "dt" : "da", spacing);
}

static void write_text(struct box *box, const struct shape *shape)
{
    struct point place = picture_place(box->picture, shape->centre);
    for (size_t i = 0; i < shape->count; i++) {
        const struct text_line *line = &shape->lines[i];
        long half_lines = 2 * (long)i + 1 - (long)shape->count - line->height;
        if (!*line->text)
            continue;
        output_format(box->output,
                      "    \\graphtemp=\\baselineskip \\multiply\\graphtemp by %ld "
                      "\\divide\\graphtemp by 2\n"
                      "    \\advance\\graphtemp by .5ex \\advance\\graphtemp by %.3fin\n"
                      "    \\rlap{\\kern %.3fin\\lower\\graphtemp\\hbox to 0pt{%s%s%s}}%%\n",
                      half_lines, place.y, place.x, line->side > 0 ? "" : "\\hss ", line->text,
                      line->side < 0 ? "" : "\\hss");
    }
}

/* tpic reads `.ps` as the size of the pen, and any other request as a control sequence. */
static void write_command(struct box *box, const char *text)
{
    if (!box->writer->imitates_tpic || *text != '.') {
        output_format(box->output, "%s%%\n", text);
    } else if (strncmp(text, ".ps", 3) != 0 || !strchr(" \t0123456789", text[3])) {
        output_format(box->output, "\\%s%%\n", text + 1);
    } else {
        char *end;
        double size = (double)strtol(text + 3, &end, 10);
        if (end == text + 3 || size < 0)
            size = box->previous_default;
        box->previous_default = box->default_pen_size;
        box->default_pen_size = size;
    }
}

void tex_write_picture(struct writer *writer, const struct picture *picture)
{
    struct box box = {{write_line, write_arc, write_dot, write_oval_outline},
                      writer,
                      writer->output,
                      picture,
                      .pen_size = -1,
                      .default_pen_size = DEFAULT_PEN,
                      .previous_default = DEFAULT_PEN};
    /* \newbox and \newdimen are outer macros, so a conditional has to reach them by name. */
    output_format(box.output,
                  "\\expandafter\\ifx\\csname %s\\endcsname\\relax\n"
                  "  \\csname newbox\\expandafter\\endcsname\\csname %s\\endcsname\\fi\n"
                  "\\ifx\\graphtemp\\undefined \\csname newdimen\\endcsname\\graphtemp\\fi\n"
                  "\\expandafter\\setbox\\csname %s\\endcsname=\\vtop{\\vskip 0pt\\hbox{%%\n",
                  picture->name, picture->name, picture->name);
    for (const struct shape *shape = picture->shapes; shape; shape = shape->next) {
        if (shape->kind == SHAPE_COMMAND) {
            write_command(&box, shape->lines->text);
        } else if (shape->kind == SHAPE_TEXT) {
            write_text(&box, shape);
        } else {
            if (shape->style.is_filled)
                write_fill(&box.pen, shape);
            if (shape->style.stroke != STROKE_NONE)
                write_outline(&box, shape);
        }
    }
    struct point size = picture_size(picture);
    output_format(box.output,
                  "    \\hbox{\\vrule depth%.3fin width0pt height 0pt}\\kern %.3fin\n}}%%\n",
                  size.y, size.x);
}
