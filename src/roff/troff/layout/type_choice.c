/* The environment's font, family and size, and the spaces that follow from them. */
#include "font/installed.h"
#include "input/read.h"
#include "layout/line.h"
#include "modules.h"

#include <stdlib.h>
#include <string.h>

struct mount *environment_mount(struct troff *troff)
{
    const struct type_choice *type = &troff->environment->settings.type;
    return mount_resolve(troff, mount_at(&troff->mounts, type->position), type->family);
}

struct face *environment_find_face(struct troff *troff)
{
    struct settings *settings = &troff->environment->settings;
    struct mount *mount = environment_mount(troff);
    struct face *face = mount ? face_of(troff, mount, mount, &settings->type) : NULL;
    settings->type.generation = troff->mounts.generation;
    return settings->type.face = face && settings->is_in_character ? face->plain : face;
}

units environment_em(const struct troff *troff)
{
    return size_in_units(troff->device, troff->environment->settings.type.size.actual);
}

units environment_scaled_space(struct troff *troff, int twelfths)
{
    const struct face *face = environment_face(troff);
    if (face && (twelfths == 12 || face->recipe.constant_width))
        return face->space_width;
    distance whole = face ? face->space_width : environment_em(troff) / 3;
    return units_divide(whole * twelfths, 12, troff->horizontal_quantum);
}

units environment_space_width(struct troff *troff)
{
    return environment_scaled_space(troff, troff->environment->settings.space_size);
}

/* A font may give these spaces as the widths of glyphs named \| and \^. */
units environment_fixed_space(struct troff *troff, int letter)
{
    struct face *face = environment_face(troff);
    struct character *character =
        letter == '0' ? &troff->characters.ascii['0']
                      : character_named(troff, name_of_ascii(&troff->dictionary, letter));
    const struct sized_glyph *glyph =
        face ? face_glyph(troff, letter == '0' ? face : face->plain, character) : NULL;
    if (glyph)
        return glyph->width;
    return letter == '0' ? 0 : environment_em(troff) / (letter == '|' ? 6 : 12);
}

/* Tell the driver whether to underline spaces. */
static void mark_underlining(struct troff *troff, bool is_on)
{
    struct text *text = text_new();
    text_add_string(text, is_on ? "x u 1" : "x u 0");
    struct item item = device_control_item(troff, text);
    item.variant = CONTROL_RAW;
    line_add_item(troff, item);
}

static void select_position(struct type_choice *type, int position)
{
    type->previous_position = type->position;
    type->position = position;
    type->face = NULL;
}

static struct mount *mount_asked_for(struct troff *troff, struct name *name)
{
    struct type_choice *type = &troff->environment->settings.type;
    if (!name || (name->key.length == 1 && name->key.text[0] == 'P'))
        return mount_at(&troff->mounts, type->previous_position);
    if (!is_digit(name->key.text[0]) || name->key.text[strspn(name->key.text, "0123456789")]) {
        /* Even if the font is missing, \fP afterwards must stay in the current one. */
        type->previous_position = type->position;
        return mount_named(troff, name);
    }
    int position = units_clamp(strtoll(name->key.text, NULL, 10));
    struct mount *mount = mount_at(&troff->mounts, position);
    if (!mount)
        diagnose(troff, MSG_NO_FONT_AT, position);
    return mount;
}

void environment_set_font(struct troff *troff, struct name *name)
{
    struct environment *environment = troff->environment;
    struct type_choice *type = &environment->settings.type;
    if (environment->line.is_interrupted)
        return;
    struct mount *mount = mount_asked_for(troff, name);
    if (!mount || !mount_resolve(troff, mount, type->family))
        return;
    select_position(type, mount->position);
    int underline = troff->mounts.underline_position;
    if (environment->underlines_spaces &&
        (type->position == underline) != (type->previous_position == underline))
        mark_underlining(troff, type->position == underline);
}

void environment_set_family(struct troff *troff, struct name *family)
{
    struct type_choice *type = &troff->environment->settings.type;
    if (!family)
        family = type->previous_family;
    if (troff->environment->line.is_interrupted ||
        !mount_resolve(troff, mount_at(&troff->mounts, type->position), family))
        return;
    type->previous_family = type->family;
    type->family = family;
    type->face = NULL;
}

void environment_set_size(struct troff *troff, units size)
{
    struct type_choice *type = &troff->environment->settings.type;
    if (troff->environment->line.is_interrupted)
        return;
    struct type_size chosen =
        size ? (struct type_size){mounts_nearest_size(&troff->mounts, size), size}
             : type->previous_size;
    type->previous_size = type->size;
    type->size = chosen;
    type->face = NULL;
}

void line_end_underlining(struct troff *troff)
{
    struct environment *environment = troff->environment;
    select_position(&environment->settings.type, environment->position_before_underlining);
    if (environment->underlines_spaces)
        mark_underlining(troff, false);
    environment->underlines_spaces = false;
    environment->underlined_lines = 0;
}

static void underline(struct troff *troff, bool includes_spaces)
{
    struct environment *environment = troff->environment;
    struct type_choice *type = &environment->settings.type;
    int count = read_integer_or(troff, 1);
    if (count <= 0) {
        if (environment->underlined_lines)
            line_end_underlining(troff);
        return;
    }
    environment->underlined_lines = count;
    environment->position_before_underlining = type->position;
    type->position = troff->mounts.underline_position;
    type->face = NULL;
    if (includes_spaces) {
        environment->underlines_spaces = true;
        mark_underlining(troff, true);
    }
}

/* .ul [lines] */
static void underline_words(struct troff *troff)
{
    underline(troff, false);
}

/* .cu [lines] */
static void underline_continuously(struct troff *troff)
{
    underline(troff, true);
}

/* "Noto Serif" is NotoSerif. But documents also put comments after a name, so the first word stands
 * alone if only that names a font. `style` turns a family's name into a font's. */
static struct name *read_spaced_name(struct troff *troff, const char *style)
{
    enum { WORDS_MAX = 8 };
    struct dictionary *dictionary = &troff->dictionary;
    struct name *first = read_optional_name(troff), *whole = first;
    if (!first || troff->input.compatible || !has_argument(troff) ||
        !device_has_installed_fonts(troff->device) || is_digit(first->key.text[0]) ||
        name_is(first, "P"))
        return first;
    const struct name *ending = name_of(dictionary, style);
    if (!installed_name_is_plausible(first->key.text) &&
        font_can_be_loaded(troff, name_joined(dictionary, first, ending)))
        return first;
    for (int i = 0; i < WORDS_MAX && has_argument(troff) && troff->token.code < 0x80; i++) {
        const struct name *word = read_optional_name(troff);
        whole = word ? name_joined(dictionary, whole, word) : whole;
    }
    bool is_whole = font_can_be_loaded(troff, name_joined(dictionary, whole, ending)) ||
                    !font_can_be_loaded(troff, name_joined(dictionary, first, ending));
    return is_whole ? whole : first;
}

/* .ft [font] */
static void choose_font(struct troff *troff)
{
    environment_set_font(troff, read_spaced_name(troff, ""));
}

/* .fam [family] */
static void choose_family(struct troff *troff)
{
    environment_set_family(troff, read_spaced_name(troff, "R"));
}

/* .ps [size] */
static void choose_size(struct troff *troff)
{
    units size = troff->environment->settings.type.size.requested;
    bool is_given = has_argument(troff) && read_change(troff, 'z', &size);
    environment_set_size(troff, is_given ? (units)distance_max(size, 1) : 0);
}

static void change_space_size(struct troff *troff, units *size, units value)
{
    if (value < 0 && troff->edition->ignores_negative_space_size)
        diagnose(troff, MSG_IGNORED_VALUE, "the size of a space", value);
    else
        *size = value;
}

/* .ss word-space [sentence-space] */
static void set_space_sizes(struct troff *troff)
{
    struct settings *settings = &troff->environment->settings;
    units word;
    if (!read_number(troff, NO_UNIT, &word))
        return;
    units sentence = read_integer_or(troff, word);
    change_space_size(troff, &settings->space_size, word);
    change_space_size(troff, &settings->sentence_space_size, sentence);
}

const struct request type_requests[] = {
    {"cu", underline_continuously},
    {"fam", choose_family},
    {"ft", choose_font},
    {"ps", choose_size},
    {"ss", set_space_sizes},
    {"ul", underline_words},
    {0},
};
