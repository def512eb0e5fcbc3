/* Glyphs, and the TeX fonts that hold them. */
#include "dvi.h"

#include <stdlib.h>

/* TFM files give lengths in these parts of an em, and the design size in those of a point. */
enum { TFM_UNIT = 1 << 20 };

/* A reader rounds each width down where troff rounds to the nearest. Moves to correct less than
 * this many units would only lengthen the file. */
enum { TOLERATED_DRIFT = 8 };

static long long number_given(const struct font *font, const char *keyword, long long usual)
{
    const char *value = font_directive(font, keyword);
    return value ? strtoll(value, NULL, 10) : usual;
}

static void define(struct dvi *dvi, const struct sized_font *sized)
{
    const struct font *font = sized->font;
    double points = (double)number_given(font, "designsize", 10 * TFM_UNIT) / TFM_UNIT;
    double design_em = points * dvi->file.units_per_inch / 72.27 + 0.5;
    struct font_definition definition = {
        .number = sized->number,
        .checksum = (uint32_t)number_given(font, "checksum", 0),
        .em = sized->em,
        .design_em = design_em >= 1 && design_em <= DVI_LARGEST_EM ? (int)design_em : sized->em,
        .name = font->internal_name};
    file_define_font(&dvi->file, &definition);
}

void text_define_fonts(struct dvi *dvi)
{
    for (size_t i = 0; i < dvi->fonts.capacity; i++) {
        const struct sized_font *sized = (struct sized_font *)dvi->fonts.slots[i];
        if (sized && sized->em)
            define(dvi, sized);
    }
}

/* One that DVI cannot describe is reported once, and has no em. */
static const struct sized_font *current_font(struct dvi *dvi)
{
    struct driver *driver = &dvi->driver;
    const int key[] = {(int)driver->font->index, driver->size};
    struct sized_font *sized = name_intern(&dvi->fonts, (const char *)key, sizeof key);
    if (sized->font)
        return sized;
    const struct font *font = sized->font = driver->font->font;
    int em = font_scale(font, TFM_UNIT, driver->size);
    if (!font->internal_name || strlen(font->internal_name) > DVI_LONGEST_NAME) {
        driver_error(driver, "font '%s' needs the name of a TFM file as its 'internalname'",
                     font->name);
    } else if (em < 1 || em > DVI_LARGEST_EM) {
        driver_error(driver, "DVI cannot set font '%s' at size %d", font->name, driver->size);
    } else {
        sized->em = em;
        sized->number = (int)dvi->fonts.count - 1;
        define(dvi, sized);
    }
    return sized;
}

void text_set_glyphs(struct driver *driver, const struct placed_glyph *glyphs, size_t count)
{
    struct dvi *dvi = driver->context;
    const struct sized_font *font = current_font(dvi);
    if (!font->em)
        return;
    if (font != dvi->font)
        file_select_font(&dvi->file, font->number);
    dvi->font = font;
    for (size_t i = 0; i < count; i++) {
        int64_t reached = dvi->file.h + dvi->file.units_per_inch;
        if (i == 0 || llabs(glyphs[i].x - reached) >= TOLERATED_DRIFT)
            document_go_to(dvi, glyphs[i].x, driver->y);
        const struct glyph *glyph = glyphs[i].glyph;
        file_set_glyph(&dvi->file, glyph->code, (int64_t)glyph->width * font->em / TFM_UNIT);
    }
}
