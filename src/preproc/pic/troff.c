/* Pictures as troff drawing commands. Each mark is an output line of its own that starts at the
 * top left corner of the picture; `.sp -1` returns there. */
#include "base/edition.h"
#include "pen.h"
#include "writer.h"

#include <string.h>

#define DEFAULT_THICKNESS (-1.0)
#define UNKNOWN (-2.0)

struct page {
    struct pen pen;
    struct writer *writer;
    struct output *output;
    const struct picture *picture;
    double thickness, darkness;
};

static void write_inches(struct page *page, const char *before, double inches)
{
    output_format(page->output, "%s%.3fi", before, inches);
}

static void end_mark(struct page *page, const char *last)
{
    output_string(page->output, last);
    output_string(page->output, "\n.sp -1\n");
}

static void go_to(struct page *page, struct point point)
{
    struct point place = picture_place(page->picture, point);
    output_format(page->output, "\\h'%.3fi'\\v'%.3fi'", place.x, place.y);
}

/* A drawing command whose arguments are the steps from each point to the next. */
static void write_path(struct page *page, char command, const struct point *points, size_t count)
{
    go_to(page, points[0]);
    output_format(page->output, "\\D'%c", command);
    for (size_t i = 1; i < count; i++) {
        struct point step = point_subtract(picture_place(page->picture, points[i]),
                                           picture_place(page->picture, points[i - 1]));
        output_format(page->output, " %.3fi %.3fi", step.x, step.y);
    }
    end_mark(page, "'");
}

static void write_line(struct pen *pen, struct point from, struct point to)
{
    write_path((struct page *)pen, 'l', (struct point[]){from, to}, 2);
}

static void write_arc(struct pen *pen, struct point from, struct point centre, struct point to)
{
    write_path((struct page *)pen, 'a', (struct point[]){from, centre, to}, 3);
}

static void write_dot(struct pen *pen, struct point at)
{
    struct page *page = (struct page *)pen;
    if (!page->writer->avoids_extensions) {
        write_line(pen, at, at);
        return;
    }
    struct point place = picture_place(page->picture, at);
    output_format(page->output, "\\h'%.3fi-(\\w'.'u/2u)'\\v'%.3fi+0.04m'", place.x, place.y);
    end_mark(page, ".");
}

static void write_oval(struct page *page, const struct shape *shape, bool is_solid)
{
    struct point size = point_times(shape->size, 1 / page->picture->units_per_inch);
    go_to(page, point_offset(shape->centre, -shape->size.x / 2, 0));
    if (shape->kind == SHAPE_CIRCLE) {
        write_inches(page, is_solid ? "\\D'C " : "\\D'c ", size.x);
    } else {
        write_inches(page, is_solid ? "\\D'E " : "\\D'e ", size.x);
        write_inches(page, " ", size.y);
    }
    end_mark(page, "'");
}

static void write_oval_outline(struct pen *pen, const struct shape *shape)
{
    write_oval((struct page *)pen, shape, false);
}

/* The command also moves right by its argument, which has to be undone. */
static void set_thickness(struct page *page, double points)
{
    if (points < 0)
        points = DEFAULT_THICKNESS;
    if (points == page->thickness || page->writer->avoids_extensions)
        return;
    page->thickness = points;
    output_format(page->output, "\\D't %.3fp'\\h'%.3fp", points, -points);
    end_mark(page, "'");
}

static void write_fill(struct pen *pen, const struct shape *shape)
{
    struct page *page = (struct page *)pen;
    double darkness = fmin(shape->style.darkness, 1);
    if (!shape->style.fill_colour && darkness != page->darkness) {
        page->darkness = darkness;
        output_format(page->output, "\\&\\D'Fg %.3f", 1 - darkness);
        end_mark(page, "'");
    }
    if (shape->kind == SHAPE_ROUNDED_BOX)
        pen_cover_rounded_box(pen, shape, write_fill);
    else if (shape->kind == SHAPE_POLYGON)
        write_path(page, 'P', shape->points, shape->count);
    else
        write_oval(page, shape, true);
}

static void write_outline(struct page *page, const struct shape *shape)
{
    set_thickness(page, shape->style.thickness);
    if (shape->kind == SHAPE_SPLINE)
        write_path(page, '~', shape->points, shape->count);
    else if (shape->kind == SHAPE_POLYGON && shape->style.stroke == STROKE_SOLID &&
             !page->writer->avoids_extensions)
        write_path(page, 'p', shape->points, shape->count);
    else
        pen_trace(&page->pen, shape);
}

static void write_text_line(struct page *page, const struct shape *shape, size_t index)
{
    const struct text_line *line = &shape->lines[index];
    const char *quote = strchr(line->text, '\'') ? "\\(ts" : "'";
    struct point place = picture_place(page->picture, shape->centre);
    troff_write_location(page->writer, line->location);
    write_inches(page, "\\h'", place.x);
    if (line->side == 0)
        output_format(page->output, "-(\\w%s%s%su/2u)", quote, line->text, quote);
    else if (line->side < 0)
        output_format(page->output, "-\\w%s%s%su", quote, line->text, quote);
    write_inches(page, "'\\v'", place.y);
    output_format(page->output, "-(%zuv/2u)+%zuv+0.22m", shape->count - 1, index);
    if (line->height)
        output_string(page->output, line->height > 0 ? "-.5v" : "+.5v");
    output_byte(page->output, '\'');
    end_mark(page, line->text);
}

/* Only the PostScript and PDF drivers can turn text. */
static void begin_if_turnable(struct page *page)
{
    output_string(
        page->output,
        ".nr 0r 0\n.if '\\*(.T'ps' .nr 0r 1\n.if '\\*(.T'pdf' .nr 0r 1\n.if \\n(0r \\{\\\n");
}

static void write_text(struct page *page, const struct shape *shape)
{
    bool is_turned = shape->angle != 0 && !page->writer->avoids_extensions;
    if (is_turned) {
        begin_if_turnable(page);
        go_to(page, shape->centre);
        output_format(page->output,
                      "\\X'ps: exec gsave currentpoint 2 copy translate %.4f rotate "
                      "neg exch neg exch translate'\n.sp -1\n.\\}\n",
                      -shape->angle * 180 / M_PI);
    }
    for (size_t i = 0; i < shape->count; i++)
        if (*shape->lines[i].text)
            write_text_line(page, shape, i);
    if (is_turned) {
        begin_if_turnable(page);
        output_string(page->output, "\\X'ps: exec grestore'\n.sp -1\n.\\}\n");
    }
}

static void write_shape(struct page *page, const struct shape *shape)
{
    const struct style *style = &shape->style;
    bool extends = !page->writer->avoids_extensions;
    if (extends && style->fill_colour)
        output_format(page->output, ".fcolor %s\n", style->fill_colour);
    if (extends && style->line_colour)
        output_format(page->output, ".gcolor %s\n", style->line_colour);

    if (shape->kind == SHAPE_COMMAND) {
        troff_write_location(page->writer, shape->lines->location);
        output_format(page->output, "%s\n", shape->lines->text);
    } else if (shape->kind == SHAPE_TEXT) {
        write_text(page, shape);
    } else {
        if (extends && (style->is_filled || style->fill_colour))
            write_fill(&page->pen, shape);
        if (style->stroke != STROKE_NONE)
            write_outline(page, shape);
    }

    if (extends && style->fill_colour)
        output_string(page->output, ".fcolor\n");
    if (extends && style->line_colour)
        output_string(page->output, ".gcolor\n");
}

void troff_write_location(struct writer *writer, struct location location)
{
    if (writer->language == LANGUAGE_TEX)
        return;
    bool is_same_file = writer->file && strcmp(writer->file, location.file) == 0;
    output_line_marker(writer->output, location.line, is_same_file ? NULL : location.file);
    writer->file = location.file;
}

/* Register 0x tells eqn's output not to make room above and below an equation. */
void troff_begin_picture(struct writer *writer, const struct picture *picture)
{
    struct point size = picture_size(picture);
    troff_write_location(writer, picture->start);
    output_format(writer->output, ".PS %.3fi %.3fi%s%s\n", size.y, size.x,
                  *picture->arguments ? " " : "", picture->arguments);
    output_string(writer->output, ".nr 00 \\n(.u\n.nf\n.nr 0x 1\n");
}

void troff_end_picture(struct writer *writer, const struct picture *picture)
{
    output_string(writer->output, ".if \\n(00 .fi\n.br\n.nr 0x 0\n");
    if (strcmp(picture->closer, "PE") != 0)
        output_format(writer->output, ".if !d%s .ds %s\n", picture->closer, picture->closer);
    troff_write_location(writer, picture->end);
    output_format(writer->output, ".%s\n", picture->closer);
}

void troff_write_picture(struct writer *writer, const struct picture *picture)
{
    struct page page = {{write_line, write_arc, write_dot, write_oval_outline},
                        writer,
                        writer->output,
                        picture,
                        .thickness = writer->has_reset_thickness ? DEFAULT_THICKNESS : UNKNOWN,
                        .darkness = UNKNOWN};
    troff_begin_picture(writer, picture);
    bool restores_fill = edition_current()->pictures_restore_fill && !writer->avoids_extensions;
    if (restores_fill)
        output_string(page.output, ".do ds 0fill \\n(.M\n");
    /* A diversion that holds the picture is to be as wide as it. */
    write_inches(&page, "\\h'", picture_size(picture).x);
    end_mark(&page, "'");
    for (const struct shape *shape = picture->shapes; shape; shape = shape->next)
        write_shape(&page, shape);
    set_thickness(&page, DEFAULT_THICKNESS);
    writer->has_reset_thickness = true;
    if (restores_fill && page.darkness != UNKNOWN)
        output_string(page.output, ".do fcolor \\*[0fill]\n");
    if (strcmp(picture->closer, "PE") == 0)
        output_format(page.output, ".sp %.3fi+1\n", picture_size(picture).y);
    troff_end_picture(writer, picture);
}
