/* A math font is a font description with a MATH table, from the device's folders or the cache. */
#include "math_font.h"

#include "font/installed.h"
#include "font/unicode.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { GLYPH_ID_MAX = 0xFFFF };

struct font_entry {
    struct name_key key;
    bool was_sought, exists;
    struct math_font math; /* usable if it has constants */
};

void math_fonts_start(struct math_fonts *fonts)
{
    *fonts = (struct math_fonts){.by_name.entry_size = sizeof(struct font_entry)};
}

void math_fonts_free(struct math_fonts *fonts)
{
    for (size_t i = 0; i < fonts->by_name.capacity; i++) {
        struct font_entry *entry = (struct font_entry *)fonts->by_name.slots[i];
        if (!entry)
            continue;
        font_free(entry->math.font);
        math_table_free(&entry->math.table);
        free(entry->math.glyphs);
    }
    name_table_free(&fonts->by_name);
    device_free(fonts->device);
    search_path_free(&fonts->path);
}

bool math_fonts_are_usable(struct math_fonts *fonts)
{
    if (!fonts->has_sought_device) {
        search_path_add_font_folders(&fonts->path);
        fonts->device = device_load(&fonts->path, fonts->device_name);
        fonts->has_sought_device = true;
    }
    return fonts->device && device_has_installed_fonts(fonts->device);
}

/* An entry that an earlier croff cached lacks the table, and is made afresh. */
static struct font *load_installed(const struct device *device, const char *name)
{
    bool is_missing;
    struct font *font = installed_font_load(device, name, &is_missing);
    if (!font || font_has_math_table(font))
        return font;
    char *path = cache_entry_path("describe", name);
    if (path && unlink(path) == 0) {
        font_free(font);
        font = installed_font_load(device, name, &is_missing);
    }
    free(path);
    return font;
}

static void index_glyphs(struct math_font *math)
{
    for (size_t i = 0; i < font_glyph_count(math->font); i++) {
        const struct glyph *glyph = font_glyph_at(math->font, i);
        if (glyph->code <= 0 || glyph->code > GLYPH_ID_MAX)
            continue;
        ARRAY_RESERVE(math->glyphs, math->glyph_count, glyph->code + 1);
        math->glyphs[glyph->code] = glyph;
    }
}

static void load(struct font_entry *entry, const struct device *device)
{
    struct math_font *math = &entry->math;
    bool is_missing;
    math->font = font_load(device, entry->key.text, &is_missing);
    if (is_missing)
        math->font = load_installed(device, entry->key.text);
    entry->exists = math->font != NULL;
    if (math->font && font_has_math_table(math->font) &&
        math_table_read(&math->table, math->font)) {
        math->constants = math_table_find(&math->table, MATH_CONSTANTS, 0).at;
        index_glyphs(math);
    }
}

const struct math_font *math_font_named(struct math_fonts *fonts, const char *name, bool *exists)
{
    struct font_entry *entry = name_intern(&fonts->by_name, name, strlen(name));
    if (!entry->was_sought && math_fonts_are_usable(fonts))
        load(entry, fonts->device);
    entry->was_sought = true;
    *exists = entry->exists;
    return entry->math.constants ? &entry->math : NULL;
}

/* The families whose math font is not named after them. A final * stands for anything. */
static const char *const companions[][2] = {
    {"T", "TeXGyreTermesMath"},
    {"P", "TeXGyrePagellaMath"},
    {"N", "TeXGyreScholaMath"},
    {"BM", "TeXGyreBonumMath"},
    {"NimbusRoman", "TeXGyreTermesMath"},
    {"LiberationSerif", "TeXGyreTermesMath"},
    {"P052", "TeXGyrePagellaMath"},
    {"C059", "TeXGyreScholaMath"},
    {"URWBookman", "TeXGyreBonumMath"},
    {"LMRoman*", "LatinModernMath"},
    {"LatinModern*", "LatinModernMath"},
    {"DejaVuSerif*", "DejaVuMathTeXGyre"},
    {"STIXTwoText", "STIXTwoMath"},
    {"LibertinusSerif", "LibertinusMath"},
    {"LinuxLibertine*", "LibertinusMath"},
    {"FiraSans*", "FiraMath"},
    {"EBGaramond*", "Garamond-Math"},
};

const struct math_font *math_font_for_family(struct math_fonts *fonts, const char *family)
{
    bool exists;
    for (size_t i = 0; i < COUNT_OF(companions); i++) {
        size_t length = strcspn(companions[i][0], "*");
        if (strncmp(family, companions[i][0], length + !companions[i][0][length]) == 0)
            return math_font_named(fonts, companions[i][1], &exists);
    }
    if (!installed_name_is_plausible(family))
        return NULL;
    struct buffer name = {0};
    buffer_format(&name, "%sMath", family);
    const struct math_font *font = math_font_named(fonts, buffer_string(&name), &exists);
    buffer_free(&name);
    return font;
}

int math_font_glyph(const struct math_font *font, uint32_t code)
{
    struct math_numbers listed = math_table_find(&font->table, MATH_CHARACTERS, (int)code);
    if (listed.count)
        return *listed.at;
    struct buffer name = {0};
    glyph_name_of_codes(&code, 1, &name);
    const struct glyph *glyph = font_glyph_by_name(font->font, name.data, name.length);
    buffer_free(&name);
    return glyph ? glyph->code : 0;
}

const struct glyph *math_font_metrics(const struct math_font *font, int glyph)
{
    static const struct glyph empty;
    bool is_known = glyph > 0 && (size_t)glyph < font->glyph_count && font->glyphs[glyph];
    return is_known ? font->glyphs[glyph] : &empty;
}
