/* Pictures: `ps: import file llx lly urx ury width [height]`. */
#include "ps.h"

#include "base/sandbox.h"
#include "driver/import.h"
#include "image/picture.h"

#include <math.h>
#include <stdlib.h>

static void write_points(struct code *code, double points)
{
    code_thousandths(code, llround(points * 1000));
}

/* The path keeps its place when the scale goes back to points for the pen. */
static const char frame[] = "0 0 moveto 1 0 lineto 1 1 lineto 0 1 lineto closepath\n"
                            "matrix defaultmatrix setmatrix .4 setlinewidth stroke";

/* Make the picture's box the unit square. */
static void enter_box(struct code *code, const double box[4])
{
    write_points(code, box[0]);
    write_points(code, box[1]);
    code_word(code, "translate");
    write_points(code, box[2] - box[0]);
    write_points(code, box[3] - box[1]);
    code_word(code, "scale");
}

/* In the unit square. False, with the picture's fault set, if it cannot be shown. */
static bool draw_converted(struct ps *ps, struct span name, struct picture *picture)
{
    struct code *code = &ps->pages.code;
    if (!picture_convert(picture, PICTURE_POSTSCRIPT))
        return false;
    if (picture_has_pixels(picture))
        return image_draw(ps, picture);
    code_word(code, "[");
    for (int i = 0; i < 6; i++)
        code_integer(code, picture_matrix(picture)[i]);
    code_word(code, "]concat");
    for (int i = 2; i < 4; i++) {
        code_word(code, "1");
        write_points(code, picture->box[i]);
        code_word(code, "div");
    }
    code_word(code, "scale");
    resources_count(&ps->resources, picture->contents.length);
    resources_copy(&ps->resources, name, picture->contents, code);
    ps->needs_level_3 = true;
    return true;
}

/* PostScript need not start as the conventions ask, so a file of no known kind is taken for it. The
 * sandbox looks at how the file itself starts. */
static void draw_file(struct ps *ps, const struct import *place)
{
    struct code *code = &ps->pages.code;
    char *name = memory_copy_text(place->file.data, place->file.length);
    char *path = search_path_find(&ps->driver.include_path, name);
    struct picture picture;
    bool is_open = picture_open(&picture, path, place->box);
    resources_count(&ps->resources, picture.file.length);
    if (picture.path && (picture.kind == PICTURE_POSTSCRIPT || picture.kind == PICTURE_UNKNOWN)) {
        resources_copy(&ps->resources, place->file,
                       sandbox_is_on() ? span_in(&picture.file) : picture.contents, code);
    } else {
        enter_box(code, place->box);
        if (!is_open || !draw_converted(ps, place->file, &picture)) {
            driver_error(&ps->driver, "cannot %s '%s': %s", picture.path ? "show" : "read", name,
                         picture.fault);
            code_lines(code, span_of(frame));
        }
    }
    picture_close(&picture);
    free(path);
    free(name);
}

void import_picture(struct ps *ps, const char *arguments)
{
    struct import place;
    if (!import_read(&ps->driver, arguments, &place))
        return;
    struct code *code = &ps->pages.code;
    text_finish(ps);
    write_points(code, place.box[0]);
    write_points(code, place.box[1]);
    graphics_length(ps, place.width);
    write_points(code, place.box[2] - place.box[0]);
    graphics_length(ps, -place.height);
    write_points(code, place.box[3] - place.box[1]);
    graphics_length(ps, ps->driver.x);
    graphics_length(ps, ps->driver.y);
    code_word(code, "PBEGIN");
    draw_file(ps, &place);
    code_word(code, "end PEND");
    spool_settle(&ps->pages);
}
