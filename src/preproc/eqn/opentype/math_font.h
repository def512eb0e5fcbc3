/* Finding math fonts, and the glyphs in them. */
#ifndef CROFF_EQN_MATH_FONT_H
#define CROFF_EQN_MATH_FONT_H

#include "base/names.h"
#include "font/math_table.h"

/* Glyphs go by their codes in the description. 0 is none. */
struct math_font {
    struct font *font;
    struct math_table table;
    const int *constants;
    const struct glyph **glyphs; /* by code; NULL where there is none */
    size_t glyph_count;
};

/* The fonts of a run. Nothing is read until one is asked for. */
struct math_fonts {
    const char *device_name;
    struct search_path path; /* the folders named by -F, until the device is loaded */
    struct device *device;
    bool has_sought_device;
    struct name_table by_name;
};

void math_fonts_start(struct math_fonts *fonts);
void math_fonts_free(struct math_fonts *fonts);

/* Whether the device can show outline fonts at all. */
bool math_fonts_are_usable(struct math_fonts *fonts);
/* The math font of this name, or NULL. `*exists` tells whether there is any font of the name. */
const struct math_font *math_font_named(struct math_fonts *fonts, const char *name, bool *exists);
/* The math font that was drawn to go with a text family, or NULL. */
const struct math_font *math_font_for_family(struct math_fonts *fonts, const char *family);

int math_font_glyph(const struct math_font *font, uint32_t code);
/* Those of an empty glyph if the font has no such one. */
const struct glyph *math_font_metrics(const struct math_font *font, int glyph);

#endif
