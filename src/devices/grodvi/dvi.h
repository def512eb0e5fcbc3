/* What the files of grodvi share. A DVI unit is the device's own, so lengths pass unchanged. */
#ifndef CROFF_GRODVI_DVI_H
#define CROFF_GRODVI_DVI_H

#include "base/names.h"
#include "driver/driver.h"
#include "file.h"

/* A font at one size, which is what DVI calls a font. */
struct sized_font {
    struct name_key key; /* the bytes of the font's index and the size */
    const struct font *font;
    int number, em;
};

struct dvi {
    struct driver driver;
    struct dvi_file file;
    bool avoids_tpic; /* -d */

    struct name_table fonts;
    const struct sized_font *font; /* selected on this page, or NULL */
    struct color color;            /* as the last special set it */
    long pen;                      /* in thousandths of an inch; -1 until set on this page */
    struct buffer early;           /* controls that came before a page, each ended by a NUL */
    bool has_refused_controls;
};

/* document.c */
void document_begin(struct driver *driver);
void document_end(struct driver *driver);
void document_begin_page(struct driver *driver);
void document_end_page(struct driver *driver);
void document_control(struct driver *driver, const char *text);
/* Make ready to put a mark, in the stroke colour, at a place on troff's page. */
void document_go_to(struct dvi *dvi, double x, double y);

/* text.c */
void text_set_glyphs(struct driver *driver, const struct placed_glyph *glyphs, size_t count);
void text_define_fonts(struct dvi *dvi);

/* graphics.c */
void graphics_draw(struct driver *driver, const struct drawing *drawing);

#endif
