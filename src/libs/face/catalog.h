/* The fonts that are installed on this machine, as Fontconfig knows them. */
#ifndef CROFF_FACE_CATALOG_H
#define CROFF_FACE_CATALOG_H

#include "base/memory.h"

#include <stdbool.h>
#include <stdint.h>

/* A TrueType or OpenType font with outlines or coloured pictures. */
struct catalog_font {
    const char *path;
    int index;
    const char *postscript_name;
    const char *family; /* without blanks: "DejaVuSerifCondensed" */
    const char *style;  /* "Bold Italic" */
    int weight, width;  /* on Fontconfig's scales */
    bool is_bold, is_slanted, is_fixed_pitch, is_colored;
    bool is_renamed; /* the name is made of its family and style, for want of one of its own */
    void *pattern;   /* an FcPattern, so that users need not include Fontconfig */
};

struct catalog {
    struct catalog_font *fonts; /* in order of PostScript name; each name occurs once */
    size_t count;
    void *set; /* an FcFontSet */
    struct arena arena;
};

void catalog_open(struct catalog *catalog);
void catalog_close(struct catalog *catalog);

/* The font of this PostScript name, or NULL. */
const struct catalog_font *catalog_find_exactly(const struct catalog *catalog, const char *name);
/* The font of this PostScript name or, for one of the 35 standard fonts, its URW equivalent.
 * NULL if there is none. */
const struct catalog_font *catalog_find_postscript(const struct catalog *catalog, const char *name);
/* Likewise among the Type 1 fonts, which the catalog does not list. The result is a path. */
const char *catalog_find_type_1(const struct catalog *catalog, const char *name);
/* Call `receive` with the file of every font, Type 1 or not. */
void catalog_each_file(const struct catalog *catalog, void (*receive)(const char *path));
/* The font that a document means by `name`: a PostScript name, or a family with R, I, B, BI or
 * nothing after it. A style that the family lacks gives the nearest. NULL if there is none. */
const struct catalog_font *catalog_find(const struct catalog *catalog, const char *name);
/* The member of the font's family that is nearest to a weight of OpenType, such as 400. */
const struct catalog_font *catalog_find_weight(const struct catalog *catalog,
                                               const struct catalog_font *font, int weight);

/* Call `receive` for each folder or file whose change may change the catalog. */
void catalog_sources(void (*receive)(void *context, const char *path), void *context);

#endif
