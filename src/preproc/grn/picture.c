#include "picture.h"

#include "curves.h"

#include <math.h>
#include <string.h>

enum { UNITS_PER_INCH = 50, TOP_OF_SCREEN = 511 };

static struct point on_page(const struct picture *picture, struct point point)
{
    return (struct point){trunc(point.x * picture->scale),
                          trunc((TOP_OF_SCREEN - point.y) * picture->scale)};
}

/* The scale that makes `extent` so many inches, if any were asked for. */
static double scale_to_fit(const struct picture *picture, double extent, double inches)
{
    return inches ? inches * picture->resolution / fmax(extent, 0.1) : INFINITY;
}

bool picture_measure(struct picture *picture)
{
    const struct settings *settings = picture->settings;
    struct point least = picture->gremlin.least, most = picture->gremlin.most;
    picture->scale = fmin(scale_to_fit(picture, most.x - least.x, settings->width),
                          scale_to_fit(picture, most.y - least.y, settings->height));
    if (!settings->width && !settings->height)
        picture->scale = settings->scale * picture->resolution / UNITS_PER_INCH;
    double farthest = fmax(fmax(fabs(least.x), fabs(most.x)),
                           fmax(fabs(TOP_OF_SCREEN - least.y), fabs(TOP_OF_SCREEN - most.y)));
    if (farthest * picture->scale > fmin(2000.0 * picture->resolution, 1 << 28))
        return false;
    picture->corner = pixel_of(on_page(picture, (struct point){least.x, most.y}));
    struct pixel far = pixel_of(on_page(picture, (struct point){most.x, least.y}));
    picture->extent = (struct pixel){far.x - picture->corner.x, far.y - picture->corner.y};
    return true;
}

/* Every element is one line of output, set from the top left corner of the picture. */
static void begin_element(const struct picture *picture, const struct element *element)
{
    picture->pen->at = picture->corner;
    picture->pen->is_down = false;
    picture->pen->where.line = element->line;
}

static void end_element(const struct picture *picture)
{
    output_string(picture->pen->output, "\\&\n.sp |\\n(g8u\n");
}

/* From 0 for black to 1 for white. The editor offered eight patterns, from light to dark. */
static double gray_of_stipple(const struct settings *settings, int number)
{
    static const int offered[] = {1, 3, 12, 14, 16, 19, 21, 23};
    bool is_usual = strcmp(settings->stipple, "cf") == 0;
    for (int i = 0; i < (int)COUNT_OF(offered); i++)
        if (offered[i] == number)
            return 1 - (is_usual ? pow(10, (i - 7) / 4.0) : (i + 1) / 16.0);
    return is_usual;
}

static void fill_polygon(const struct picture *picture, const struct element *element)
{
    struct output *output = picture->pen->output;
    const struct point *points = element->points;
    struct pixel first = pixel_of(points[0]), at = first,
                 last = pixel_of(points[element->count - 1]);
    size_t sides = element->count - (last.x == first.x && last.y == first.y);
    if (sides < 2)
        return;
    begin_element(picture, element);
    pen_move(picture->pen, first);
    output_format(output, "\\D'Fg %.3f'\\D'P", gray_of_stipple(picture->settings, element->size));
    for (size_t i = 1; i <= sides; i++) {
        struct pixel next = pixel_of(points[i % sides]);
        output_format(output, " %lldu %lldu\\\n", next.x - at.x, next.y - at.y);
        at = next;
    }
    output_byte(output, '\'');
    end_element(picture);
    output_string(output, ".do fcolor\n");
}

static void choose_brush(const struct picture *picture, int brush)
{
    static const struct {
        enum weight weight;
        int pattern;
    } brushes[] = {[1] = {WEIGHT_NARROW, 1}, [2] = {WEIGHT_NARROW, 5}, [3] = {WEIGHT_THICK, 0},
                   [4] = {WEIGHT_NARROW, 4}, [5] = {WEIGHT_NARROW, 0}, [6] = {WEIGHT_MEDIUM, 0}};
    size_t index = brush > 0 && brush < (int)COUNT_OF(brushes) ? (size_t)brush : 5;
    picture->pen->pattern = brushes[index].pattern;
    output_format(picture->pen->output, "\\Z'\\D't %.2fp''",
                  0.15 * picture->settings->thicknesses[brushes[index].weight]);
}

static void draw_figure(const struct picture *picture, const struct element *element)
{
    struct pen *pen = picture->pen;
    const struct tracer tracer = {pen_reach, pen};
    const struct point *points = element->points;
    begin_element(picture, element);
    choose_brush(picture, element->brush);
    if (element->kind == ELEMENT_ARC) {
        pen_reach(pen, points[1]);
        trace_arc(&tracer, points[0], points[1], element->size, picture->resolution);
    } else if (element->kind == ELEMENT_CURVE) {
        pen_reach(pen, points[0]);
        trace_through(&tracer, points, element->count);
    } else if (element->kind == ELEMENT_B_SPLINE) {
        trace_b_spline(&tracer, points, element->count);
    } else if (element->kind == ELEMENT_BEZIER) {
        trace_bezier(&tracer, points, element->count);
    } else {
        for (size_t i = 0; i < element->count; i++)
            pen_reach(pen, points[i]);
        struct pixel first = pixel_of(points[0]);
        if (element->kind == ELEMENT_POLYGON && (first.x != pen->from.x || first.y != pen->from.y))
            pen_reach(pen, points[0]);
    }
    end_element(picture);
}

/* From 0, for a number that should run from 1 to `count`. */
static int index_of(int number, int count)
{
    return number < 1 ? 0 : number > count ? count - 1 : number - 1;
}

static void set_text(const struct picture *picture, const struct element *element)
{
    const struct settings *settings = picture->settings;
    struct output *output = picture->pen->output;
    double size = settings->sizes[index_of(element->size, GREMLIN_SIZES)];
    if (settings->scales_text)
        size = round(size * picture->scale * UNITS_PER_INCH / picture->resolution);
    output_format(output, ".ft %s\n.ps %.0f\n.ds g9 \"%s\n",
                  settings->fonts[index_of(element->brush, GREMLIN_FONTS)], fmax(size, 1),
                  element->text);
    begin_element(picture, element);
    pen_move(picture->pen, pixel_of(element->points[0]));
    if (element->halves_down)
        output_format(output, "\\v'%gn'", 0.85 * element->halves_down);
    if (element->halves_left)
        output_format(output, "\\h'-\\w'\\*(g9'u*%du/2u'", element->halves_left);
    output_string(output, "\\&\\*(g9");
    end_element(picture);
}

/* A file lists its elements from front to back. All fills lie behind all lines and text. */
void picture_write(struct picture *picture, bool ends_at_top)
{
    struct output *output = picture->pen->output;
    struct element *elements = picture->gremlin.elements;
    output_string(output, ".nr g3 \\n(.f\n.nr g4 \\n(.s\n\\0\n.sp -1\n.nr g8 \\n(.d\n");
    for (size_t i = picture->gremlin.count; i-- > 0;) {
        for (size_t k = 0; k < elements[i].count; k++)
            elements[i].points[k] = on_page(picture, elements[i].points[k]);
        if (elements[i].kind == ELEMENT_POLYGON)
            fill_polygon(picture, &elements[i]);
    }
    for (size_t i = picture->gremlin.count; i-- > 0;) {
        if (elements[i].text)
            set_text(picture, &elements[i]);
        else if (elements[i].kind != ELEMENT_POLYGON || elements[i].brush)
            draw_figure(picture, &elements[i]);
    }
    output_string(output, ends_at_top ? "\\D't -1u'\n.sp -1\n" : ".sp \\n(g2u\n\\D't -1u'\n.br\n");
    output_string(output, ".ft \\n(g3\n.ps \\n(g4\n");
}
