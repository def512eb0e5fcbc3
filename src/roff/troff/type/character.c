#include "type/character.h"

#include "base/utf8.h"
#include "input/lexer.h"

#include <stdlib.h>
#include <string.h>

struct numbered_entry {
    struct name_key key;
    struct character *character;
};

static void set_flags(struct troff *troff, const char *names, unsigned flags)
{
    while (*names) {
        size_t length = strcspn(names, " ");
        struct character *character =
            length == 1 ? &troff->characters.ascii[(unsigned char)*names]
                        : character_named(troff, name_of_text(&troff->dictionary, names, length));
        character->flags |= flags;
        names += length + (names[length] == ' ');
    }
}

void characters_start(struct troff *troff)
{
    static char names[128][2];
    struct characters *characters = &troff->characters;
    characters->by_number.entry_size = sizeof(struct numbered_entry);
    for (int code = 1; code < 128; code++) {
        int lower = code | ('a' - 'A');
        names[code][0] = (char)code;
        characters->ascii[code] = (struct character){
            .name = names[code],
            .ascii = (unsigned char)code,
            .typed_as = (uint32_t)code,
            .hyphenation_code = lower >= 'a' && lower <= 'z' ? (uint32_t)lower : 0,
        };
    }
    set_flags(troff, ". ? !", ENDS_SENTENCE);
    set_flags(troff, "- hy em", BREAKS_AFTER);
    set_flags(troff, "ul rn ru radicalex sqrtex", OVERLAPS_ACROSS);
    set_flags(troff, "br", OVERLAPS_DOWN);
    set_flags(troff, "\" ' ) ] * dg rq cq", IS_TRANSPARENT);
    if (troff->edition->double_dagger_is_transparent)
        set_flags(troff, "dd", IS_TRANSPARENT);
    characters->soft_hyphen = character_called(troff, "hy");
    characters->page_number = &characters->ascii['%'];
    for (int code = 1; code < 128; code++)
        characters_review(troff, code);
}

void characters_review(struct troff *troff, int code)
{
    if (code <= 0 || code >= 128)
        return;
    const struct character *character = &troff->characters.ascii[code];
    troff->characters.is_plain[code] = code > ' ' && code != troff->syntax.escape &&
                                       !character->translation && !character->is_marker &&
                                       !(troff->fitting.is_on && fitting_respells(code)) &&
                                       !(character->flags & BREAK_FLAGS) &&
                                       !(character->definition && character->rank == DEFINED_FIRST);
}

void character_changed(struct troff *troff, const struct character *character)
{
    characters_review(troff, character->ascii);
    troff->mounts.definition_generation++;
}

static struct character *add_character(struct characters *characters, const char *name)
{
    limits_count_memory(sizeof(struct character));
    struct character *character = arena_allocate(&characters->arena, sizeof *character);
    character->name = name;
    character->next = characters->others;
    characters->others = character;
    return character;
}

/* A class may have been flagged before one of its characters is first met. */
static void apply_class_flags(const struct characters *characters, struct character *character)
{
    uint32_t code = characters->flagged_count ? character_code_point(character) : 0;
    for (size_t i = 0; code && i < characters->flagged_count; i++) {
        const struct flagged_range *flagged = &characters->flagged[i];
        if (code >= flagged->range.first && code <= flagged->range.last)
            character->flags |= flagged->flags;
    }
}

static struct character *special_character(struct troff *troff, struct name *name)
{
    static const char *const ligatures[][2] = {
        {"ff", "ff"}, {"fi", "fi"}, {"fl", "fl"}, {"Fi", "ffi"}, {"Fl", "ffl"},
    };
    if (name->character)
        return name->character;
    /* Font descriptions put a backslash before a special character's one-letter name. */
    const char *spelling = name->key.text;
    if (name->key.length == 1)
        spelling = name_of_text(&troff->dictionary, (char[]){'\\', *spelling}, 2)->key.text;
    struct character *character = add_character(&troff->characters, spelling);
    for (size_t i = 0; i < COUNT_OF(ligatures); i++)
        if (name_is(name, ligatures[i][0]))
            character->letters = ligatures[i][1];
    /* A terminal that has the no-break space shows it, as it does after groff's preconv. */
    if (name_is(name, "u00A0") && !troff->device->is_unicode)
        character->translation = TO_UNBREAKABLE_SPACE;
    if (!character->letters)
        apply_class_flags(&troff->characters, character);
    name->character = character;
    return character;
}

struct character *character_of_codes(struct troff *troff, const uint32_t *codes, size_t count)
{
    struct buffer name = {0};
    glyph_name_of_codes(codes, count, &name);
    size_t skipped = name.length == 2 && name.data[0] == '\\';
    struct character *character =
        name.length == 1
            ? &troff->characters.ascii[name.data[0] & 0x7F]
            : special_character(troff, name_of_text(&troff->dictionary, name.data + skipped,
                                                    name.length - skipped));
    buffer_free(&name);
    return character;
}

/* The N of "charN", or 0. */
static long eight_bit_code(const char *name)
{
    static const char prefix[] = "char";
    const char *digits = name + strlen(prefix);
    if (strncmp(name, prefix, strlen(prefix)) != 0 || *digits < '1' || *digits > '9')
        return 0;
    char *end;
    long code = strtol(digits, &end, 10);
    return *end || code > 255 ? 0 : code;
}

static struct character *identify(struct troff *troff, struct name *name)
{
    const char *text = name->key.text;
    uint32_t codes[GLYPH_CODES_MAX] = {(uint32_t)eight_bit_code(text)};
    if (codes[0] >= 128) {
        struct character *character = add_character(&troff->characters, text);
        character->same_as = character_of_codes(troff, codes, 1);
        character->typed_as = codes[0];
        return troff->characters.eight_bit[codes[0] - 128] = character;
    }
    if (codes[0])
        return &troff->characters.ascii[codes[0]];
    size_t count = 0;
    if (name->key.length > 1 && utf8_decode(text, name->key.length, codes) == name->key.length)
        count = 1;
    else if (name->key.length >= strlen("u0000") && text[0] == 'u')
        count = glyph_name_codes(text, name->key.length, codes);
    return count ? character_of_codes(troff, codes, count) : special_character(troff, name);
}

struct character *character_named(struct troff *troff, struct name *name)
{
    if (!name->character)
        name->character = identify(troff, name);
    return name->character;
}

struct character *character_called(struct troff *troff, const char *name)
{
    return character_named(troff, name_of(&troff->dictionary, name));
}

struct character *character_typed(struct troff *troff, uint32_t code_point)
{
    enum { PAGE_LENGTH = 256, PAGE_COUNT = UNICODE_LAST / PAGE_LENGTH + 1 };
    struct characters *characters = &troff->characters;
    if (code_point < 256 && characters->eight_bit[code_point & 127])
        return characters->eight_bit[code_point & 127];
    if (!characters->typed)
        characters->typed = memory_zeroed(PAGE_COUNT, sizeof *characters->typed);
    struct character ***page = &characters->typed[code_point / PAGE_LENGTH];
    if (!*page)
        *page = memory_zeroed(PAGE_LENGTH, sizeof **page);
    struct character **slot = &(*page)[code_point % PAGE_LENGTH];
    if (!*slot)
        *slot = character_of_codes(troff, &code_point, 1);
    return *slot;
}

struct character *character_numbered(struct troff *troff, int number)
{
    struct numbered_entry *entry =
        name_intern(&troff->characters.by_number, (char *)&number, sizeof number);
    struct character **slot = &entry->character;
    if (!*slot) {
        *slot = add_character(&troff->characters, NULL);
        (*slot)->number = number;
    }
    return *slot;
}

size_t character_codes(const struct character *character, uint32_t codes[GLYPH_CODES_MAX])
{
    if (character->same_as)
        character = character->same_as;
    codes[0] = character->ascii;
    if (character->ascii)
        return 1;
    return character->name ? glyph_name_codes(character->name, strlen(character->name), codes) : 0;
}

uint32_t character_code_point(const struct character *character)
{
    uint32_t codes[GLYPH_CODES_MAX];
    size_t count = character_codes(character, codes);
    return count == 0 ? 0 : count == 1 ? codes[0] : unicode_compose(codes, count);
}

uint32_t composite_mapping(const struct troff *troff, uint32_t code)
{
    const struct characters *characters = &troff->characters;
    for (size_t i = 0; i < characters->composite_count; i++)
        if (characters->composites[i].from == code)
            return characters->composites[i].to;
    return code;
}

const char *character_description(struct troff *troff, const struct character *character)
{
    struct buffer *text = &troff->diagnostics.phrase;
    uint32_t code = character_code_point(character);
    char bytes[UTF8_LONGEST];
    text->length = 0;
    if (!character->name)
        buffer_format(text, "\\N'%d'", character->number);
    else if (character->ascii > ' ' && character->ascii < 0x7F)
        buffer_format(text, "'%c'", character->ascii);
    else if (character->ascii)
        buffer_format(text, "control character U+%04X", (unsigned)code);
    else if (code >= 0xA0)
        buffer_format(text, "'%.*s' (U+%04X)", (int)utf8_encode(code, bytes), bytes,
                      (unsigned)code);
    else
        buffer_format(text, "'\\[%s]'", character->name + (character->name[0] == '\\'));
    return buffer_string(text);
}
