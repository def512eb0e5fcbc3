/* The module's table, and the part of it that ICU does. */
#include "shaping/glyphs.h"

#include <stdlib.h>
#include <string.h>
#include <unicode/ubidi.h>
#include <unicode/ubrk.h>
#include <unicode/uchar.h>
#include <unicode/uloc.h>
#include <unicode/uscript.h>
#include <unicode/utf16.h>

/* ICU's objects are slow to make, so they last as long as the program. */
static struct {
    UChar *text;
    size_t capacity;
    UBiDi *paragraph;
    UBreakIterator *breaker;
    char locale[ULOC_FULLNAME_CAPACITY]; /* of the breaker */
} icu;

static enum direction_class direction_of(UChar32 code)
{
    switch (u_charDirection(code)) {
    case U_LEFT_TO_RIGHT:
        return DIRECTION_LEFT_TO_RIGHT;
    case U_RIGHT_TO_LEFT:
    case U_RIGHT_TO_LEFT_ARABIC:
        return DIRECTION_RIGHT_TO_LEFT;
    case U_EUROPEAN_NUMBER:
    case U_ARABIC_NUMBER:
        return DIRECTION_NUMBER;
    case U_LEFT_TO_RIGHT_EMBEDDING:
    case U_LEFT_TO_RIGHT_OVERRIDE:
    case U_LEFT_TO_RIGHT_ISOLATE:
    case U_RIGHT_TO_LEFT_EMBEDDING:
    case U_RIGHT_TO_LEFT_OVERRIDE:
    case U_RIGHT_TO_LEFT_ISOLATE:
    case U_FIRST_STRONG_ISOLATE:
        return DIRECTION_OPENS;
    case U_POP_DIRECTIONAL_FORMAT:
    case U_POP_DIRECTIONAL_ISOLATE:
        return DIRECTION_CLOSES;
    default:
        break;
    }
    int bracket = u_getIntPropertyValue(code, UCHAR_BIDI_PAIRED_BRACKET_TYPE);
    return bracket == U_BPT_OPEN    ? DIRECTION_OPENING_BRACKET
           : bracket == U_BPT_CLOSE ? DIRECTION_CLOSING_BRACKET
                                    : DIRECTION_NEUTRAL;
}

/* Fonts have one set of rules for the two kana. */
static uint32_t tag_of(UScriptCode script)
{
    const char *name = uscript_getShortName(script == USCRIPT_HIRAGANA ? USCRIPT_KATAKANA : script);
    if (script <= USCRIPT_INHERITED || script == USCRIPT_UNKNOWN || !name || strlen(name) != 4)
        return 0;
    return (uint32_t)(name[0] << 24 | name[1] << 16 | name[2] << 8 | name[3]);
}

static struct code_traits traits(uint32_t code_point)
{
    UChar32 code = (UChar32)code_point, mirror = u_charMirror(code);
    UErrorCode error = U_ZERO_ERROR;
    UScriptCode script = uscript_getScript(code, &error);
    int width = u_getIntPropertyValue(code, UCHAR_EAST_ASIAN_WIDTH);
    bool is_wide = width == U_EA_WIDE || width == U_EA_FULLWIDTH || width == U_EA_HALFWIDTH;
    bool is_emoji = u_hasBinaryProperty(code, UCHAR_EMOJI_PRESENTATION);
    return (struct code_traits){
        .script = tag_of(script),
        .mirror = mirror == code ? 0 : (uint32_t)mirror,
        .direction = direction_of(code),
        .is_mark =
            (U_GET_GC_MASK(code) & U_GC_M_MASK) || u_hasBinaryProperty(code, UCHAR_EMOJI_MODIFIER),
        .is_emoji = is_emoji,
        .is_wide = is_wide && !is_emoji && script != USCRIPT_HANGUL,
        .breaks_freely = is_wide || uscript_breaksBetweenLetters(script) ||
                         script == USCRIPT_TIBETAN || script == USCRIPT_ETHIOPIC,
    };
}

/* Put the characters in `icu.text`. Returns its length, or -1. */
static int32_t encode(const uint32_t *codes, size_t count)
{
    if (count > INT32_MAX / 4)
        return -1;
    if (2 * count >= icu.capacity) {
        free(icu.text);
        icu.text = calloc(4 * count + 1, sizeof *icu.text);
        icu.capacity = icu.text ? 4 * count + 1 : 0;
    }
    if (!icu.text)
        return -1;
    int32_t length = 0;
    for (size_t i = 0; i < count; i++)
        U16_APPEND_UNSAFE(icu.text, length, codes[i]);
    return length;
}

/* The strict rules keep small kana from the start of a line. */
static UBreakIterator *breaker_for(const char *language, UErrorCode *error)
{
    static const char strict[] = "@lb=strict";
    char locale[sizeof icu.locale] = "";
    strncat(locale, language ? language : "", sizeof locale - sizeof strict);
    memcpy(locale + strlen(locale), strict, sizeof strict);
    if (icu.breaker && strcmp(locale, icu.locale) == 0)
        return icu.breaker;
    ubrk_close(icu.breaker);
    memcpy(icu.locale, locale, sizeof locale);
    return icu.breaker = ubrk_open(UBRK_LINE, locale, NULL, 0, error);
}

static bool find_breaks(const uint32_t *codes, size_t count, const char *language, bool *breaks)
{
    UErrorCode error = U_ZERO_ERROR;
    int32_t length = encode(codes, count);
    UBreakIterator *breaker = length < 0 ? NULL : breaker_for(language, &error);
    if (breaker)
        ubrk_setText(breaker, icu.text, length, &error);
    if (!breaker || U_FAILURE(error))
        return false;
    int32_t next = ubrk_next(breaker), place = 0;
    for (size_t i = 0; i < count; place += U16_LENGTH(codes[i]), i++) {
        breaks[i] = place == next;
        if (breaks[i])
            next = ubrk_next(breaker);
    }
    return true;
}

static bool find_levels(const uint32_t *codes, size_t count, bool is_right_to_left, uint8_t *levels)
{
    UErrorCode error = U_ZERO_ERROR;
    int32_t length = encode(codes, count);
    if (length <= 0 || (!icu.paragraph && !(icu.paragraph = ubidi_open())))
        return length == 0;
    ubidi_setPara(icu.paragraph, icu.text, length, is_right_to_left, NULL, &error);
    const UBiDiLevel *found = ubidi_getLevels(icu.paragraph, &error);
    if (U_FAILURE(error))
        return false;
    for (size_t i = 0; i < count; found += U16_LENGTH(codes[i]), i++)
        levels[i] = *found;
    return true;
}

static void find_order(const uint8_t *levels, size_t count, int32_t *order)
{
    ubidi_reorderVisual(levels, (int32_t)count, order);
}

const struct shaping croff_shaping = {
    .version = PACKAGE_VERSION,
    .traits = traits,
    .open_font = glyphs_open_font,
    .has_feature = glyphs_has_feature,
    .shape = glyphs_shape,
    .find_breaks = find_breaks,
    .find_levels = find_levels,
    .find_order = find_order,
};
