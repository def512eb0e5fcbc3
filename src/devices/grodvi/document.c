/* Pages, and the specials that are not drawings: the paper, colours and device controls. */
#include "dvi.h"

#include "base/sandbox.h"

#include <math.h>

void document_begin(struct driver *driver)
{
    struct dvi *dvi = driver->context;
    file_begin(&dvi->file, output_standard(), driver->device->resolution);
}

void document_end(struct driver *driver)
{
    struct dvi *dvi = driver->context;
    if (!dvi->file.page_count) { /* The format requires one. */
        document_begin_page(driver);
        document_end_page(driver);
    }
    int64_t postamble = file_begin_postamble(&dvi->file);
    text_define_fonts(dvi);
    file_end(&dvi->file, postamble);
}

static void announce_paper(struct dvi *dvi)
{
    struct point paper = driver_paper_size(&dvi->driver);
    if (dvi->driver.is_landscape)
        paper = (struct point){paper.y, paper.x};
    file_format_special(&dvi->file, "papersize=%.3fin,%.3fin", paper.x / 72, paper.y / 72);
}

void document_begin_page(struct driver *driver)
{
    struct dvi *dvi = driver->context;
    file_begin_page(&dvi->file, driver->page_number);
    dvi->font = NULL;
    dvi->pen = -1;
    if (dvi->file.page_count == 1)
        announce_paper(dvi);
    for (size_t i = 0; i < dvi->early.length; i += strlen(dvi->early.data + i) + 1)
        file_special(&dvi->file, span_of(dvi->early.data + i));
    buffer_free(&dvi->early);
}

/* These are the specials of dvips, which other readers follow. */
static void set_color(struct dvi *dvi, const struct color *color)
{
    static const char *const spaces[] = {
        [COLOR_GRAY] = "gray", [COLOR_RGB] = "rgb", [COLOR_CMYK] = "cmyk"};
    if (color_equals(color, &dvi->color))
        return;
    dvi->color = *color;
    struct color ink = color_for_print(color);
    struct buffer text = {0};
    buffer_format(&text, "color %s", spaces[ink.space]);
    for (int i = 0; i < color_component_count(ink.space); i++)
        buffer_format(&text, " %.3g", (double)ink.components[i] / COLOR_FULL);
    file_special(&dvi->file, span_in(&text));
    buffer_free(&text);
}

/* A colour would last into the next page, and pages may be printed in any order. */
void document_end_page(struct driver *driver)
{
    struct dvi *dvi = driver->context;
    set_color(dvi, &(struct color){0});
    file_end_page(&dvi->file);
}

static int64_t from_origin(const struct dvi *dvi, double place)
{
    return llround(fmax(-DVI_FARTHEST, fmin(place - dvi->file.units_per_inch, DVI_FARTHEST)));
}

void document_go_to(struct dvi *dvi, double x, double y)
{
    set_color(dvi, &dvi->driver.stroke);
    file_move_to(&dvi->file, from_origin(dvi, x), from_origin(dvi, y));
}

/* A special can have the reader of the file include other files, or run PostScript. */
void document_control(struct driver *driver, const char *text)
{
    struct dvi *dvi = driver->context;
    if (sandbox_is_on()) {
        if (!dvi->has_refused_controls)
            driver_warning(driver, "the sandbox does not allow specials; they are left out");
        dvi->has_refused_controls = true;
    } else if (driver->in_page) {
        document_go_to(dvi, driver->x, driver->y);
        file_special(&dvi->file, span_of(text));
    } else {
        buffer_add(&dvi->early, text, strlen(text) + 1);
    }
}
