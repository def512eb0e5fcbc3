/* Mounted fonts, and the widths of their glyphs. */
#include "driver/parser.h"

#include "font/installed.h"

#include <stdio.h>

static void load(struct driver *driver, struct loaded_font *font)
{
    bool is_missing = false;
    font->was_sought = true;
    font->shared.font = font_load(driver->device, font->key.text, &is_missing);
    if (is_missing)
        font->shared.font = installed_font_load(driver->device, font->key.text, &is_missing);
    if (!font->shared.font) {
        driver_error(driver, "cannot %s font '%s' of device '%s'; its text is left out",
                     is_missing ? "find" : "load", font->key.text, driver->device->name);
        return;
    }
    font->shared.index = driver->parser->font_count++;
    if (driver->calls->load_font)
        driver->calls->load_font(driver, &font->shared);
}

static void use_mounting(struct driver *driver, const struct mounting *mounting)
{
    struct driver_parser *parser = driver->parser;
    parser->selected = mounting;
    parser->font = mounting->font && mounting->font->shared.font ? mounting->font : NULL;
    driver->font = parser->font ? &parser->font->shared : NULL;
}

static struct mounting *mounting_at(struct driver_parser *parser, int position)
{
    return name_intern(&parser->mountings, (const char *)&position, sizeof position);
}

void parser_mount_font(struct driver *driver, int position, struct span name)
{
    struct driver_parser *parser = driver->parser;
    struct mounting *mounting = mounting_at(parser, position);
    mounting->font = name_intern(&parser->fonts, name.data, name.length);
    if (!mounting->font->was_sought)
        load(driver, mounting->font);
    if (mounting == parser->selected)
        use_mounting(driver, mounting);
}

void parser_select_font(struct driver *driver, int position)
{
    use_mounting(driver, mounting_at(driver->parser, position));
}

int parser_glyph_width(const struct driver *driver, const struct glyph *glyph)
{
    int width = font_glyph_width(driver->font->font, glyph, driver->size);
    long long quantum = driver->device->horizontal_quantum;
    if (quantum == 1)
        return width;
    return clamped((width + (width < 0 ? -quantum : quantum) / 2) / quantum * quantum);
}

bool parser_measure_byte(struct driver *driver, unsigned char byte)
{
    struct byte_glyph *entry = &driver->parser->font->bytes[byte];
    if (!entry->glyph) {
        char name[sizeof "char255"] = {(char)byte};
        int length = byte > ' ' && byte < 127 ? 1 : snprintf(name, sizeof name, "char%d", byte);
        entry->glyph = font_glyph_by_name(driver->font->font, name, (size_t)length);
        if (!entry->glyph) {
            driver_warning(driver, "font '%s' has no glyph '%s'", driver->font->font->name, name);
            return false;
        }
    }
    entry->size_tag = size_tag(driver->size);
    entry->width = parser_glyph_width(driver, entry->glyph);
    return true;
}

void parser_free_fonts(struct driver_parser *parser)
{
    for (size_t i = 0; i < parser->fonts.capacity; i++) {
        struct loaded_font *font = (struct loaded_font *)parser->fonts.slots[i];
        if (font && font->shared.font)
            font_free(font->shared.font);
    }
    name_table_free(&parser->fonts);
    name_table_free(&parser->mountings);
}
