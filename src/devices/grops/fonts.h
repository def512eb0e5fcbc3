/* PostScript fonts. A string reaches only 256 glyphs, so a font is used in parts: the first has
 * the codes below 256, in the font's stated encoding, and each further 256 codes make another.
 * Each part of a TrueType or OpenType font is embedded as a font of its own. */
#ifndef CROFF_GROPS_FONTS_H
#define CROFF_GROPS_FONTS_H

#include "resources.h"

enum { PART_SIZE = 256 };

struct font_part {
    struct name_key key; /* the font's index and the part's number */
    const struct font *font;
    const char *name;                /* by which pages select it */
    const struct encoding *encoding; /* of the first part; NULL for the font's own */
    const char **glyph_names;        /* of a later part: those used so far */
    const struct glyph **glyphs;     /* of an embedded part: those used so far */
    const struct glyph *space;       /* a blank glyph with the code of a space, or NULL */
};

struct fonts {
    struct resources *resources;
    bool has_pictures; /* among the fonts embedded */
    struct name_table parts, encodings;
    struct font_part **ordered;
    size_t count, capacity;
};

void fonts_start(struct fonts *fonts, struct resources *resources);
void fonts_free(struct fonts *fonts);

/* The part of the current font that shows `glyph`. The first part is also kept as the font's
 * data. NULL, after a message, if the descriptions do not say enough. */
const struct font_part *fonts_part_for(struct fonts *fonts, const struct glyph *glyph);

/* Supply the embedded parts as resources, once the pages are done. */
void fonts_embed(struct fonts *fonts);
/* Define the other parts that were used. */
void fonts_write_setup(const struct fonts *fonts, struct code *code);

#endif
