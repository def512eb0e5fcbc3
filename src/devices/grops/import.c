/* Pictures: `ps: import file llx lly urx ury width [height]`. */
#include "ps.h"

#include "image/picture.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>

/* The picture's bounding box, in its own points, and its size on the page, in device units. */
struct placement {
    double left, bottom, right, top;
    double width, height;
};

/* Returns what is wrong with the numbers, or NULL. */
static const char *read_placement(const char *text, struct placement *place)
{
    double *fields[] = {&place->left, &place->bottom, &place->right,
                        &place->top,  &place->width,  &place->height};
    size_t count = 0;
    for (struct span word; (word = control_word(&text)).length; count++) {
        char *end;
        double value = strtod(word.data, &end);
        if (count == COUNT_OF(fields) || end != text || !(fabs(value) <= INT_MAX))
            return "takes a file, four numbers for its bounding box, a width and perhaps a height";
        *fields[count] = value;
    }
    if (count < COUNT_OF(fields) - 1)
        return "needs a bounding box and a width after the file";
    double across = fabs(place->right - place->left), up = fabs(place->top - place->bottom);
    if (across < 1e-3 || up < 1e-3)
        return "has an empty bounding box";
    if (count < COUNT_OF(fields))
        place->height = fmax(1, round(place->width * up / across));
    return place->width >= 1 && place->height >= 1 ? NULL : "needs a size greater than 0";
}

static void write_points(struct code *code, double points)
{
    code_thousandths(code, llround(points * 1000));
}

/* The path keeps its place when the scale goes back to points for the pen. */
static const char frame[] = "0 0 moveto 1 0 lineto 1 1 lineto 0 1 lineto closepath\n"
                            "matrix defaultmatrix setmatrix .4 setlinewidth stroke";

static void draw_file(struct ps *ps, struct span name, const struct placement *place)
{
    struct code *code = &ps->pages.code;
    struct buffer file = {0};
    bool is_read = resources_read(&ps->resources, name, &file);
    struct span contents = {buffer_string(&file), file.length};
    enum picture_kind kind = picture_kind_of(contents);
    if (kind != PICTURE_POSTSCRIPT && kind != PICTURE_UNKNOWN) {
        write_points(code, place->left);
        write_points(code, place->bottom);
        code_word(code, "translate");
        write_points(code, place->right - place->left);
        write_points(code, place->top - place->bottom);
        code_word(code, "scale");
        if (!image_draw(ps, name, contents))
            code_lines(code, span_of(frame));
    } else if (is_read) {
        resources_copy(&ps->resources, name, contents, code);
    }
    buffer_free(&file);
}

void import_picture(struct ps *ps, const char *arguments)
{
    struct span name = control_word(&arguments);
    struct placement place = {0};
    const char *fault = read_placement(arguments, &place);
    if (fault) {
        driver_error(&ps->driver, "'ps: import' %s", fault);
        return;
    }
    struct code *code = &ps->pages.code;
    text_finish(ps);
    write_points(code, place.left);
    write_points(code, place.bottom);
    graphics_length(ps, place.width);
    write_points(code, place.right - place.left);
    graphics_length(ps, -place.height);
    write_points(code, place.top - place.bottom);
    graphics_length(ps, ps->driver.x);
    graphics_length(ps, ps->driver.y);
    code_word(code, "PBEGIN");
    draw_file(ps, name, &place);
    code_word(code, "end PEND");
    spool_settle(&ps->pages);
}
