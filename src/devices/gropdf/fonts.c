#include "fonts.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

void fonts_start(struct fonts *fonts, struct driver *driver, struct writer *writer)
{
    fonts->driver = driver;
    fonts->writer = writer;
    fonts->downloads.device = driver->device;
    fonts->parts.entry_size = sizeof(struct font_part);
}

static void prepare_simple_part(struct font_part *part, struct font *font, bool is_first)
{
    part->derivation = derivation_of(part->postscript_name);
    if (part->derivation)
        part->postscript_name = part->derivation->original;
    ARRAY_RESERVE(part->used, part->capacity, PART_SIZE);
    const struct glyph *space = is_first ? font_glyph_by_code(font, ' ') : NULL;
    if (space && space->entity && strcmp(space->entity, "space") == 0)
        part->space = part->used[' '] = space;
}

static struct font_part *find_part(struct fonts *fonts, bool is_installed, size_t number)
{
    struct driver_font *font = fonts->driver->font;
    const size_t key[] = {font->index, number};
    struct font_part *part = name_intern(&fonts->parts, (const char *)key, sizeof key);
    if (part->font)
        return part;
    part->font = font->font;
    part->postscript_name = font->font->internal_name;
    if (is_installed) {
        part->is_broken = !cid_font_open(part);
        part->blank = font_glyph_by_name(font->font, "u0020", strlen("u0020"));
    } else if (part->postscript_name) {
        prepare_simple_part(part, font->font, number == 0);
    } else {
        driver_error(fonts->driver, "the description of font '%s' has no 'internalname'",
                     font->font->name);
        part->is_broken = true;
    }
    if (part->is_broken) {
        fonts->driver->has_failed = true;
        return part;
    }
    part->object = writer_reserve(fonts->writer);
    *(fonts->last ? &fonts->last->next : &fonts->first) = part;
    fonts->last = part;
    if (number == 0)
        font->data = part;
    return part;
}

struct font_part *fonts_use(struct fonts *fonts, const struct glyph *glyph)
{
    const struct driver_font *font = fonts->driver->font;
    struct font_part *part = font->data;
    bool is_installed =
        part ? part->outline != NULL : font_directive(font->font, "outline") != NULL;
    size_t size = is_installed ? WIDE_PART_SIZE : PART_SIZE, code = (size_t)glyph->code;
    if (glyph->code < 0 || (is_installed && code >= size)) {
        driver_error(fonts->driver, "font '%s' has a glyph with the impossible code %d",
                     font->font->name, glyph->code);
        return NULL;
    }
    if (!part || code >= size)
        part = find_part(fonts, is_installed, code / size);
    if (part->is_broken)
        return NULL;
    ARRAY_RESERVE(part->used, part->capacity, code % size + 1);
    if (!part->used[code % size])
        part->used[code % size] = glyph;
    return part;
}

void fonts_write(struct fonts *fonts, struct buffer *resources)
{
    buffer_add_string(resources, "/Font<<");
    for (struct font_part *part = fonts->first; part; part = part->next) {
        if (part->outline)
            cid_font_write(fonts, part);
        else if (!part->is_written)
            simple_font_write(fonts, part);
        buffer_format(resources, "/F%d %d 0 R", part->object, part->object);
    }
    buffer_add_string(resources, ">>");
}

void fonts_free(struct fonts *fonts)
{
    for (struct font_part *part = fonts->first; part; part = part->next) {
        free(part->used);
        free(part->texts);
        free(part->images);
        cid_font_close(part);
    }
    name_table_free(&fonts->parts);
    downloads_free(&fonts->downloads);
}

int fonts_write_descriptor(struct fonts *fonts, const struct font_summary *summary)
{
    enum { SYMBOLIC = 4, NONSYMBOLIC = 32, ITALIC = 64 };
    struct buffer entries = {0};
    buffer_add_string(&entries, "/Type/FontDescriptor/FontName");
    put_name(&entries, summary->name);
    buffer_add_string(&entries, "/FontBBox[");
    put_numbers(&entries, summary->box, 4);
    buffer_add_string(&entries, "]/ItalicAngle ");
    put_number(&entries, summary->italic_angle);
    buffer_format(&entries, "/Ascent %.0f/Descent %.0f/CapHeight %.0f/StemV 80/Flags %d",
                  summary->ascent, summary->descent, summary->capital_height,
                  (summary->file_key ? SYMBOLIC : NONSYMBOLIC) |
                      (summary->italic_angle ? ITALIC : 0));
    if (summary->file_key)
        put_reference(&entries, summary->file_key, summary->file_object);
    int object = writer_reserve(fonts->writer);
    writer_dictionary(fonts->writer, object, &entries);
    buffer_free(&entries);
    return object;
}

/* Programs that merge files take subsets of one name to be the same, so the tag depends on the
 * glyphs. */
void fonts_put_subset_tag(const struct font_part *part, struct buffer *name)
{
    uint32_t hash = (uint32_t)part->object;
    for (; part; part = part->next)
        for (size_t code = 0; code < part->capacity; code++)
            hash = (hash ^ (part->used[code] ? (uint32_t)code + 1 : 0)) * 16777619;
    for (int i = 0; i < 6; i++, hash /= 26)
        buffer_add_byte(name, 'A' + (int)(hash % 26));
    buffer_add_byte(name, '+');
}

double fonts_glyph_width(const struct font_part *part, const struct glyph *glyph)
{
    const struct device *device = part->font->device;
    double em = (double)device->unit_width / device->size_scale * device->resolution / 72;
    return glyph->width * 1000.0 / em / (part->derivation ? fabs(part->derivation->across) : 1);
}
