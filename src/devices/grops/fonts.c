#include "fonts.h"

#include "file.h"
#include "type1.h"
#include "type3.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

struct encoding {
    struct name_key key; /* the file's name */
    bool was_read;
    size_t number;
    const char *glyph_names[PART_SIZE];
};

void fonts_start(struct fonts *fonts, struct resources *resources)
{
    *fonts = (struct fonts){.resources = resources,
                            .parts.entry_size = sizeof(struct font_part),
                            .encodings.entry_size = sizeof(struct encoding)};
}

void fonts_free(struct fonts *fonts)
{
    name_table_free(&fonts->parts);
    name_table_free(&fonts->encodings);
    free(fonts->ordered);
}

static void parse_encoding(struct fonts *fonts, struct encoding *encoding, struct span text,
                           const char *path)
{
    struct location where = {path, 1};
    for (struct span line; take_line(&text, &line); where.line++) {
        struct span name = take_word(&line);
        if (!name.length || name.data[0] == '#')
            continue;
        long long code = count_of_word(take_word(&line));
        if (code >= 0 && code < PART_SIZE) {
            encoding->glyph_names[code] =
                arena_copy_text(&fonts->encodings.arena, name.data, name.length);
        } else {
            report_error(&where, "a glyph name needs a code from 0 to 255 after it");
            fonts->resources->driver->has_failed = true;
        }
    }
}

static const struct encoding *find_encoding(struct fonts *fonts, const char *file)
{
    struct driver *driver = fonts->resources->driver;
    struct encoding *encoding = name_intern(&fonts->encodings, file, strlen(file));
    if (encoding->was_read)
        return encoding;
    encoding->was_read = true;
    encoding->number = fonts->encodings.count - 1;
    char *path = file_of_device(driver->device, file);
    struct buffer text = {0};
    if (path && file_read(path, &text))
        parse_encoding(fonts, encoding, (struct span){text.data, text.length}, path);
    else
        driver_error(driver, "cannot read the encoding '%s': %s", file, strerror(errno));
    buffer_free(&text);
    free(path);
    return encoding;
}

static void set_up_embedded_part(struct fonts *fonts, struct font_part *part)
{
    struct buffer name = {0};
    buffer_format(&name, "%s@@%zu", part->font->internal_name, fonts->count);
    part->name = arena_copy_text(&fonts->parts.arena, name.data, name.length);
    part->glyphs = arena_allocate(&fonts->parts.arena, PART_SIZE * sizeof *part->glyphs);
    buffer_free(&name);
}

static void set_up_part(struct fonts *fonts, struct font_part *part, struct font *font,
                        bool is_first)
{
    struct buffer name = {0};
    buffer_add_string(&name, font->internal_name);
    if (is_first) {
        const char *file = font_directive(font, "encoding");
        if (file) {
            part->encoding = find_encoding(fonts, file);
            buffer_format(&name, "@%zu", part->encoding->number);
        }
        const struct glyph *space = font_glyph_by_name(font, "space", strlen("space"));
        part->space = space && space->code == ' ' ? space : NULL;
    } else {
        part->glyph_names = arena_allocate(&fonts->parts.arena, PART_SIZE * sizeof(char *));
        buffer_format(&name, "@@%zu", fonts->count);
    }
    part->name = arena_copy_text(&fonts->parts.arena, name.data, name.length);
    buffer_free(&name);

    resources_need_font(fonts->resources, font->internal_name);
}

const struct font_part *fonts_part_for(struct fonts *fonts, const struct glyph *glyph)
{
    struct driver *driver = fonts->resources->driver;
    struct font *font = driver->font->font;
    size_t key[] = {driver->font->index, (unsigned)glyph->code / PART_SIZE};
    struct font_part *part = name_intern(&fonts->parts, (const char *)key, sizeof key);
    if (!part->font) {
        part->font = font;
        if (!font->internal_name)
            driver_error(driver, "font '%s' has no 'internalname'; its text is left out",
                         font->name);
        else if (font_directive(font, "outline"))
            set_up_embedded_part(fonts, part);
        else
            set_up_part(fonts, part, font, key[1] == 0);
        ARRAY_RESERVE(fonts->ordered, fonts->capacity, fonts->count + 1);
        fonts->ordered[fonts->count++] = part;
    }
    if (!part->name)
        return NULL;
    if (!part->glyph_names && !part->glyphs) {
        driver->font->data = part;
    } else if (glyph->entity && part->glyphs) {
        part->glyphs[(unsigned)glyph->code % PART_SIZE] = glyph;
    } else if (glyph->entity) {
        part->glyph_names[(unsigned)glyph->code % PART_SIZE] = glyph->entity;
    } else {
        driver_warning(driver, "font '%s' gives no PostScript name for code %d", font->name,
                       glyph->code);
        return NULL;
    }
    return part;
}

#ifdef HAVE_FACE
/* Leave the printer to find the font. */
static void refer_to_font(struct fonts *fonts, struct font_part *part)
{
    part->glyph_names = arena_allocate(&fonts->parts.arena, PART_SIZE * sizeof(char *));
    for (size_t i = 0; i < PART_SIZE; i++)
        part->glyph_names[i] = part->glyphs[i] ? part->glyphs[i]->entity : NULL;
    resources_need_font(fonts->resources, part->font->internal_name);
}
#endif

/* Embed the part at `first`, and all later ones of its font. */
static bool embed_font(struct fonts *fonts, size_t first)
{
    const struct font *font = fonts->ordered[first]->font;
#ifdef HAVE_FACE
    struct outline *outline = outline_of_font(font);
    bool is_sound = outline != NULL, may_embed = outline && outline_may_be_embedded(outline);
    fonts->has_pictures |= may_embed && outline->is_colored;
    for (size_t i = first; outline && i < fonts->count; i++) {
        struct font_part *part = fonts->ordered[i];
        if (part->font == font && !may_embed)
            refer_to_font(fonts, part);
        else if (part->font == font)
            is_sound &= (outline->is_colored ? type3_write : type1_write)(
                outline, part->name, part->glyphs, PART_SIZE,
                resources_supply_font(fonts->resources, part->name));
    }
    outline_close(outline);
    return is_sound;
#else
    report_error(NULL, "cannot embed font '%s': croff was built without FreeType", font->name);
    return false;
#endif
}

void fonts_embed(struct fonts *fonts)
{
    for (size_t i = 0; i < fonts->count; i++) {
        size_t first = 0;
        while (fonts->ordered[first]->font != fonts->ordered[i]->font)
            first++;
        if (first == i && fonts->ordered[i]->glyphs && !embed_font(fonts, i))
            fonts->resources->driver->has_failed = true;
    }
}

static void write_vector(const char *const *glyph_names, struct code *code)
{
    code_word(code, "[");
    for (int i = 0, run; i < PART_SIZE; i += run) {
        for (run = 0; i + run < PART_SIZE && !glyph_names[i + run];)
            run++;
        if (run) {
            code_integer(code, run);
            code_word(code, "{/.notdef}repeat");
        } else {
            code_name(code, glyph_names[i]);
            run = 1;
        }
    }
    code_word(code, "]");
}

/* With an encoding vector on the stack, which stays there. */
static void write_part(const struct font_part *part, struct code *code)
{
    code_name(code, part->name);
    code_word(code, "1 index");
    code_name(code, part->font->internal_name);
    code_word(code, "RE");
}

void fonts_write_setup(const struct fonts *fonts, struct code *code)
{
    size_t encodings_written = 0;
    for (size_t i = 0; i < fonts->count; i++) {
        const struct font_part *part = fonts->ordered[i];
        if (part->glyph_names) {
            write_vector(part->glyph_names, code);
            write_part(part, code);
        } else if (part->encoding && part->encoding->number == encodings_written) {
            encodings_written++;
            write_vector(part->encoding->glyph_names, code);
            for (size_t j = i; j < fonts->count; j++)
                if (fonts->ordered[j]->encoding == part->encoding)
                    write_part(fonts->ordered[j], code);
        } else {
            continue;
        }
        code_word(code, "pop");
        code_end_line(code);
    }
}
