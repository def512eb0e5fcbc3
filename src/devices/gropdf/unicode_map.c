/* The map by which a reader turns a font's codes back into text, for searching and copying. */
#include "fonts.h"

#include "base/whole_file.h"
#include "font/math_table.h"
#include "font/unicode.h"
#include "phrase.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* Unless it is mapped to nothing, a reader shows such a part's code as if it were a character. */
static bool is_silent_part(const struct glyph *glyph)
{
    return glyph && glyph->entity && span_starts_with(span_of(glyph->entity), MATH_PART_PREFIX);
}

/* Ligatures come out as their letters, and hyphens and options as they are typed. */
static size_t text_of(const struct glyph *glyph, uint32_t codes[GLYPH_CODES_MAX])
{
    static const char *const spellings[][2] = {{"ff", "ff"},  {"fi", "fi"},  {"fl", "fl"},
                                               {"Fi", "ffi"}, {"Fl", "ffl"}, {"hy", "-"},
                                               {"\\-", "-"},  {"space", " "}};
    if (glyph && glyph_variant_codes(glyph->entity, codes))
        return 1;
    if (!glyph || !glyph->name)
        return 0;
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        if (strcmp(glyph->name, spellings[i][0]) == 0) {
            size_t count = 0;
            for (; spellings[i][1][count]; count++)
                codes[count] = (unsigned char)spellings[i][1][count];
            return count;
        }
    if (strcmp(glyph->name, "'") == 0 || strcmp(glyph->name, "`") == 0)
        return glyph_name_codes(glyph->name[0] == '`' ? "oq" : "cq", 2, codes);
    return unicode_normalize(codes, glyph_name_codes(glyph->name, strlen(glyph->name), codes));
}

/* A font may list a letter's joined forms under the code points that old encodings had for them. */
static bool is_presentation_form(uint32_t code)
{
    return (code >= 0xFB00 && code <= 0xFDFF) || (code >= 0xFE70 && code <= 0xFEFC) ||
           (code >= 0xE000 && code <= 0xF8FF);
}

bool unicode_map_claim(struct font_part *part, const struct glyph *glyph, const uint32_t *codes,
                       size_t count)
{
    if (!part->outline)
        return false;
    ARRAY_RESERVE(part->texts, part->text_capacity, (size_t)glyph->code + 1);
    struct glyph_text *text = &part->texts[glyph->code];
    if (!text->is_known) {
        text->is_known = true;
        text->count = glyph == part->blank ? 0 : text_of(glyph, text->codes);
        if (!text->count || is_presentation_form(text->codes[0])) {
            text->count = count < GLYPH_CODES_MAX ? count : GLYPH_CODES_MAX;
            memcpy(text->codes, codes, text->count * sizeof *codes);
        }
    }
    return unicode_compare(text->codes, text->count, codes, count) == 0;
}

static size_t text_at(const struct font_part *part, size_t code, uint32_t codes[GLYPH_CODES_MAX])
{
    if (code >= part->text_capacity || !part->texts[code].is_known || !part->used[code])
        return text_of(part->used[code], codes);
    memcpy(codes, part->texts[code].codes, sizeof part->texts->codes);
    return part->texts[code].count;
}

static void put_group(struct buffer *map, struct buffer *group, int *count)
{
    if (*count)
        buffer_format(map, "%d beginbfchar\n%sendbfchar\n", *count, buffer_string(group));
    group->length = 0;
    *count = 0;
}

static void make_map(const struct font_part *part, struct buffer *map)
{
    enum { GROUP_MAX = 100 };
    buffer_format(map,
                  "/CIDInit/ProcSet findresource begin 12 dict begin begincmap\n"
                  "/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def\n"
                  "/CMapName/Adobe-Identity-UCS def/CMapType 2 def\n"
                  "1 begincodespacerange\n%s\nendcodespacerange\n",
                  part->outline ? "<0000><FFFF>" : "<00><FF>");
    struct buffer group = {0};
    int grouped = 0;
    for (size_t code = 0; code < part->capacity; code++) {
        uint32_t codes[GLYPH_CODES_MAX];
        size_t count = text_at(part, code, codes);
        if (!count && !is_silent_part(part->used[code]))
            continue;
        if (part->outline)
            buffer_format(&group, "<%04X><", cid_font_code(part, part->used[code]));
        else
            buffer_format(&group, "<%02zX><", code);
        for (size_t i = 0; i < count; i++)
            put_utf16(&group, codes[i]);
        buffer_add_string(&group, ">\n");
        if (++grouped == GROUP_MAX)
            put_group(map, &group, &grouped);
    }
    put_group(map, &group, &grouped);
    buffer_free(&group);
    buffer_add_string(map, "endcmap CMapName currentdict/CMap defineresource pop end end");
}

void unicode_map_write(struct fonts *fonts, const struct font_part *part, struct buffer *entries)
{
    if (!fonts->maps_to_unicode)
        return;
    struct buffer map = {0}, stream_entries = {0};
    const char *file = font_directive(part->font, "encoding") ? fonts->unicode_map_file : NULL;
    if (!file)
        make_map(part, &map);
    else if (!file_read(file, &map))
        report_fatal(NULL, "cannot read '%s': %s", file, strerror(errno));
    int object = writer_reserve(fonts->writer);
    writer_stream(fonts->writer, object, &stream_entries, span_in(&map));
    put_reference(entries, "/ToUnicode", object);
    buffer_free(&map);
    buffer_free(&stream_entries);
}
