#include "font/phrase.h"

#include "base/utf8.h"
#include "font/unicode.h"

#include <string.h>

enum { HYPHEN = 0x2010, MINUS = 0x2212 };

static void add_code(struct buffer *plain, uint32_t code)
{
    if (code && (code < 0xD800 || code > 0xDFFF))
        utf8_add(plain, code);
}

static struct span take(struct span *rest, size_t length)
{
    struct span taken = {rest->data, length < rest->length ? length : rest->length};
    rest->data += taken.length;
    rest->length -= taken.length;
    return taken;
}

static int take_byte(struct span *rest)
{
    return rest->length ? (unsigned char)*take(rest, 1).data : 0;
}

static struct span take_until(struct span *rest, int closer)
{
    const char *end = memchr(rest->data, closer, rest->length);
    struct span taken = take(rest, end ? (size_t)(end - rest->data) : rest->length);
    take(rest, 1);
    return taken;
}

static bool starts_with_one_of(struct span text, const char *bytes)
{
    return text.length && text.data[0] && strchr(bytes, text.data[0]);
}

static uint32_t take_octal(struct span *rest)
{
    uint32_t value = 0;
    for (int i = 0; i < 3 && starts_with_one_of(*rest, "01234567"); i++)
        value = value * 8 + (uint32_t)(take_byte(rest) - '0');
    return value & 255;
}

static uint32_t take_string_byte(struct span *rest)
{
    int byte = take_byte(rest);
    if (byte != '\\')
        return (uint32_t)byte;
    return starts_with_one_of(*rest, "01234567") ? take_octal(rest) : (uint32_t)take_byte(rest);
}

static void decode_utf16(struct span rest, struct buffer *plain)
{
    for (uint32_t previous = 0, unit; rest.length; previous = unit) {
        unit = take_string_byte(&rest) << 8;
        unit |= take_string_byte(&rest);
        bool ends_pair = previous >> 10 == 0xD800 >> 10 && unit >> 10 == 0xDC00 >> 10;
        add_code(plain, ends_pair ? (previous - 0xD7C0) << 10 | (unit & 0x3FF) : unit);
    }
}

static bool add_glyph(struct buffer *plain, struct span name)
{
    uint32_t codes[GLYPH_CODES_MAX];
    size_t count = unicode_normalize(codes, glyph_name_codes(name.data, name.length, codes));
    for (size_t i = 0; i < count; i++)
        add_code(plain, codes[i] == HYPHEN || codes[i] == MINUS ? '-' : codes[i]);
    return count > 0;
}

/* \[name], or \[e aa], in which what follows the letter is an accent. */
static void add_named_glyph(struct buffer *plain, struct span name)
{
    /* In the order of Unicode's combining accents. */
    enum { FIRST_ACCENT = 0x300 };
    static const char accents[][3] = {"ga", "aa", "a^", "a~", "a-",  "",  "ab",
                                      "a.", "ad", "",   "ao", "a\"", "ah"};
    add_glyph(plain, take_until(&name, ' '));
    while (name.length) {
        struct span accent = take_until(&name, ' ');
        uint32_t i = 0;
        while (i < COUNT_OF(accents) && !span_equals(accent, accents[i]))
            i++;
        if (i < COUNT_OF(accents) && accent.length)
            add_code(plain, FIRST_ACCENT + i);
        else
            add_glyph(plain, accent);
    }
}

static void skip_name(struct span *rest)
{
    int opener = take_byte(rest);
    if (opener == '[')
        take_until(rest, ']');
    else if (opener == '(')
        take(rest, 2);
}

static void skip_size(struct span *rest)
{
    bool has_sign = starts_with_one_of(*rest, "+-");
    take(rest, has_sign);
    if (starts_with_one_of(*rest, "'"))
        take_until(rest, take_byte(rest));
    else if (!has_sign && starts_with_one_of(*rest, "123"))
        take(rest, 2);
    else
        skip_name(rest);
}

/* `rest` follows the backslash. */
static void decode_escape(struct span *rest, struct buffer *plain)
{
    struct span ahead = *rest;
    if (starts_with_one_of(ahead, "0123") && take_octal(&ahead) &&
        rest->length - ahead.length == 3) {
        add_code(plain, take_octal(rest));
        return;
    }
    struct span escape = *rest;
    int letter = take_byte(rest);
    ahead = *rest;
    if (letter == '(' && add_glyph(plain, take(&ahead, 2)))
        *rest = ahead;
    else if (letter == '[')
        add_named_glyph(plain, take_until(rest, ']'));
    else if (letter == 'C')
        add_named_glyph(plain, take_until(rest, take_byte(rest)));
    else if (letter == 's')
        skip_size(rest);
    else if (letter == 'E' && rest->length && rest->data[0] != 'E')
        decode_escape(rest, plain);
    else if (letter == 'e' || letter == 'n')
        buffer_add_byte(plain, letter == 'e' ? '\\' : '\n');
    else if (starts_with_one_of(escape, "fFmMkY*"))
        skip_name(rest);
    else if (starts_with_one_of(escape, "bDhHlLNoRSvxXZ"))
        take_until(rest, take_byte(rest));
    else if (starts_with_one_of(escape, "~0t"))
        buffer_add_byte(plain, ' ');
    else if (letter > '~')
        *rest = escape;
    else if (letter && !starts_with_one_of(escape, "&%:|^/,acdpruz{}"))
        buffer_add_byte(plain, letter);
}

void phrase_decode(struct span typed, struct buffer *plain)
{
    if (span_starts_with(typed, "\\376\\377") || span_starts_with(typed, "\xFE\xFF")) {
        take(&typed, typed.data[0] == '\\' ? 8 : 2);
        decode_utf16(typed, plain);
        return;
    }
    while (typed.length) {
        uint32_t code = 0;
        size_t length = utf8_decode(typed.data, typed.length, &code);
        int byte = take_byte(&typed);
        take(&typed, length ? length - 1 : 0);
        if (byte == '\\')
            decode_escape(&typed, plain);
        else
            add_code(plain, byte < ' ' ? ' ' : length ? code : (uint32_t)byte);
    }
}
