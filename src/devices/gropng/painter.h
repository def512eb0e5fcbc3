/* The state of the PNG driver, and what its files ask of each other. */
#ifndef CROFF_GROPNG_PAINTER_H
#define CROFF_GROPNG_PAINTER_H

#include "canvas.h"
#include "driver/driver.h"
#include "face/catalog.h"
#include "face/rasterizer.h"
#include "font/downloads.h"

#include <time.h>

struct painter {
    struct driver driver;

    /* From the command line. */
    int dots_per_inch, border;
    bool crops, is_transparent;
    const char *file_pattern; /* NULL for standard output */

    double scale; /* pixels to a device unit */
    long page_count;
    bool is_drawing; /* this page will be written */
    clock_t page_start;
    double slowness; /* of this machine; 0 until a page has used up its usual time */
    int invisible_depth;
    bool has_met_postscript;
    struct canvas canvas;
    struct rasterizer *rasterizer;
    struct pixel ink; /* of the runs that the rasterizer gives */

    struct downloads downloads;
    struct catalog catalog; /* opened when a font first needs it */
    struct lettering *letterings;
};

/* page.c */
/* Whether the pattern has %d, %03d or the like, and no other percent sign but %%. */
enum pattern_kind { PATTERN_INVALID, PATTERN_FIXED, PATTERN_NUMBERED };
enum pattern_kind page_pattern_kind(const char *pattern);
void page_begin(struct driver *driver);
/* Whether marks are to be painted now. Exits if the page has taken too long. */
bool painter_shows(struct painter *painter);
void page_end(struct driver *driver);
void page_end_document(struct driver *driver);

/* graphics.c */
void graphics_use_color(struct painter *painter, const struct color *color);
void graphics_draw(struct driver *driver, const struct drawing *drawing);

/* text.c */
void text_set_glyphs(struct driver *driver, const struct placed_glyph *glyphs, size_t count);
void text_free(struct painter *painter);

/* colored.c: `origin` and `em` are in pixels. */
struct glyph_picture;
void colored_draw(struct canvas *canvas, const struct glyph_picture *picture, struct point origin,
                  struct point em);

/* controls.c */
void controls_obey(struct driver *driver, const char *text);

/* import.c: the arguments of `ps: import`. */
void import_picture(struct painter *painter, const char *arguments);

#endif
