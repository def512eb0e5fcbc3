/* The requests that define, translate and classify characters. */
#include "input/copy.h"
#include "input/read.h"
#include "modules.h"

#include <stdlib.h>

static void set_definition(struct troff *troff, struct character *character, struct text *text)
{
    text_release(character->definition);
    character->definition = text;
    character_changed(troff, character);
}

/* `mount` is the font to which the definition is confined, or NULL. */
static void define(struct troff *troff, enum definition_rank rank, const struct mount *mount)
{
    skip_spaces(troff);
    struct character *character = token_character(troff);
    if (!character) {
        read_character(troff);
        return;
    }
    if (mount)
        character = font_own_character(troff, mount, character, true);
    troff->token.code = ' ';
    struct text *text = text_new();
    text_add_text(text, copy_rest_of_line(troff, true));
    character->rank = rank;
    set_definition(troff, character, text);
}

/* .char character [contents], and its kin */
static void define_character(struct troff *troff)
{
    define(troff, DEFINED_FIRST, NULL);
}

static void define_fallback(struct troff *troff)
{
    define(troff, DEFINED_AS_FALLBACK, NULL);
}

static void define_special(struct troff *troff)
{
    define(troff, DEFINED_AS_SPECIAL, NULL);
}

/* .fschar font character [contents] */
static void define_for_font(struct troff *troff)
{
    const struct mount *mount = read_font(troff);
    if (mount)
        define(troff, DEFINED_AS_SPECIAL, mount);
}

static struct character *read_listed_character(struct troff *troff)
{
    while (troff->token.code == ' ' || troff->token.code == '\t')
        token_next(troff);
    return read_optional_character(troff);
}

/* .rchar character ... */
static void remove_definitions(struct troff *troff)
{
    for (struct character *character; (character = read_listed_character(troff));)
        set_definition(troff, character, NULL);
}

/* .rfschar font character ... */
static void remove_font_definitions(struct troff *troff)
{
    const struct mount *mount = read_font(troff);
    for (struct character *character; mount && (character = read_listed_character(troff));)
        set_definition(troff, font_own_character(troff, mount, character, true), NULL);
}

static enum translation translation_to_token(const struct troff *troff)
{
    switch (troff->token.code) {
    case ' ':
    case '\n':
    case TOKEN_END:
        return TO_SPACE;
    case TOKEN_UNBREAKABLE_SPACE:
        return TO_UNBREAKABLE_SPACE;
    case TOKEN_DUMMY:
        return TO_DUMMY;
    case TOKEN_HYPHENATION_POINT:
        return TO_HYPHENATION_POINT;
    default:
        return TO_CHARACTER;
    }
}

/* Translate `from` to the current token. */
static bool translate_one(struct troff *troff, struct character *from, bool is_input)
{
    enum translation translation = translation_to_token(troff);
    struct character *to = translation == TO_CHARACTER ? token_character(troff) : NULL;
    if (translation == TO_CHARACTER && !to) {
        diagnose(troff, MSG_EXPECTED, "a character", token_description(troff));
        return false;
    }
    from->translation = to == from ? UNTRANSLATED : translation;
    from->substitute = to;
    if (to && is_input) {
        if (from->hyphenation_code)
            to->hyphenation_code = from->hyphenation_code;
        if (from->typed_as)
            to->typed_as = from->typed_as;
    }
    character_changed(troff, from);
    return true;
}

static void translate(struct troff *troff, bool in_throughput, bool is_input)
{
    for (skip_spaces(troff); !token_ends_line(troff);) {
        if (troff->token.code == ' ') {
            token_next(troff);
            troff->characters.space_is_dummy = troff->token.code == TOKEN_DUMMY;
        } else {
            struct character *from = read_character(troff);
            if (!from || !translate_one(troff, from, is_input))
                return;
            from->translates_throughput = in_throughput;
        }
        if (!token_ends_line(troff))
            token_next(troff);
    }
}

/* .tr pairs, and its kin */
static void translate_everywhere(struct troff *troff)
{
    translate(troff, true, false);
}

static void translate_input(struct troff *troff)
{
    translate(troff, true, true);
}

static void translate_except_throughput(struct troff *troff)
{
    translate(troff, false, false);
}

static void add_flags(struct troff *troff, struct character *character, unsigned flags)
{
    character->flags |= flags;
    character_changed(troff, character);
}

static void flag_range(struct troff *troff, struct code_range range, unsigned flags)
{
    struct characters *characters = &troff->characters;
    ARRAY_RESERVE(characters->flagged, characters->flagged_capacity, characters->flagged_count + 1);
    characters->flagged[characters->flagged_count++] = (struct flagged_range){range, flags};
    for (uint32_t code = range.first; code <= range.last && code < 128; code++)
        add_flags(troff, &characters->ascii[code], flags);
    for (struct character *other = characters->others; other; other = other->next) {
        count_work(troff, 8);
        uint32_t code = character_code_point(other);
        if (code >= range.first && code <= range.last)
            add_flags(troff, other, flags);
    }
}

/* .cflags flags character ... */
static void set_flags(struct troff *troff)
{
    units flags;
    if (!read_number(troff, NO_UNIT, &flags))
        return;
    for (struct character *character; (character = read_optional_character(troff));) {
        const struct class *class = character->class;
        character = character_resolved(character);
        character->flags = 0;
        add_flags(troff, character, (unsigned)flags);
        for (size_t i = 0; class && i < class->range_count; i++)
            flag_range(troff, class->ranges[i], (unsigned)flags);
        for (size_t i = 0; class && i < class->member_count; i++)
            add_flags(troff, class->members[i], (unsigned)flags);
    }
}

static void add_range(struct class *class, struct code_range range)
{
    limits_count_memory(sizeof range);
    ARRAY_RESERVE(class->ranges, class->range_capacity, class->range_count + 1);
    class->ranges[class->range_count++] = range;
}

static void add_member(struct class *class, struct character *character)
{
    const struct class *inner = character->class;
    uint32_t code = character_code_point(character);
    if (inner) {
        for (size_t i = 0; i < inner->range_count; i++)
            add_range(class, inner->ranges[i]);
        for (size_t i = 0; i < inner->member_count; i++)
            add_member(class, inner->members[i]);
    } else if (code) {
        add_range(class, (struct code_range){code, code});
    } else {
        limits_count_memory(sizeof character);
        ARRAY_RESERVE(class->members, class->member_capacity, class->member_count + 1);
        class->members[class->member_count++] = character;
    }
}

/* Returns what is wrong, or NULL. */
static const char *read_members(struct troff *troff, const struct character *named,
                                struct class *class)
{
    for (struct character *first; (first = read_optional_character(troff));) {
        if (first == named)
            return "cannot contain itself";
        if (!has_argument(troff) || troff->token.code != '-') {
            add_member(class, first);
            continue;
        }
        token_next(troff);
        const struct character *last = read_character(troff);
        struct code_range range = {character_code_point(first),
                                   last ? character_code_point(last) : 0};
        if (range.first == 0 || range.last < range.first)
            return "has a range that is not one of Unicode characters";
        add_range(class, range);
    }
    return class->range_count || class->member_count ? NULL : "is empty";
}

/* .class name member ... */
static void define_class(struct troff *troff)
{
    struct name *name = read_name(troff);
    if (!name)
        return;
    struct character *named = character_named(troff, name);
    struct class *class = memory_zeroed(1, sizeof *class);
    const char *fault = read_members(troff, named, class);
    if (fault)
        diagnose(troff, MSG_BAD_CLASS, name->key.text, fault);
    if (named->class) {
        free(named->class->ranges);
        free(named->class->members);
        free(named->class);
    }
    named->class = class;
}

/* The code point of a glyph name such as "aa" or "u0301", or 0. */
static uint32_t code_of_name(struct troff *troff, const struct name *name)
{
    uint32_t codes[GLYPH_CODES_MAX];
    if (glyph_name_codes(name->key.text, name->key.length, codes))
        return codes[0];
    diagnose(troff, MSG_BAD_COMPOSITE, name->key.text);
    return 0;
}

/* .composite from [to] */
static void map_composite(struct troff *troff)
{
    struct characters *characters = &troff->characters;
    const struct name *first = read_name(troff);
    const struct name *second = first ? read_optional_name(troff) : NULL;
    uint32_t from = first ? code_of_name(troff, first) : 0;
    uint32_t to = second ? code_of_name(troff, second) : from;
    if (!from || !to)
        return;
    size_t i = 0;
    while (i < characters->composite_count && characters->composites[i].from != from)
        i++;
    count_work(troff, (int64_t)i);
    ARRAY_RESERVE(characters->composites, characters->composite_capacity, i + 1);
    characters->composite_count += i == characters->composite_count;
    characters->composites[i] = (struct composite){from, to};
    troff->mounts.definition_generation++;
}

const struct request character_requests[] = {
    {"cflags", set_flags},
    {"char", define_character},
    {"class", define_class},
    {"composite", map_composite},
    {"fchar", define_fallback},
    {"fschar", define_for_font},
    {"rchar", remove_definitions},
    {"rfschar", remove_font_definitions},
    {"schar", define_special},
    {"tr", translate_everywhere},
    {"trin", translate_input},
    {"trnt", translate_except_throughput},
    {0},
};
