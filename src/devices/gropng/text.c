/* Glyphs, and the font files that they come from. */
#include "painter.h"

#include "face/outline.h"
#include "font/derived.h"
#include "font/unicode.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define RADIANS_PER_DEGREE 0.017453292519943295

static const struct derivation unchanged = {.across = 1, .up = 1};

/* How the glyphs of one font description are drawn. */
struct lettering {
    struct outline *outline; /* NULL if there is none, or it has proved damaged */
    bool has_ids;            /* a glyph's code is its id */
    const struct derivation *derivation;
    struct glyph_id {
        unsigned id;
        bool is_known;
    } * ids; /* by the glyph's index */
    size_t id_capacity;
    struct lettering *next;
};

/* A font that no list has a file for may still be installed. */
static struct outline *open_by_name(struct painter *painter, const char *name)
{
    painter->downloads.device = painter->driver.device;
    painter->downloads.needs_standard_fonts = true;
    char *downloaded = downloads_find(&painter->downloads, name);
    if (downloaded) {
        struct outline *outline = outline_open(downloaded, 0);
        free(downloaded);
        return outline;
    }
    if (!painter->catalog.fonts)
        catalog_open(&painter->catalog);
    const struct catalog_font *font = catalog_find_postscript(&painter->catalog, name);
    const char *path = font ? font->path : catalog_find_type_1(&painter->catalog, name);
    if (path)
        return outline_open(path, font ? font->index : 0);
    report_error(NULL, "no installed font can draw %s; its text is left out", name);
    report_hint("the standard fonts are drawn with the URW base 35 fonts; install those");
    return NULL;
}

static struct lettering *lettering_of(struct painter *painter, struct driver_font *loaded)
{
    if (loaded->data)
        return loaded->data;
    const struct font *font = loaded->font;
    const char *name = font->internal_name ? font->internal_name : font->name;
    const struct derivation *derivation = derivation_of(name);
    struct lettering *lettering = memory_allocate(sizeof *lettering);
    *lettering = (struct lettering){.has_ids = font_directive(font, "outline") != NULL,
                                    .derivation = derivation ? derivation : &unchanged,
                                    .next = painter->letterings};
    lettering->outline = lettering->has_ids
                             ? outline_of_font(font)
                             : open_by_name(painter, derivation ? derivation->original : name);
    painter->driver.has_failed |= !lettering->outline;
    return loaded->data = painter->letterings = lettering;
}

static unsigned find_id(const struct outline *outline, const struct glyph *glyph)
{
    uint32_t codes[GLYPH_CODES_MAX];
    unsigned id = glyph->entity ? outline_glyph_named(outline, glyph->entity) : 0;
    size_t count =
        !id && glyph->name ? glyph_name_codes(glyph->name, strlen(glyph->name), codes) : 0;
    return count
               ? outline_glyph_of_code(outline, count > 1 ? unicode_compose(codes, count) : *codes)
               : id;
}

/* False, with a warning the first time, if the font file lacks the glyph. */
static bool id_of(struct driver *driver, struct lettering *lettering, const struct glyph *glyph,
                  unsigned *id)
{
    *id = (unsigned)glyph->code;
    if (lettering->has_ids)
        return true;
    ARRAY_RESERVE(lettering->ids, lettering->id_capacity, (size_t)glyph->index + 1);
    struct glyph_id *entry = &lettering->ids[glyph->index];
    if (!entry->is_known) {
        *entry = (struct glyph_id){find_id(lettering->outline, glyph), true};
        if (!entry->id)
            driver_warning(driver, "'%s' has no glyph for code %d of font '%s'",
                           lettering->outline->path, glyph->code, driver->font->font->name);
    }
    *id = entry->id;
    return *id != 0;
}

/* From ems to pixels. */
struct placement {
    struct rasterizer *rasterizer;
    struct point origin;
    double across, lean, up;
};

static void add_step(void *context, enum path_step step, const struct point *points)
{
    const struct placement *place = context;
    struct point placed[3];
    for (int i = 0; i < (step == PATH_CURVE ? 3 : step != PATH_CLOSE); i++)
        placed[i] = (struct point){place->origin.x + place->across * points[i].x +
                                       place->lean * points[i].y,
                                   place->origin.y - place->up * points[i].y};
    rasterizer_add(place->rasterizer, step, placed);
}

void text_set_glyphs(struct driver *driver, const struct placed_glyph *glyphs, size_t count)
{
    struct painter *painter = driver->context;
    if (!painter_shows(painter))
        return;
    struct lettering *lettering = lettering_of(painter, driver->font);
    const struct derivation *derived = lettering->derivation;
    double per_size = painter->dots_per_inch / 72.0 / driver->device->size_scale;
    double em = driver->size * per_size, height = driver->height ? driver->height * per_size : em;
    double slant = abs(driver->slant % 180) == 90 ? 0 : tan(driver->slant * RADIANS_PER_DEGREE);
    struct placement place = {painter->rasterizer,
                              {0, driver->y * painter->scale},
                              em * derived->across,
                              em * derived->lean + height * slant * derived->up,
                              height * derived->up};
    graphics_use_color(painter, &driver->stroke);
    for (const struct placed_glyph *placed = glyphs; lettering->outline && placed < glyphs + count;
         placed++) {
        unsigned id;
        if (!id_of(driver, lettering, placed->glyph, &id))
            continue;
        double x = (double)placed->x + (derived->across < 0 ? placed->width : 0);
        place.origin.x = x * painter->scale + em * derived->shift;
        struct glyph_picture picture;
        if (outline_picture(lettering->outline, id, &picture) && painter_shows(painter))
            colored_draw(&painter->canvas, &picture, place.origin, (struct point){em, height});
        bool is_sound = outline_trace(lettering->outline, id, add_step, &place);
        if (!rasterizer_fill(painter->rasterizer))
            driver_error(driver, "a glyph is too intricate to draw");
        if (!is_sound) {
            driver->has_failed = true;
            outline_close(lettering->outline);
            lettering->outline = NULL;
        }
    }
}

void text_free(struct painter *painter)
{
    for (struct lettering *lettering; (lettering = painter->letterings); free(lettering)) {
        painter->letterings = lettering->next;
        outline_close(lettering->outline);
        free(lettering->ids);
    }
    downloads_free(&painter->downloads);
    catalog_close(&painter->catalog);
}
