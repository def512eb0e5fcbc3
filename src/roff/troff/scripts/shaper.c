#include "scripts/shaper.h"

#include "base/module.h"
#include "base/utf8.h"

#include <stdlib.h>
#include <string.h>

struct shaper *shaper_load(struct troff *troff)
{
    struct scripts *scripts = &troff->scripts;
    if (scripts->shaper || scripts->lacks_library)
        return scripts->shaper;
    const struct shaping *library = module_load("shaping.so", SHAPING_SYMBOL);
    scripts->lacks_library = !library;
    if (library) {
        scripts->shaper = memory_zeroed(1, sizeof *scripts->shaper);
        scripts->shaper->library = library;
    }
    return scripts->shaper;
}

void shaper_check(bool has_succeeded)
{
    if (!has_succeeded)
        report_fatal(NULL, "out of memory while shaping text");
}

/* Font descriptions give some names the glyphs of other characters. */
static uint32_t code_of(const struct character *character)
{
    uint32_t codes[GLYPH_CODES_MAX];
    if (character->ascii == '\'' || character->ascii == '`')
        return character->ascii == '`' ? 0x2018 : 0x2019;
    if (character->name && strcmp(character->name, "hy") == 0)
        return '-';
    return unicode_normalize(codes, character_codes(character, codes)) == 1 ? codes[0] : 0;
}

struct traits *traits_learn(struct troff *troff, struct character *character)
{
    limits_count_memory(sizeof(struct traits));
    struct traits *traits = arena_allocate(&troff->characters.arena, sizeof *traits);
    traits->code = code_of(character);
    if (traits->code)
        traits->unicode = troff->scripts.shaper->library->traits(traits->code);
    else /* a ligature, or a glyph that only its font knows */
        traits->unicode.direction = DIRECTION_LEFT_TO_RIGHT;
    troff->scripts.has_directions |= traits->unicode.direction == DIRECTION_RIGHT_TO_LEFT ||
                                     traits->unicode.direction == DIRECTION_OPENS;
    return character->traits = traits;
}

uint32_t shaper_read_code(const struct troff *troff, const unsigned char **next,
                          const unsigned char *end)
{
    enum { NAME_LONGEST = sizeof "u10FFFF]" - 1, FIRST_PRINTABLE = 0xA0 };
    const char *text = (const char *)*next;
    size_t left = (size_t)(end - *next), length = 0;
    uint32_t codes[GLYPH_CODES_MAX];
    if (left && **next >= 0x80) {
        length = utf8_decode(text, left, codes);
    } else if (left > 2 && **next == troff->syntax.escape && text[1] == '[' && text[2] == 'u' &&
               !troff->input.compatible) {
        const char *close =
            memchr(text + 2, ']', left - 2 < NAME_LONGEST ? left - 2 : NAME_LONGEST);
        size_t name_length = close ? (size_t)(close - text) - 2 : 0;
        if (name_length >= strlen("u0000") && glyph_name_codes(text + 2, name_length, codes) == 1)
            length = name_length + strlen("\\[]");
    }
    if (!length || codes[0] < FIRST_PRINTABLE)
        return 0;
    *next += length;
    return codes[0];
}
