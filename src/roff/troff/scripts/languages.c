#include "scripts/languages.h"

#include "scripts/shaper.h"

#include <string.h>

#define IS_AMONG(code, ranges) is_among(code, ranges, COUNT_OF(ranges))

/* The ranges are in order. */
static bool is_among(uint32_t code, const struct code_range *ranges, size_t count)
{
    for (size_t i = 0; i < count && code >= ranges[i].first; i++)
        if (code <= ranges[i].last)
            return true;
    return false;
}

bool code_is_invisible(uint32_t code)
{
    static const struct code_range ranges[] = {
        {0x34F, 0x34F},   {0x61C, 0x61C},   {0x180B, 0x180F}, {0x200B, 0x200F},  {0x202A, 0x202E},
        {0x2060, 0x206F}, {0xFE00, 0xFE0F}, {0xFEFF, 0xFEFF}, {0xE0000, 0xE0FFF}};
    return IS_AMONG(code, ranges);
}

bool code_guides_direction(uint32_t code)
{
    static const struct code_range ranges[] = {
        {0x61C, 0x61C}, {0x200E, 0x200F}, {0x202A, 0x202E}, {0x2066, 0x2069}};
    return IS_AMONG(code, ranges);
}

void character_sort(const struct troff *troff, struct character *character)
{
    /* The letters whose kerning a description has, and symbols, as equations have them. */
    static const struct code_range simple[] = {
        {0, 0x2FF},       {0x370, 0x45F},   {0x490, 0x493},   {0x1E00, 0x1EFF},  {0x2000, 0x20CF},
        {0x2100, 0x2BFF}, {0xE000, 0xF8FF}, {0xFB00, 0xFB06}, {0x1D400, 0x1D7FF}};
    static const struct code_range latin[] = {{0xC0, 0x24F}, {0x1E00, 0x1EFF}};
    uint32_t codes[GLYPH_CODES_MAX];
    uint32_t code = unicode_normalize(codes, character_codes(character, codes)) == 1 ? codes[0] : 0;
    character->is_sorted = true;
    character->is_invisible = code_is_invisible(code);
    character->is_accent =
        code_is_accent(code) || (code && !troff->device->reflows && unicode_width(code) == 0);
    character->is_complex = !IS_AMONG(code, simple);
    character->is_latin = IS_AMONG(code, latin) && unicode_is_letter(code);
}

static const struct code_range kana[] = {{0x3041, 0x30FF}, {0x31F0, 0x31FF}, {0xFF66, 0xFF9F}};
static const struct code_range hangul[] = {{0x1100, 0x11FF}, {0x3131, 0x318E}, {0xAC00, 0xD7FF}};
static const struct code_range han[] = {
    {0x2E80, 0x9FFF}, {0xF900, 0xFAFF}, {0xFE30, 0xFE4F}, {0xFF00, 0xFFEF}, {0x20000, 0x3FFFF}};

/* The language of the Han characters that the input goes on with, by the letters among them. A line
 * with too few to tell is like the last, or if there was none, like the next. */
static const char *guess_han_language(const struct troff *troff, const char *last)
{
    enum { TELLING_COUNT = 12, BYTES_MAX = 2000 };
    const struct frame *frame = troff->input.top;
    const unsigned char *next = frame->next;
    const unsigned char *end = frame->end - next > BYTES_MAX ? next + BYTES_MAX : frame->end;
    int count = 0;
    while (next != end) {
        uint32_t code = shaper_read_code(troff, &next, end);
        if (IS_AMONG(code, kana) || IS_AMONG(code, hangul))
            return IS_AMONG(code, kana) ? "ja" : "ko";
        count += IS_AMONG(code, han);
        if (!code && *next++ == '\n' && (last || count >= TELLING_COUNT))
            break;
    }
    return last && count < TELLING_COUNT ? last : "zh";
}

static bool speaks(const struct troff *troff, const char *languages)
{
    const char *tag = troff->scripts.language ? name_text(troff->scripts.language) : NULL;
    return tag && span_is_among((struct span){tag, strcspn(tag, "-")}, languages);
}

static const char *han_language(struct troff *troff, uint32_t code)
{
    struct scripts *scripts = &troff->scripts;
    const char *own = IS_AMONG(code, kana) ? "ja" : IS_AMONG(code, hangul) ? "ko" : NULL;
    if (speaks(troff, "zh ja ko"))
        return name_text(scripts->language);
    /* Within a word the guess stands. */
    const char *guess = own ? own
                        : scripts->han_language && scripts->shaper && scripts->shaper->gathering
                            ? scripts->han_language
                            : guess_han_language(troff, scripts->han_language);
    if (!scripts->han_language || strcmp(guess, scripts->han_language) != 0)
        troff->mounts.definition_generation++;
    return scripts->han_language = guess;
}

const char *language_of(struct troff *troff, struct character *character)
{
    static const char arabic[] = "ar fa ur ps sd ug ckb";
    static const struct {
        struct code_range range;
        const char *likeliest, *all;
    } scripts[] = {
        {{0x530, 0x58F}, "hy", "hy"},      {{0x590, 0x5FF}, "he", "he yi"},
        {{0x600, 0x6FF}, "ar", arabic},    {{0x700, 0x74F}, "syr", "syr"},
        {{0x750, 0x77F}, "ar", arabic},    {{0x780, 0x7BF}, "dv", "dv"},
        {{0x870, 0x8FF}, "ar", arabic},    {{0x900, 0x97F}, "hi", "hi mr ne sa"},
        {{0x980, 0x9FF}, "bn", "bn as"},   {{0xA00, 0xA7F}, "pa", "pa"},
        {{0xA80, 0xAFF}, "gu", "gu"},      {{0xB00, 0xB7F}, "or", "or"},
        {{0xB80, 0xBFF}, "ta", "ta"},      {{0xC00, 0xC7F}, "te", "te"},
        {{0xC80, 0xCFF}, "kn", "kn"},      {{0xD00, 0xD7F}, "ml", "ml"},
        {{0xD80, 0xDFF}, "si", "si"},      {{0xE00, 0xE7F}, "th", "th"},
        {{0xE80, 0xEFF}, "lo", "lo"},      {{0xF00, 0xFFF}, "bo", "bo dz"},
        {{0x1000, 0x109F}, "my", "my"},    {{0x10A0, 0x10FF}, "ka", "ka"},
        {{0x1200, 0x139F}, "am", "am"},    {{0x1780, 0x17FF}, "km", "km"},
        {{0xFB1D, 0xFB4F}, "he", "he yi"}, {{0xFB50, 0xFDFF}, "ar", arabic},
        {{0xFE70, 0xFEFC}, "ar", arabic},
    };
    static const struct code_range vietnamese[] = {
        {0x1A0, 0x1A1}, {0x1AF, 0x1B0}, {0x1EA0, 0x1EF9}};
    /* Where some characters are pictures by default. */
    static const struct code_range pictures[] = {
        {0x231A, 0x231B}, {0x23E9, 0x23F3}, {0x25FD, 0x27BF}, {0x2B1B, 0x2B55}, {0x1F000, 0x1FAFF}};
    uint32_t codes[GLYPH_CODES_MAX];
    uint32_t code = character_codes(character, codes) ? codes[0] : 0;
    if (IS_AMONG(character_code_point(character), vietnamese))
        return "vi";
    if (IS_AMONG(code, han) || IS_AMONG(code, hangul))
        return han_language(troff, code);
    if (IS_AMONG(code, pictures) && shaper_load(troff))
        return traits_of(troff, character)->unicode.is_emoji ? EMOJI_LANGUAGE : NULL;
    for (size_t i = 0; i < COUNT_OF(scripts); i++)
        if (is_among(code, &scripts[i].range, 1))
            return speaks(troff, scripts[i].all) ? name_text(troff->scripts.language)
                                                 : scripts[i].likeliest;
    return NULL;
}
