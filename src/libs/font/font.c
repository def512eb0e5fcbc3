/* Finding glyphs in a loaded font, and measuring them. */
#include "font/font.h"

#include "base/edition.h"
#include "base/utf8.h"
#include "font/tables.h"
#include "font/unicode.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* The width of one cell, for the glyphs that a font of a Unicode device does not list. */
enum { CELL_WIDTH = 24 };

/* The metrics of a character that has no line in the charset. */
static bool unlisted_metrics(const struct font *font, uint32_t code, struct glyph *glyph)
{
    const struct font_tables *tables = font->tables;
    for (size_t i = tables->range_count; i-- > 0;)
        if (code >= tables->ranges[i].first && code <= tables->ranges[i].last) {
            *glyph = tables->ranges[i].metrics;
            glyph->code = (int)code;
            return true;
        }
    /* A combining character on its own still takes a cell. */
    *glyph = (struct glyph){.code = (int)code,
                            .width = unicode_width(code) == 2 ? 2 * CELL_WIDTH : CELL_WIDTH};
    return font->device->is_unicode;
}

/* The one character that stands for a name. A letter with marks that Unicode does not have as a
 * whole is measured as the bare letter; a ligature has no such character. */
static bool character_of_name(const struct font *font, struct span name, uint32_t *code)
{
    uint32_t codes[GLYPH_CODES_MAX];
    size_t count = glyph_name_codes(name.data, name.length, codes);
    if (count == 0)
        return false;
    uint32_t whole = count == 1 ? 0 : unicode_compose(codes, count);
    *code = whole ? whole : codes[0];
    return count == 1 || whole || (font->device->is_unicode && name.data[0] == 'u');
}

const struct glyph *font_glyph_by_name(struct font *font, const char *name, size_t length)
{
    struct span key = {name, length};
    const struct glyph *glyph = tables_find(font->tables, key);
    if (glyph || !(font->device->is_unicode || font->tables->range_count))
        return glyph;
    uint32_t code;
    struct glyph made;
    if (!character_of_name(font, key, &code) || !unlisted_metrics(font, code, &made))
        return NULL;
    if (font->device->is_unicode && edition_current()->composites_take_one_cell &&
        memchr(name, '_', length))
        made.width = CELL_WIDTH;
    return tables_add_named(font->tables, key, &made);
}

/* Enter `model` as the glyph of its code. The copy has an index of its own, and so no kerning. */
static const struct glyph *add_numbered(struct font_tables *tables, const struct glyph *model)
{
    const struct glyph *glyph = tables_add_unnamed(tables, model);
    pair_map_set(&tables->codes, 0, (uint32_t)glyph->code, (int)glyph->index + 1);
    return glyph;
}

/* Of several glyphs with one code the last counts, under the first of its names. */
static void index_codes(struct font_tables *tables)
{
    for (size_t i = 0; i < tables->listed_count; i++) {
        const struct glyph *glyph = tables->glyphs[i];
        bool is_alias = i > 0 && tables->glyphs[i - 1]->code == glyph->code &&
                        tables->glyphs[i - 1]->width == glyph->width;
        if (!is_alias)
            pair_map_set(&tables->codes, 0, (uint32_t)glyph->code, (int)i + 1);
    }
}

const struct glyph *font_glyph_by_code(struct font *font, int code)
{
    struct font_tables *tables = font->tables;
    if (!tables->codes.count)
        index_codes(tables);
    size_t place = (size_t)pair_map_get(&tables->codes, 0, (uint32_t)code);
    if (place > tables->listed_count)
        return tables->glyphs[place - 1];
    if (place)
        return add_numbered(tables, tables->glyphs[place - 1]);
    struct glyph made;
    if (code < 0 || code > UNICODE_LAST || !unlisted_metrics(font, (uint32_t)code, &made))
        return NULL;
    return add_numbered(tables, &made);
}

size_t font_glyph_count(const struct font *font)
{
    return font->tables->glyph_count;
}

const struct glyph *font_glyph_at(const struct font *font, size_t index)
{
    return font->tables->glyphs[index];
}

static NEVER_INLINE void index_kern_pairs(struct font *font)
{
    struct font_tables *tables = font->tables;
    pair_map_reserve(&tables->kerning, tables->pair_count);
    for (size_t i = 0; i < tables->pair_count; i++) {
        const struct kern_pair *pair = &tables->pairs[i];
        const struct glyph *left = font_glyph_by_name(font, pair->left, strlen(pair->left));
        const struct glyph *right = font_glyph_by_name(font, pair->right, strlen(pair->right));
        if (left && right)
            pair_map_set(&tables->kerning, left->index, right->index, pair->amount);
    }
    free(tables->pairs);
    tables->pairs = NULL;
    tables->pair_count = 0;
}

int font_kerning(const struct font *font, const struct glyph *left, const struct glyph *right)
{
    if (font->tables->pairs)
        index_kern_pairs(font->tables->font);
    return pair_map_get(&font->tables->kerning, left->index, right->index);
}

int font_scale(const struct font *font, int metric, int size)
{
    int unit_width = font->device->unit_width;
    if (size == unit_width)
        return metric;
    long long product = (long long)metric * size;
    long long scaled = (product + (product < 0 ? -unit_width : unit_width) / 2) / unit_width;
    return scaled > INT_MAX ? INT_MAX : scaled < -INT_MAX ? -INT_MAX : (int)scaled;
}

int font_glyph_width(const struct font *font, const struct glyph *glyph, int size)
{
    return font->device->unscaled_widths ? glyph->width : font_scale(font, glyph->width, size);
}
