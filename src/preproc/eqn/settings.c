/* Parameters, fonts, delimiters and character types, and their defaults. */
#include "settings.h"

#include "base/edition.h"
#include "escape.h"
#include "plain.h"
#include "symbols.h"

#include <limits.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

/* Until they are set, half_space and full_space may follow thin_space and thick_space. */
enum { FOLLOWS = INT_MIN, THIN_SPACE = 17, THICK_SPACE = 28 };

#define PARAMETER(name, value)                                                                     \
    {                                                                                              \
#name, offsetof(struct parameters, name), value                                            \
    }

static const struct parameter {
    const char *name;
    size_t offset;
    int initial;
} parameters[] = {
    PARAMETER(minimum_size, 5),
    PARAMETER(fat_offset, 4),
    PARAMETER(over_hang, 0),
    PARAMETER(accent_width, 31),
    PARAMETER(delimiter_factor, 900),
    PARAMETER(delimiter_shortfall, 50),
    PARAMETER(null_delimiter_space, 12),
    PARAMETER(script_space, 5),
    PARAMETER(thin_space, THIN_SPACE),
    PARAMETER(medium_space, 22),
    PARAMETER(thick_space, THICK_SPACE),
    PARAMETER(half_space, FOLLOWS),
    PARAMETER(full_space, FOLLOWS),
    PARAMETER(x_height, 45),
    PARAMETER(axis_height, 26),
    PARAMETER(default_rule_thickness, 4),
    PARAMETER(num1, 70),
    PARAMETER(num2, 40),
    PARAMETER(denom1, 70),
    PARAMETER(denom2, 36),
    PARAMETER(sup1, 42),
    PARAMETER(sup2, 37),
    PARAMETER(sup3, 28),
    PARAMETER(sub1, 20),
    PARAMETER(sub2, 23),
    PARAMETER(sup_drop, 38),
    PARAMETER(sub_drop, 5),
    PARAMETER(big_op_spacing1, 11),
    PARAMETER(big_op_spacing2, 17),
    PARAMETER(big_op_spacing3, 20),
    PARAMETER(big_op_spacing4, 60),
    PARAMETER(big_op_spacing5, 10),
    PARAMETER(baseline_sep, 140),
    PARAMETER(shift_down, 26),
    PARAMETER(column_sep, 100),
    PARAMETER(matrix_side_sep, 17),
    PARAMETER(draw_lines, 0),
    PARAMETER(body_height, 85),
    PARAMETER(body_depth, 35),
    PARAMETER(nroff, 0),
};

static int *value_of(struct settings *settings, const struct parameter *parameter)
{
    return (int *)((char *)&settings->parameters + parameter->offset);
}

void settings_start(struct settings *settings)
{
    *settings = (struct settings){
        .fonts = {[FACE_ROMAN] = "R", [FACE_ITALIC] = "I", [FACE_BOLD] = "B"},
        .script_reduction = -1,
        .character_types.entry_size = sizeof(struct character_type),
        .strings.entry_size = sizeof(struct name_key),
        .labels.by_name.entry_size = sizeof(struct label),
    };
    math_fonts_start(&settings->math_fonts);
    for (size_t i = 0; i < COUNT_OF(parameters); i++)
        *value_of(settings, &parameters[i]) = parameters[i].initial;
}

void settings_free(struct settings *settings)
{
    name_table_free(&settings->character_types);
    name_table_free(&settings->strings);
    name_table_free(&settings->labels.by_name);
    math_fonts_free(&settings->math_fonts);
}

const char *settings_keep(struct settings *settings, struct span text)
{
    const struct name_key *key = name_intern(&settings->strings, text.data, text.length);
    return key->text;
}

static const struct parameter *find_parameter(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(parameters); i++)
        if (strcmp(parameters[i].name, name) == 0)
            return &parameters[i];
    return NULL;
}

int *settings_parameter(struct settings *settings, const char *name)
{
    const struct parameter *parameter = find_parameter(name);
    return parameter ? value_of(settings, parameter) : NULL;
}

bool settings_reset_parameter(struct settings *settings, const char *name)
{
    const struct parameter *parameter = find_parameter(name);
    if (parameter)
        *value_of(settings, parameter) = parameter->initial;
    return parameter != NULL;
}

void settings_suggest_parameter(struct suggestion *suggestion)
{
    for (size_t i = 0; i < COUNT_OF(parameters); i++)
        suggestion_offer(suggestion, parameters[i].name);
}

int settings_space_width(const struct settings *settings, const struct node *space)
{
    const struct parameters *set = &settings->parameters;
    if (space->kind == NODE_KERN)
        return space->amount;
    bool is_half = space->kind == NODE_HALF_SPACE;
    int own = is_half ? set->half_space : set->full_space;
    if (own != FOLLOWS)
        return own;
    if (edition_current()->typed_spaces_are_apart)
        return is_half ? THIN_SPACE : THICK_SPACE;
    return is_half ? set->thin_space : set->thick_space;
}

bool read_number(const char *text, int *number)
{
    char *end;
    long value = strtol(text, &end, 10);
    if (end == text || value < -NUMBER_LIMIT || value > NUMBER_LIMIT)
        return false;
    *number = (int)value;
    return true;
}

bool settings_set_global_size(struct settings *settings, const char *text)
{
    int size;
    if (!read_number(text, &size))
        return false;
    if (*text == '+' || *text == '-')
        size += settings->global_size ? settings->global_size : USUAL_SIZE;
    if (size <= 0 || size > NUMBER_LIMIT)
        return false;
    settings->global_size = size;
    return true;
}

bool settings_set_delimiters(struct settings *settings, struct span *text)
{
    struct span rest = *text;
    struct span opener = take_character(&rest);
    struct span closer = take_character(&rest);
    if (!closer.length || *opener.data == '\n' || *closer.data == '\n')
        return false;
    settings->opener = settings_keep(settings, opener);
    settings->closer = settings_keep(settings, closer);
    settings->suspensions = 0;
    *text = rest;
    return true;
}

const struct character_type *settings_changed_type(const struct settings *settings,
                                                   const char *character)
{
    return name_find(&settings->character_types, character, strlen(character));
}

static enum role usual_role(const char *character)
{
    static const struct {
        const char *characters;
        enum role role;
    } usual[] = {
        {"*\\[pl]\\[mi]", ROLE_BINARY}, {"<>\\[eq]\\[<=]\\[>=]", ROLE_RELATION},
        {"([{", ROLE_OPENING},          {")]}", ROLE_CLOSING},
        {",;:.", ROLE_PUNCTUATION},
    };
    for (size_t i = 0; i < COUNT_OF(usual); i++) {
        for (const char *next = usual[i].characters; *next;) {
            struct span candidate = {next, *next == '\\' ? strcspn(next, "]") + 1 : 1};
            if (*next == *character && span_equals(candidate, character))
                return usual[i].role;
            next += candidate.length;
        }
    }
    return ROLE_ORDINARY;
}

bool settings_take_as_ordinary(const struct settings *settings, uint32_t code)
{
    enum { BIG_INTERSECTION = 0x22C2, BIG_UNION = 0x22C3, CENTRED_DOTS = 0x22EF };
    return settings->follows_preconv && settings->target == TARGET_TYPESETTER &&
           !settings->math_font && !settings->is_extended && code > 0x7F &&
           code != BIG_INTERSECTION && code != BIG_UNION && code != CENTRED_DOTS;
}

struct character_type settings_type(const struct settings *settings, const char *character)
{
    const struct character_type *changed = settings_changed_type(settings, character);
    if (changed)
        return *changed;
    if (is_ascii_letter(*character))
        return (struct character_type){.is_letter = true};
    if (!settings->is_extended)
        return (struct character_type){.role = usual_role(character)};
    struct node node = {.kind = *character == '\\' ? NODE_GLYPH : NODE_CHARACTER,
                        .text = character};
    return (struct character_type){.role = symbol_role(plain_sign(&node))};
}

struct character_type *settings_change_type(struct settings *settings, const char *character)
{
    struct character_type old = settings_type(settings, character);
    struct character_type *type =
        name_intern(&settings->character_types, character, strlen(character));
    type->role = old.role;
    type->is_letter = old.is_letter;
    return type;
}

bool role_from_name(const char *name, enum role *role)
{
    static const char *const names[ROLE_COUNT] = {
        "ordinary", "operator",    "binary", "relation", "opening",
        "closing",  "punctuation", "inner",  "suppress",
    };
    for (enum role candidate = 0; candidate < ROLE_COUNT; candidate++) {
        if (strcmp(names[candidate], name) == 0) {
            *role = candidate;
            return true;
        }
    }
    return false;
}
