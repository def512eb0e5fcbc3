/* Storage for a font's glyphs and kern pairs. */
#include "font/tables.h"

#include "base/utf8.h"
#include "font/unicode.h"

#include <stdlib.h>
#include <string.h>

struct glyph_entry {
    struct name_key key;
    struct glyph glyph;
};

void pair_map_reserve(struct pair_map *map, size_t count)
{
    if (map->capacity > count * 2)
        return;
    struct pair_map old = *map;
    for (map->capacity = 64; map->capacity <= count * 2;)
        map->capacity *= 2;
    map->slots = memory_zeroed(map->capacity, sizeof *map->slots);
    for (size_t i = 0; i < old.capacity; i++)
        if (old.slots[i].first)
            *pair_map_slot(map, old.slots[i].first - 1, old.slots[i].second) = old.slots[i];
    free(old.slots);
}

void pair_map_set(struct pair_map *map, uint32_t first, uint32_t second, int value)
{
    pair_map_reserve(map, map->count + 1);
    struct pair_slot *slot = pair_map_slot(map, first, second);
    if (!slot->first)
        map->count++;
    *slot = (struct pair_slot){first + 1, second, value};
}

/* The code in a name "charNNN", or 0. */
static uint32_t numbered_character(struct span name)
{
    if (name.length < 6 || name.length > 7 || !span_starts_with(name, "char") ||
        name.data[4] == '0')
        return 0;
    uint32_t code = 0;
    for (size_t i = 4; i < name.length; i++) {
        if (name.data[i] < '0' || name.data[i] > '9')
            return 0;
        code = code * 10 + (uint32_t)(name.data[i] - '0');
    }
    return code <= 0xFF ? code : 0;
}

/* The code of a name that is one character beyond ASCII, in Latin-1 or UTF-8, or 0. */
static uint32_t literal_character(struct span name)
{
    uint32_t code = (unsigned char)name.data[0];
    return name.length == 1 || utf8_decode(name.data, name.length, &code) == name.length ? code : 0;
}

/* A name that spells an input character becomes the name that troff gives that character. The
 * result may lie in `scratch`. */
static struct span usual_name(struct span name, struct buffer *scratch)
{
    bool is_literal = name.length && (unsigned char)name.data[0] >= 0x80;
    uint32_t code = is_literal ? literal_character(name) : numbered_character(name);
    if (!code)
        return name;
    if (code < 0x80)
        buffer_add_byte(scratch, (int)code);
    else
        glyph_name_of_codes(&code, 1, scratch);
    return (struct span){scratch->data, scratch->length};
}

static struct glyph *enrol(struct font_tables *tables, struct glyph *glyph)
{
    ARRAY_RESERVE(tables->glyphs, tables->glyph_capacity, tables->glyph_count + 1);
    glyph->index = (uint32_t)tables->glyph_count;
    tables->glyphs[tables->glyph_count++] = glyph;
    return glyph;
}

struct glyph *tables_add_named(struct font_tables *tables, struct span name,
                               const struct glyph *model)
{
    struct buffer scratch = {0};
    name = usual_name(name, &scratch);
    struct glyph_entry *entry = name_intern(&tables->names, name.data, name.length);
    free(scratch.data);
    if (!entry->glyph.name)
        enrol(tables, &entry->glyph);
    struct glyph copy = *model;
    copy.name = entry->key.text;
    copy.index = entry->glyph.index;
    entry->glyph = copy;
    return &entry->glyph;
}

struct glyph *tables_add_unnamed(struct font_tables *tables, const struct glyph *model)
{
    struct glyph *glyph = arena_allocate(&tables->arena, sizeof *glyph);
    *glyph = *model;
    return enrol(tables, glyph);
}

const struct glyph *tables_find(const struct font_tables *tables, struct span name)
{
    const struct glyph_entry *entry = name_find(&tables->names, name.data, name.length);
    if (!entry) {
        struct buffer scratch = {0};
        name = usual_name(name, &scratch);
        if (scratch.data)
            entry = name_find(&tables->names, name.data, name.length);
        free(scratch.data);
    }
    return entry ? &entry->glyph : NULL;
}

struct font_tables *tables_new(void)
{
    struct font_tables *tables = memory_zeroed(1, sizeof *tables);
    tables->names.entry_size = sizeof(struct glyph_entry);
    return tables;
}

void tables_free(struct font_tables *tables)
{
    free(tables->text);
    arena_free(&tables->arena);
    free(tables->glyphs);
    name_table_free(&tables->names);
    free(tables->pairs);
    free(tables->kerning.slots);
    free(tables->codes.slots);
    free(tables->ranges);
    free(tables);
}
