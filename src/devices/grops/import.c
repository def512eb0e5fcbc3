/* Pictures: `ps: import file llx lly urx ury width [height]`. */
#include "ps.h"

#include "driver/import.h"
#include "image/picture.h"

#include <math.h>

static void write_points(struct code *code, double points)
{
    code_thousandths(code, llround(points * 1000));
}

/* The path keeps its place when the scale goes back to points for the pen. */
static const char frame[] = "0 0 moveto 1 0 lineto 1 1 lineto 0 1 lineto closepath\n"
                            "matrix defaultmatrix setmatrix .4 setlinewidth stroke";

static void draw_file(struct ps *ps, const struct import *place)
{
    struct span name = place->file;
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
    struct import place;
    if (!import_read(&ps->driver, arguments, &place))
        return;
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
    draw_file(ps, &place);
    code_word(code, "end PEND");
    spool_settle(&ps->pages);
}
