/* Fonts with Type 1 outlines. */
#include "fonts.h"

#include "base/whole_file.h"
#include "font/type1.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* The next part with the same outlines, or NULL. */
static struct font_part *next_sharer(const struct font_part *part)
{
    struct font_part *next = part->next;
    while (next && (next->outline || strcmp(next->postscript_name, part->postscript_name) != 0))
        next = next->next;
    return next;
}

static bool load(struct fonts *fonts, const char *name, struct type1 *font)
{
    char *path = downloads_find(&fonts->downloads, name);
    if (!path) {
        report_warning(NULL, "font '%s' is not embedded, as no file was found for it%s", name,
                       fonts->has_warned
                           ? ""
                           : "; install the URW base 35 fonts, set CROFF_URW_FONTS to "
                             "their folder, or list the file in devpdf/download");
        fonts->has_warned = true;
        return false;
    }
    struct buffer contents = {0};
    const char *fault = !file_read(path, &contents) ? strerror(errno)
                        : !type1_read(font, span_in(&contents))
                            ? "it is damaged, or not a Type 1 font"
                            : NULL;
    if (fault) {
        report_error(NULL, "cannot embed '%s': %s", path, fault);
        fonts->driver->has_failed = true;
    }
    buffer_free(&contents);
    free(path);
    return !fault;
}

/* False if the descriptions do not name every glyph, so that the whole font is needed. */
static bool keep_used_glyphs(struct fonts *fonts, const struct font_part *part, struct type1 *font)
{
    bool names_all = true;
    for (; part; part = next_sharer(part))
        for (size_t code = 0; code < PART_SIZE; code++) {
            const struct glyph *glyph = part->used[code];
            names_all &= !glyph || glyph->entity;
            if (glyph && glyph->entity && !type1_keep(font, glyph->entity) &&
                glyph != part->space) {
                report_warning(NULL, "the file of font '%s' has no glyph '%s'", part->font->name,
                               glyph->entity);
                fonts->has_warned = true;
            }
        }
    return names_all;
}

/* Returns the descriptor, and appends the font's name. */
static int embed(struct fonts *fonts, const struct font_part *first, struct type1 *font,
                 struct buffer *name)
{
    struct buffer program = {0}, entries = {0};
    size_t lengths[2];
    bool is_subset = keep_used_glyphs(fonts, first, font) && fonts->subsets;
    if (is_subset)
        fonts_put_subset_tag(first, name);
    buffer_add(name, font->name.data, font->name.length);
    type1_assemble(font, is_subset ? buffer_string(name) : NULL, &program, lengths);

    struct font_summary summary = {
        buffer_string(name),          {0}, font->italic_angle, 750, -250, 700, "/FontFile",
        writer_reserve(fonts->writer)};
    memcpy(summary.box, font->box, sizeof summary.box);
    buffer_format(&entries, "/Length1 %zu/Length2 %zu/Length3 0", lengths[0], lengths[1]);
    writer_stream(fonts->writer, summary.file_object, &entries, span_in(&program));
    buffer_free(&program);
    buffer_free(&entries);
    return fonts_write_descriptor(fonts, &summary);
}

/* Returns the descriptor, which the fonts that every reader has do without. */
static int describe_absent_font(struct fonts *fonts, const struct font_part *part)
{
    const char *name = part->postscript_name;
    struct span text = span_of(name);
    if (span_starts_with(text, "Times-") || span_starts_with(text, "Courier") ||
        (span_starts_with(text, "Helvetica") && !strstr(name, "Narrow")) ||
        span_equals(text, "Symbol") || span_equals(text, "ZapfDingbats"))
        return 0;
    struct font_summary summary = {
        name, {0, -250, 1000, 900}, -part->font->slant, 750, -250, 700, NULL, 0};
    return fonts_write_descriptor(fonts, &summary);
}

static void put_widths(struct buffer *entries, const struct font_part *part)
{
    size_t first = 0, last = PART_SIZE - 1;
    while (!part->used[first] && first < last)
        first++;
    while (!part->used[last] && first < last)
        last--;
    buffer_format(entries, "/FirstChar %zu/LastChar %zu/Widths[", first, last);
    for (size_t code = first; code <= last; code++)
        put_number(entries, part->used[code] ? fonts_glyph_width(part, part->used[code]) : 0);
    buffer_add_byte(entries, ']');
}

static void put_encoding(struct buffer *entries, const struct font_part *part)
{
    buffer_add_string(entries, "/Encoding<</Differences[");
    for (size_t code = 0, expected = PART_SIZE; code < PART_SIZE; code++) {
        if (!part->used[code] || !part->used[code]->entity)
            continue;
        if (code != expected)
            buffer_format(entries, " %zu", code);
        put_name(entries, part->used[code]->entity);
        expected = code + 1;
    }
    buffer_add_string(entries, "]>>");
}

void simple_font_write(struct fonts *fonts, struct font_part *first)
{
    struct type1 font = {0};
    struct buffer name = {0}, entries = {0};
    bool is_embedded = fonts->embeds && load(fonts, first->postscript_name, &font);
    int descriptor =
        is_embedded ? embed(fonts, first, &font, &name) : describe_absent_font(fonts, first);
    for (struct font_part *part = first; part; part = next_sharer(part)) {
        buffer_add_string(&entries, "/Type/Font/Subtype/Type1/BaseFont");
        put_name(&entries, is_embedded ? buffer_string(&name) : part->postscript_name);
        put_widths(&entries, part);
        put_encoding(&entries, part);
        if (descriptor)
            put_reference(&entries, "/FontDescriptor", descriptor);
        unicode_map_write(fonts, part, &entries);
        writer_dictionary(fonts->writer, part->object, &entries);
        part->is_written = true;
    }
    type1_free(&font);
    buffer_free(&name);
    buffer_free(&entries);
}
