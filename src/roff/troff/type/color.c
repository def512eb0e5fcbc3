#include "type/color.h"

#include "base/reader.h"
#include "input/read.h"
#include "language/files.h"
#include "modules.h"

#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name;
    char letter;
    int count;
} schemes[] = {
    {"rgb", 'r', 3}, {"cmy", 'c', 3}, {"cmyk", 'k', 4}, {"gray", 'g', 1}, {"grey", 'g', 1}};

struct paint_entry {
    struct name_key key;
    uint32_t number; /* plus one */
};

static uint32_t paint_number(struct colors *colors, struct paint paint)
{
    struct paint_entry *entry = name_intern(&colors->paint_numbers, (char *)&paint, sizeof paint);
    if (!entry->number) {
        limits_count_memory(2 * sizeof *entry + 2 * sizeof paint);
        ARRAY_RESERVE(colors->paints, colors->paint_capacity, colors->paint_count + 1);
        colors->paints[colors->paint_count++] = paint;
        entry->number = (uint32_t)colors->paint_count;
    }
    return entry->number - 1;
}

void colors_start(struct troff *troff)
{
    struct colors *colors = &troff->colors;
    colors->are_enabled = !colors->are_forbidden;
    colors->standard.scheme = 'd';
    colors->paint_numbers.entry_size = sizeof(struct paint_entry);
    paint_number(colors, (struct paint){{&colors->standard, &colors->standard}});
    name_of(&troff->dictionary, "default")->color = &colors->standard;
}

static const struct color *keep(struct troff *troff, const struct color *color)
{
    limits_count_memory(sizeof *color);
    return memcpy(arena_allocate(&troff->colors.arena, sizeof *color), color, sizeof *color);
}

static bool set_scheme(struct color *color, const char *name)
{
    for (size_t i = 0; i < COUNT_OF(schemes); i++) {
        if (strcmp(name, schemes[i].name) == 0 || (name[0] == schemes[i].letter && !name[1])) {
            color->scheme = schemes[i].letter;
            color->count = schemes[i].count;
            return true;
        }
    }
    return false;
}

/* #rrggbb or ##rrrrggggbbbb */
static bool parse_hexadecimal(struct color *color, const char *text)
{
    size_t digits = text[1] == '#' ? 4 : 2;
    text += digits / 2;
    if (strspn(text, "0123456789abcdefABCDEF") < digits * (size_t)color->count)
        return false;
    for (int i = 0; i < color->count; i++, text += digits) {
        char component[5] = {0};
        memcpy(component, text, digits);
        color->components[i] = (int)strtol(component, NULL, 16) * (digits == 2 ? 0x101 : 1);
    }
    return true;
}

static bool read_components(struct troff *troff, struct color *color)
{
    skip_spaces(troff);
    if (troff->token.code == '#') {
        char text[sizeof "##ccccmmmmyyyykkkk"] = {0};
        for (size_t i = 0; i < sizeof text - 1 && is_ordinary(troff->token.code) &&
                           strchr("#0123456789abcdefABCDEF", troff->token.code);
             i++, token_next(troff))
            text[i] = (char)troff->token.code;
        if (parse_hexadecimal(color, text))
            return true;
        diagnose(troff, MSG_BAD_COLOR, "too few hexadecimal digits");
        return false;
    }
    for (int i = 0; i < color->count; i++) {
        units value;
        if (!read_number(troff, 'f', &value)) {
            diagnose(troff, MSG_BAD_COLOR, "too few components");
            return false;
        }
        color->components[i] = (int)distance_max(distance_min(value, COMPONENT_MAX), 0);
        if (value > COMPONENT_MAX + 1 || value < 0)
            diagnose(troff, MSG_OUT_OF_RANGE, "a color component", value, color->components[i]);
    }
    return true;
}

/* "name scheme components". A colour that the document has defined is left alone. */
static bool parse_color_line(struct troff *troff, char *line)
{
    static const char blanks[] = " \t\n";
    char *rest;
    const char *word = strtok_r(line, blanks, &rest);
    if (!word || *word == '#')
        return true;
    struct name *name = name_of(&troff->dictionary, word);
    struct color color = {.name = name};
    word = strtok_r(NULL, blanks, &rest);
    if (!word || !set_scheme(&color, word))
        return false;
    for (int i = 0; i < color.count; i++) {
        word = strtok_r(NULL, blanks, &rest);
        if (!word || (*word == '#' && !parse_hexadecimal(&color, word)))
            return false;
        if (*word == '#')
            break;
        double share = strtod(word, NULL);
        color.components[i] =
            share >= 0 && share < 1 ? (int)(share * (COMPONENT_MAX + 1)) : COMPONENT_MAX;
    }
    if (!name->color)
        name->color = keep(troff, &color);
    return true;
}

static void read_color_file(struct troff *troff, const char *name)
{
    char *path = search_path_find(&troff->macro_path, name);
    struct reader *reader = path ? reader_open(path) : NULL;
    if (!reader) {
        diagnose(troff, MSG_NO_MACRO_FILE, name);
        free(path);
        return;
    }
    struct buffer copy = {0};
    struct location where = {path, 1};
    for (struct span line; reader_next_line(reader, &line); where.line++) {
        count_work(troff, (int64_t)line.length);
        copy.length = 0;
        buffer_add(&copy, line.data, line.length);
        if (!parse_color_line(troff, buffer_string(&copy))) {
            report_error(&where, "expected a color's name, scheme and components");
            break;
        }
    }
    buffer_free(&copy);
    reader_close(reader);
    free(path);
}

const struct color *color_named(struct troff *troff, const struct name *name)
{
    struct buffer *files = &troff->colors.unread_files;
    if (!name->color) {
        for (size_t i = 0; i < files->length; i += strlen(files->data + i) + 1)
            read_color_file(troff, files->data + i);
        files->length = 0;
    }
    return name->color;
}

static void set_color(struct troff *troff, enum color_role role, const struct color *color)
{
    struct settings *settings = &troff->environment->settings;
    if (troff->environment->line.is_interrupted)
        return;
    struct paint paint = troff->colors.paints[settings->paint];
    settings->previous_colors[role] = paint.colors[role];
    paint.colors[role] = color;
    settings->paint = paint_number(&troff->colors, paint);
}

void color_select(struct troff *troff, enum color_role role, struct name *name)
{
    const struct color *color =
        name ? color_named(troff, name) : troff->environment->settings.previous_colors[role];
    if (color) {
        set_color(troff, role, color);
    } else if (name) {
        diagnose(troff, MSG_UNDEFINED_COLOR, name->key.text);
        name->color = keep(troff, &(struct color){.name = name, .scheme = 'd'});
    }
}

void color_read_fill(struct troff *troff)
{
    char letter[2] = {(char)(is_ordinary(troff->token.code) ? troff->token.code : '?')};
    struct color color = {0};
    if (*letter == 'd') {
        set_color(troff, FILL, &troff->colors.standard);
    } else if (set_scheme(&color, letter)) {
        token_next(troff);
        if (read_components(troff, &color))
            set_color(troff, FILL, keep(troff, &color));
    } else {
        diagnose(troff, MSG_EXPECTED, "a color scheme (r, c, k, g or d)", token_description(troff));
    }
}

/* .defcolor name scheme components */
static void define_color(struct troff *troff)
{
    struct name *name = read_word(troff, "color name");
    const struct name *scheme = name ? read_word(troff, "color scheme") : NULL;
    if (!scheme)
        return;
    struct color color = {.name = name};
    if (name->color == &troff->colors.standard)
        diagnose(troff, MSG_BAD_COLOR, "'default' belongs to the device");
    else if (!set_scheme(&color, scheme->key.text))
        diagnose(troff, MSG_BAD_COLOR, "the scheme must be rgb, cmy, cmyk or gray");
    else if (read_components(troff, &color))
        name->color = keep(troff, &color);
}

/* .colorfile file: definitions to read when an unknown colour is first asked for. */
static void note_color_file(struct troff *troff)
{
    char *name = read_file_name(troff);
    if (name) {
        limits_count_memory((ptrdiff_t)strlen(name));
        buffer_add(&troff->colors.unread_files, name, strlen(name) + 1);
    }
    free(name);
}

/* .gcolor [name] */
static void choose_stroke(struct troff *troff)
{
    color_select(troff, STROKE, read_optional_name(troff));
}

/* .fcolor [name] */
static void choose_fill(struct troff *troff)
{
    color_select(troff, FILL, read_optional_name(troff));
}

/* .color [flag] */
static void enable_color(struct troff *troff)
{
    troff->colors.are_enabled = read_switch(troff) && !troff->colors.are_forbidden;
}

const struct request color_requests[] = {
    {"color", enable_color}, {"colorfile", note_color_file}, {"defcolor", define_color},
    {"fcolor", choose_fill}, {"gcolor", choose_stroke},      {0},
};
