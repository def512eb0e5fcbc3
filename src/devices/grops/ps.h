/* The state of the PostScript driver, and what its files ask of each other. */
#ifndef CROFF_GROPS_PS_H
#define CROFF_GROPS_PS_H

#include "fonts.h"
#include "marks.h"
#include "spool.h"

struct text_style {
    const struct font_part *part;
    int size, height, slant;
};

/* A page names this many of its styles, so that it can return to them with one word. */
enum { NAMED_STYLES = 32 };

/* Glyphs are gathered into a string for as long as each falls where the one before leaves off.
 * Positions are in device units. */
struct text {
    char string[CODE_STRING_LONGEST];
    size_t length;
    enum { START_HERE, START_RELATIVE, START_ABSOLUTE } start;
    long long start_x; /* a distance if relative */
    bool has_spaces;
    long long space_width, space_extra;

    bool has_point; /* the interpreter will be at x, y after the string */
    long long x;
    int y;

    struct text_style style; /* `part` is NULL if the interpreter's font is unknown */
    struct text_style named[NAMED_STYLES];
    size_t named_count; /* ever on this page; the oldest name is reused */
};

/* The largest dictionary that every interpreter can make. */
enum { DEFINITIONS_MAX = 65535 };

struct ps {
    struct driver driver;

    /* From the command line. */
    int workarounds; /* negative if not given */
    int copies;
    bool guesses_length, feeds_manually;
    const char *prologue_name;

    struct resources resources;
    struct fonts fonts;
    struct name_table decoded; /* PNG and JPEG pictures; see image.c */
    size_t decoded_bytes;
    struct buffer definitions; /* from `ps: def` */
    long long definition_count;
    struct spool pages;
    struct marks marks;
    long page_count;
    double thousandths_per_unit; /* of a point */
    int invisible_depth;
    bool needs_level_3; /* of the language */

    /* What the interpreter has been told on this page. */
    struct text text;
    struct color color;
    long long line_width; /* negative if unknown */
};

/* document.c */
void document_begin(struct driver *driver);
void document_end(struct driver *driver);
void document_begin_page(struct driver *driver);
void document_end_page(struct driver *driver);
void document_free(struct ps *ps);

/* text.c */
void text_set_glyphs(struct driver *driver, const struct placed_glyph *glyphs, size_t count);
/* Write what has been gathered, before code that moves the current point. */
void text_finish(struct ps *ps);

/* graphics.c */
void graphics_draw(struct driver *driver, const struct drawing *drawing);
void graphics_use_color(struct ps *ps, const struct color *color);
/* Write a measure given in device units. */
void graphics_length(struct ps *ps, double units);

/* controls.c */
void controls_obey(struct driver *driver, const char *text);

/* image.c: draw a PNG or JPEG picture in the unit square. False, with its fault set, if it cannot
 * be shown. */
struct picture;
bool image_draw(struct ps *ps, struct picture *picture);
void images_free(struct ps *ps);

/* import.c: the arguments of `ps: import`. */
void import_picture(struct ps *ps, const char *arguments);

#endif
