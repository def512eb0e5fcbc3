/* Installed TrueType and OpenType fonts, embedded as CID fonts. */
#include "fonts.h"

#include <stdlib.h>

#ifdef HAVE_FACE
#include "face/subset.h"

bool cid_font_open(struct font_part *part)
{
    part->outline = outline_of_font(part->font);
    part->is_colored = part->outline && part->outline->is_colored;
    return part->outline != NULL;
}

unsigned cid_font_code(const struct font_part *part, const struct glyph *glyph)
{
    unsigned id = (unsigned)glyph->code;
    return part->outline->format == OUTLINE_CFF ? outline_glyph_cid(part->outline, id) : id;
}

/* Returns the object, or 0 after a message. */
static int embed(struct fonts *fonts, const struct font_part *part)
{
    bool is_whole = part->outline->forbids_subsetting;
    size_t end = is_whole ? part->outline->glyph_count : part->capacity, count = 0;
    unsigned *glyphs = memory_zeroed(end + 1, sizeof *glyphs);
    for (size_t id = 0; id < end; id++)
        if (is_whole || part->used[id])
            glyphs[count++] = (unsigned)id;
    struct buffer program = {0}, entries = {0};
    int object = 0;
    if (outline_subset(part->outline, glyphs, count, &program)) {
        if (part->outline->format == OUTLINE_CFF)
            buffer_add_string(&entries, "/Subtype/CIDFontType0C");
        else
            buffer_format(&entries, "/Length1 %zu", program.length);
        object = writer_reserve(fonts->writer);
        writer_stream(fonts->writer, object, &entries, span_in(&program));
    }
    fonts->driver->has_failed |= !object;
    buffer_free(&program);
    buffer_free(&entries);
    free(glyphs);
    return object;
}

static int write_descriptor(struct fonts *fonts, const struct font_part *part, const char *name,
                            int file)
{
    const struct outline *outline = part->outline;
    const struct outline_box *box = &outline->box;
    struct font_summary summary = {name,
                                   {box->left, box->bottom, box->right, box->top},
                                   outline->italic_angle,
                                   outline->ascent,
                                   outline->descent,
                                   outline->capital_height,
                                   NULL,
                                   file};
    if (summary.file_object)
        summary.file_key = outline->format == OUTLINE_CFF ? "/FontFile3" : "/FontFile2";
    return fonts_write_descriptor(fonts, &summary);
}

static int write_descendant(struct fonts *fonts, const struct font_part *part, const char *name,
                            int file)
{
    struct buffer entries = {0};
    buffer_add_string(&entries, part->outline->format == OUTLINE_CFF
                                    ? "/Subtype/CIDFontType0"
                                    : "/Subtype/CIDFontType2/CIDToGIDMap/Identity");
    buffer_add_string(&entries, "/Type/Font/BaseFont");
    put_name(&entries, name);
    put_reference(&entries, "/FontDescriptor", write_descriptor(fonts, part, name, file));
    buffer_add_string(&entries,
                      "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/W[");
    for (size_t id = 0; id < part->capacity; id++)
        if (part->used[id]) {
            buffer_format(&entries, "%u[", cid_font_code(part, part->used[id]));
            put_number(&entries, fonts_glyph_width(part, part->used[id]));
            buffer_add_byte(&entries, ']');
        }
    buffer_add_byte(&entries, ']');
    int object = writer_reserve(fonts->writer);
    writer_dictionary(fonts->writer, object, &entries);
    buffer_free(&entries);
    return object;
}

void cid_font_write(struct fonts *fonts, const struct font_part *part)
{
    struct buffer name = {0}, entries = {0};
    int file = outline_may_be_embedded(part->outline) ? embed(fonts, part) : 0;
    if (file && !part->outline->forbids_subsetting)
        fonts_put_subset_tag(part, &name);
    buffer_add_string(&name, part->outline->postscript_name);
    buffer_add_string(&entries, "/Type/Font/Subtype/Type0/Encoding/Identity-H/BaseFont");
    put_name(&entries, buffer_string(&name));
    buffer_format(&entries, "/DescendantFonts[%d 0 R]",
                  write_descendant(fonts, part, name.data, file));
    unicode_map_write(fonts, part, &entries);
    writer_dictionary(fonts->writer, part->object, &entries);
    buffer_free(&name);
    buffer_free(&entries);
}

void cid_font_close(struct font_part *part)
{
    if (part->outline)
        outline_close(part->outline);
}

#else

/* No such font is ever opened, so the other functions have nothing to do. */
bool cid_font_open(struct font_part *part)
{
    report_error(NULL, "cannot use font '%s': croff was built without FreeType and HarfBuzz",
                 part->font->name);
    return false;
}

unsigned cid_font_code(const struct font_part *part, const struct glyph *glyph)
{
    (void)part;
    return (unsigned)glyph->code;
}

void cid_font_write(struct fonts *fonts, const struct font_part *part)
{
    (void)fonts;
    (void)part;
}

void cid_font_close(struct font_part *part)
{
    (void)part;
}

#endif
