/* Reading a font description. */
#include "font/font.h"

#include "font/description.h"
#include "font/tables.h"
#include "font/unicode.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum section { SECTION_HEAD, SECTION_CHARSET, SECTION_RANGES, SECTION_KERNING };

struct font_reader {
    struct font *font;
    struct description file;
    enum section section;
    bool has_charset;
    const struct glyph *previous; /* what an alias would stand for */
};

static bool read_ligatures(struct font *font, struct description *file)
{
    static const char names[][4] = {"ff", "fi", "fl", "ffi", "ffl"}; /* as in enum ligature */
    font->ligatures = 0;
    for (const char *word; (word = description_word(file)) && strcmp(word, "0") != 0;) {
        size_t i = 0;
        while (i < COUNT_OF(names) && strcmp(word, names[i]) != 0)
            i++;
        if (i == COUNT_OF(names))
            return description_error(file, "'%s' is not one of the ligatures ff fi fl ffi ffl",
                                     word);
        font->ligatures |= 1u << i;
    }
    return true;
}

static bool read_slant(struct font *font, struct description *file)
{
    const char *word = description_rest(file);
    char *end;
    font->slant = strtod(word, &end);
    if (end != word && font->slant > -90 && font->slant < 90)
        return true;
    return description_error(file, "'slant' needs an angle between -90 and 90");
}

static bool read_directive(struct font *font, struct description *file, const char *keyword)
{
    if (strcmp(keyword, "spacewidth") == 0)
        return description_number(file, keyword, 0, &font->space_width);
    if (strcmp(keyword, "slant") == 0)
        return read_slant(font, file);
    if (strcmp(keyword, "ligatures") == 0)
        return read_ligatures(font, file);
    if (strcmp(keyword, "internalname") == 0) {
        font->internal_name = description_word(file);
        return font->internal_name || description_error(file, "'internalname' needs a name");
    }
    if (strcmp(keyword, "special") == 0)
        font->is_special = true;
    else
        directive_add(&font->directives, &font->directive_count, keyword, file);
    return true;
}

/* Up to six numbers, joined by commas. */
static bool parse_metrics(const char *text, struct glyph *glyph)
{
    int *fields[] = {&glyph->width,
                     &glyph->height,
                     &glyph->depth,
                     &glyph->italic_correction,
                     &glyph->left_italic_correction,
                     &glyph->subscript_correction};
    if (!scan_integer(&text, fields[0]))
        return false;
    for (size_t i = 1; i < COUNT_OF(fields) && *text == ','; i++) {
        text++;
        if (*text && *text != ',' && !scan_integer(&text, fields[i]))
            return false;
    }
    return !*text || *text == ',';
}

/* Decimal, octal or hexadecimal, as in C. */
static bool parse_code(const char *word, int *code)
{
    if (word && *word >= '1' && *word <= '9')
        return parse_integer(word, code);
    if (!word)
        return false;
    char *end;
    long long value = strtoll(word, &end, 0);
    if (*end || value < INT_MIN || value > INT_MAX)
        return false;
    *code = (int)value;
    return true;
}

static bool read_metrics_and_type(struct description *file, const char *name, const char *metrics,
                                  struct glyph *glyph)
{
    if (!parse_metrics(metrics, glyph))
        return description_error(file, "glyph '%s' has bad metrics '%s'", name, metrics);
    if (!parse_integer(description_word(file), &glyph->type) || glyph->type < 0)
        return description_error(file, "glyph '%s' needs a type after its metrics", name);
    return true;
}

static bool read_alias(struct font_reader *reader, const char *name)
{
    if (!reader->previous)
        return description_error(&reader->file, "alias '%s' does not follow a glyph", name);
    if (strcmp(name, "---") == 0)
        return description_error(&reader->file, "an alias needs a name");
    tables_add_named(reader->font->tables, span_of(name), reader->previous);
    return true;
}

static bool read_glyph(struct font_reader *reader, const char *name, const char *metrics)
{
    struct description *file = &reader->file;
    struct font_tables *tables = reader->font->tables;
    struct glyph glyph = {0};
    if (!read_metrics_and_type(file, name, metrics, &glyph))
        return false;
    if (!parse_code(description_word(file), &glyph.code))
        return description_error(file, "glyph '%s' needs a code after its type", name);
    const char *entity = description_word(file);
    if (entity && strcmp(entity, "--") != 0)
        glyph.entity = entity;
    if (reader->font->device->is_unicode && unicode_width((uint32_t)glyph.code) == 2 &&
        abs(glyph.width) <= INT_MAX / 2)
        glyph.width *= 2;

    if (strcmp(name, "---") == 0) {
        reader->previous = tables_add_unnamed(tables, &glyph);
        return true;
    }
    /* A name that is listed twice means its last glyph, but the first keeps its code. */
    const struct glyph *earlier = tables_find(tables, span_of(name));
    if (earlier)
        tables_add_unnamed(tables, earlier);
    reader->previous = tables_add_named(tables, span_of(name), &glyph);
    return true;
}

static bool parse_range_end(const char *text, size_t length, uint32_t *code)
{
    uint32_t codes[GLYPH_CODES_MAX];
    if (text[0] != 'u' || glyph_name_codes(text, length, codes) != 1)
        return false;
    *code = codes[0];
    return true;
}

static bool read_range(struct font_reader *reader, const char *name, const char *metrics)
{
    struct glyph_range range = {0};
    const char *dots = strstr(name, "..");
    if (!dots || !parse_range_end(name, (size_t)(dots - name), &range.first) ||
        !parse_range_end(dots + 2, strlen(dots + 2), &range.last) || range.first > range.last)
        return description_error(&reader->file, "'%s' is not a range like u4E00..u9FFF", name);
    if (!read_metrics_and_type(&reader->file, name, metrics, &range.metrics))
        return false;
    struct font_tables *tables = reader->font->tables;
    ARRAY_RESERVE(tables->ranges, tables->range_capacity, tables->range_count + 1);
    tables->ranges[tables->range_count++] = range;
    return true;
}

static bool read_kern_pair(struct font_reader *reader, const char *left, const char *right)
{
    struct kern_pair pair = {left, right, 0};
    if (!parse_integer(description_word(&reader->file), &pair.amount))
        return description_error(&reader->file, "kern pair '%s %s' needs an amount", left, right);
    struct font_tables *tables = reader->font->tables;
    ARRAY_RESERVE(tables->pairs, tables->pair_capacity, tables->pair_count + 1);
    tables->pairs[tables->pair_count++] = pair;
    reader->font->has_kerning = true;
    return true;
}

/* Whether `word` is the heading of a section, which then begins. */
static bool start_section(struct font_reader *reader, const char *word)
{
    if (strcmp(word, "charset") == 0)
        reader->section = SECTION_CHARSET;
    else if (strcmp(word, "charset-range") == 0)
        reader->section = SECTION_RANGES;
    else if (strcmp(word, "kernpairs") == 0)
        reader->section = SECTION_KERNING;
    else
        return false;
    reader->has_charset |= reader->section != SECTION_KERNING;
    reader->previous = NULL;
    return true;
}

static bool read_head_line(struct font_reader *reader)
{
    description_drop_comment(&reader->file);
    const char *keyword = description_word(&reader->file);
    return !keyword || start_section(reader, keyword) ||
           read_directive(reader->font, &reader->file, keyword);
}

static bool read_table_line(struct font_reader *reader)
{
    const char *first = description_word(&reader->file);
    const char *second = description_word(&reader->file);
    if (!second)
        return start_section(reader, first) ||
               description_error(&reader->file, "'%s' is neither a section nor an entry", first);
    if (reader->section == SECTION_KERNING)
        return read_kern_pair(reader, first, second);
    if (reader->section == SECTION_RANGES)
        return read_range(reader, first, second);
    return second[0] == '"' ? read_alias(reader, first) : read_glyph(reader, first, second);
}

static bool read_sections(struct font_reader *reader)
{
    while (description_next_line(&reader->file))
        if (!(reader->section == SECTION_HEAD ? read_head_line(reader) : read_table_line(reader)))
            return false;
    if (!reader->has_charset && !reader->font->device->is_unicode)
        return description_error(&reader->file, "the font description has no 'charset' section");
    reader->font->tables->listed_count = reader->font->tables->glyph_count;
    return true;
}

/* A third of an em. */
static int default_space_width(const struct device *device)
{
    double width =
        (double)device->unit_width * device->resolution / (72.0 * 3 * device->size_scale);
    return width < INT_MAX ? (int)(width + 0.5) : INT_MAX;
}

struct font *font_of_description(const struct device *device, const char *name,
                                 const struct description *description)
{
    struct font_reader reader = {.file = *description};
    struct font *font = reader.font = memory_zeroed(1, sizeof *font);
    font->device = device;
    font->tables = tables_new();
    font->tables->font = font;
    font->tables->text = reader.file.text;
    font->name = arena_copy_text(&font->tables->arena, name, strlen(name));
    if (!read_sections(&reader)) {
        font_free(font);
        return NULL;
    }
    if (!font->space_width)
        font->space_width = default_space_width(device);
    return font;
}

static struct font *read_font(const struct device *device, const char *name, const char *path)
{
    struct description file;
    if (description_read(&file, path))
        return font_of_description(device, name, &file);
    report_error(NULL, "cannot read '%s': %s", path, strerror(errno));
    return NULL;
}

struct font *font_load(const struct device *device, const char *name, bool *missing)
{
    bool is_font_name = strcmp(name, "DESC") != 0 && !strchr(name, '/');
    char *path = is_font_name ? device_find_file(device, name) : NULL;
    if (missing)
        *missing = !path;
    struct font *font = path ? read_font(device, name, path) : NULL;
    free(path);
    return font;
}

void font_free(struct font *font)
{
    if (!font)
        return;
    tables_free(font->tables);
    free(font->directives);
    free(font);
}

const char *font_directive(const struct font *font, const char *keyword)
{
    return directive_find(font->directives, font->directive_count, keyword);
}
