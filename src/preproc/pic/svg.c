/* Pictures as inline SVG, which grohtml assembles from `html:open` and `html:close` controls, one
 * to a line. Labels stay troff text, so that their fonts and equations work. The unit is a point,
 * and ink is the colour of the surrounding text, which suits a dark page too. */
#include "writer.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define TYPE_SIZE 10.0
#define LINE_SPACING 12.0
#define DEFAULT_THICKNESS 0.6
#define MARGIN 2.0

struct drawing {
    struct writer *writer;
    struct output *output;
    const struct picture *picture;
};

static void open_tag(struct drawing *drawing, const char *tag)
{
    output_format(drawing->output, "\\X'html:open %s", tag);
}

static void end_attributes(struct drawing *drawing)
{
    output_string(drawing->output, "'\n");
}

static void close_tag(struct drawing *drawing, const char *tag)
{
    output_format(drawing->output, "\\X'html:close %s'\n", tag);
}

static void write_number(struct drawing *drawing, const char *before, double number)
{
    output_format(drawing->output, "%s%.10g", before, round(number * 100) / 100 + 0.0);
}

static double in_points(const struct drawing *drawing, double length)
{
    return fabs(length) / drawing->picture->units_per_inch * POINTS_PER_INCH;
}

static struct point locate(const struct drawing *drawing, struct point point)
{
    return point_times(picture_place(drawing->picture, point), POINTS_PER_INCH);
}

static void write_point(struct drawing *drawing, const char *before, struct point point)
{
    struct point place = locate(drawing, point);
    write_number(drawing, before, place.x);
    write_number(drawing, ",", place.y);
}

/* Only the letters and digits of a name are kept, so that it cannot end the attribute. CSS knows
 * the X11 names, but not their numbered shades. */
static void write_colour(struct drawing *drawing, const char *attribute, const char *name)
{
    output_format(drawing->output, " %s=", attribute);
    size_t letters = strcspn(name, "0123456789");
    if (letters == 4 && name[letters] && (!strncmp(name, "gray", 4) || !strncmp(name, "grey", 4))) {
        unsigned level = (unsigned)lround(fmin(strtod(name + letters, NULL), 100) * 2.55);
        output_format(drawing->output, "#%02x%02x%02x", level, level, level);
        return;
    }
    size_t length = 0;
    while (isalpha((unsigned char)name[length]))
        length++;
    if (length == 0 || strcmp(name, "default") == 0)
        output_string(drawing->output, "currentColor");
    else
        output_bytes(drawing->output, name, length);
}

static void write_style(struct drawing *drawing, const struct shape *shape)
{
    const struct style *style = &shape->style;
    if (style->fill_colour)
        write_colour(drawing, "fill", style->fill_colour);
    else if (style->is_filled && style->darkness >= 1)
        output_string(drawing->output, " fill=currentColor");
    else if (style->is_filled)
        output_format(drawing->output, " fill=\"color-mix(in srgb,currentColor %.0f%%,Canvas)\"",
                      style->darkness * 100);

    if (style->stroke == STROKE_NONE) {
        output_string(drawing->output, " stroke=none");
        return;
    }
    if (style->line_colour)
        write_colour(drawing, "stroke", style->line_colour);
    if (style->thickness >= 0)
        write_number(drawing, " stroke-width=", fmax(style->thickness, 0.1));
    else if (style->stroke == STROKE_DOTTED)
        write_number(drawing, " stroke-width=", 2 * DEFAULT_THICKNESS);
    if (style->stroke != STROKE_SOLID)
        write_number(drawing,
                     style->stroke == STROKE_DOTTED ? " stroke-dasharray=0," : " stroke-dasharray=",
                     in_points(drawing, style->spacing));
}

/* The curve touches the middle of each segment, and is straight in the first and last halves. */
static void write_spline(struct drawing *drawing, const struct point *points, size_t count)
{
    write_point(drawing, "L", point_between(points[0], points[1], 0.5));
    for (size_t i = 1; i + 1 < count; i++) {
        write_point(drawing, "Q", points[i]);
        write_point(drawing, ",", point_between(points[i], points[i + 1], 0.5));
    }
    write_point(drawing, "L", points[count - 1]);
}

static void write_arc(struct drawing *drawing, const struct shape *arc)
{
    double radius = in_points(drawing, point_distance(arc->centre, arc->points[0]));
    double sweep = angle_swept(point_bearing(arc->centre, arc->points[0]),
                               point_bearing(arc->centre, arc->points[1]));
    write_number(drawing, "A", radius);
    write_number(drawing, ",", radius);
    write_point(drawing, sweep > M_PI ? ",0,1,0," : ",0,0,0,", arc->points[1]);
}

static void write_path(struct drawing *drawing, const struct shape *shape)
{
    write_point(drawing, " d=M", shape->points[0]);
    if (shape->kind == SHAPE_SPLINE)
        write_spline(drawing, shape->points, shape->count);
    else if (shape->kind == SHAPE_ARC)
        write_arc(drawing, shape);
    else
        for (size_t i = 1; i < shape->count; i++)
            write_point(drawing, "L", shape->points[i]);
    if (shape->kind == SHAPE_POLYGON)
        output_byte(drawing->output, 'Z');
}

static void write_rounded(struct drawing *drawing, const struct shape *shape)
{
    struct point centre = locate(drawing, shape->centre);
    double width = in_points(drawing, shape->size.x), height = in_points(drawing, shape->size.y);
    if (shape->kind == SHAPE_ROUNDED_BOX) {
        write_number(drawing, " x=", centre.x - width / 2);
        write_number(drawing, " y=", centre.y - height / 2);
        write_number(drawing, " width=", width);
        write_number(drawing, " height=", height);
        write_number(drawing, " rx=", in_points(drawing, shape->radius));
        return;
    }
    write_number(drawing, " cx=", centre.x);
    write_number(drawing, " cy=", centre.y);
    write_number(drawing, shape->kind == SHAPE_CIRCLE ? " r=" : " rx=", width / 2);
    if (shape->kind == SHAPE_ELLIPSE)
        write_number(drawing, " ry=", height / 2);
}

static void write_figure(struct drawing *drawing, const struct shape *shape)
{
    const char *tag = shape->points                  ? "path"
                      : shape->kind == SHAPE_CIRCLE  ? "circle"
                      : shape->kind == SHAPE_ELLIPSE ? "ellipse"
                                                     : "rect";
    open_tag(drawing, tag);
    if (shape->points)
        write_path(drawing, shape);
    else
        write_rounded(drawing, shape);
    write_style(drawing, shape);
    end_attributes(drawing);
    close_tag(drawing, tag);
}

/* Where a line of text is anchored on its baseline, before any turning. */
static struct point text_anchor(const struct drawing *drawing, const struct shape *text,
                                size_t index)
{
    double lines = (double)index - ((double)text->count - 1 + text->lines[index].height) / 2;
    return point_offset(locate(drawing, text->centre), 0, lines * LINE_SPACING + 0.3 * TYPE_SIZE);
}

static void write_text_line(struct drawing *drawing, const struct shape *text, size_t index)
{
    static const char *const anchors[] = {"end", "middle", "start"};
    const struct text_line *line = &text->lines[index];
    struct point anchor = text_anchor(drawing, text, index);
    open_tag(drawing, "text");
    write_number(drawing, " x=", anchor.x);
    write_number(drawing, " y=", anchor.y);
    output_format(drawing->output, " text-anchor=%s stroke=none", anchors[line->side + 1]);
    write_colour(drawing, "fill", text->style.line_colour ? text->style.line_colour : "");
    if (text->angle != 0) {
        write_number(drawing, " transform=rotate(", -text->angle * 180 / M_PI);
        write_point(drawing, ",", text->centre);
        output_byte(drawing->output, ')');
    }
    end_attributes(drawing);
    troff_write_location(drawing->writer, line->location);
    output_format(drawing->output, "\\&%s\n", line->text);
    close_tag(drawing, "text");
}

/* A guess, for the margins: half an em for each character outside font and size escapes. */
static double text_width(const char *text)
{
    double width = 0;
    for (; *text; text++) {
        if (*text == '\\' && (text[1] == 'f' || text[1] == 's'))
            width -= 3 * TYPE_SIZE / 2;
        if ((*text & 0xC0) != 0x80)
            width += TYPE_SIZE / 2;
    }
    return fmax(width, 0);
}

/* pic gives text no size, but a browser would cut off whatever lies outside the view. */
static struct extent view_of(const struct drawing *drawing)
{
    struct extent view = {.high = point_times(picture_size(drawing->picture), POINTS_PER_INCH),
                          .is_set = true};
    for (const struct shape *shape = drawing->picture->shapes; shape; shape = shape->next)
        for (size_t i = 0; shape->kind == SHAPE_TEXT && i < shape->count; i++) {
            double width = shape->angle == 0 ? text_width(shape->lines[i].text) : 0;
            struct point left = text_anchor(drawing, shape, i);
            left.x += (shape->lines[i].side - 1) * width / 2;
            extent_include(&view, point_offset(left, 0, -0.8 * TYPE_SIZE));
            extent_include(&view, point_offset(left, width, 0.2 * TYPE_SIZE));
        }
    view.low = point_offset(view.low, -MARGIN, -MARGIN);
    view.high = point_offset(view.high, MARGIN, MARGIN);
    return view;
}

void svg_write_picture(struct writer *writer, const struct picture *picture)
{
    struct drawing drawing = {writer, writer->output, picture};
    struct extent view = view_of(&drawing);
    struct point size = point_subtract(view.high, view.low);
    troff_begin_picture(writer, picture);
    open_tag(&drawing, "svg class=pic");
    /* Sized in ems, the picture keeps its proportion to the text around it. */
    write_number(&drawing, " width=", size.x / TYPE_SIZE);
    write_number(&drawing, "em height=", size.y / TYPE_SIZE);
    write_number(&drawing, "em viewBox=\"", view.low.x);
    write_number(&drawing, " ", view.low.y);
    write_number(&drawing, " ", size.x);
    write_number(&drawing, " ", size.y);
    output_string(writer->output, "\" overflow=visible");
    end_attributes(&drawing);
    open_tag(&drawing,
             "g fill=none stroke=currentColor stroke-linecap=round stroke-linejoin=round");
    write_number(&drawing, " stroke-width=", DEFAULT_THICKNESS);
    write_number(&drawing, " font-size=", TYPE_SIZE);
    /* Shapes are sized to fit their labels in troff's usual typeface. */
    output_string(writer->output, " font-family=Times,serif");
    end_attributes(&drawing);
    for (const struct shape *shape = picture->shapes; shape; shape = shape->next) {
        if (shape->kind == SHAPE_COMMAND) {
            troff_write_location(writer, shape->lines->location);
            output_format(writer->output, "%s\n", shape->lines->text);
        } else if (shape->kind != SHAPE_TEXT) {
            write_figure(&drawing, shape);
        }
        for (size_t i = 0; shape->kind == SHAPE_TEXT && i < shape->count; i++)
            if (*shape->lines[i].text)
                write_text_line(&drawing, shape, i);
    }
    close_tag(&drawing, "g");
    close_tag(&drawing, "svg");
    troff_end_picture(writer, picture);
}
