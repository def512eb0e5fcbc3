#include "text.h"

#include "base/utf8.h"
#include "font/unicode.h"

#include <string.h>

enum { REPLACEMENT = 0xFFFD };

static bool is_allowed(uint32_t code)
{
    bool is_control = code < 0x20 || (code >= 0x7F && code < 0xA0);
    bool is_surrogate = code >= 0xD800 && code < 0xE000;
    bool is_reserved = (code >= 0xFDD0 && code < 0xFDF0) || (code & 0xFFFE) == 0xFFFE;
    return !is_control && !is_surrogate && !is_reserved && code <= UNICODE_LAST;
}

/* troff composes Greek letters with an oxia; the normal form, which searches use, has a tonos. */
static uint32_t normal_form(uint32_t code)
{
    static const uint16_t pairs[][2] = {
        {0x1F71, 0x3AC}, {0x1F73, 0x3AD}, {0x1F75, 0x3AE}, {0x1F77, 0x3AF}, {0x1F79, 0x3CC},
        {0x1F7B, 0x3CD}, {0x1F7D, 0x3CE}, {0x1FBB, 0x386}, {0x1FC9, 0x388}, {0x1FCB, 0x389},
        {0x1FD3, 0x390}, {0x1FDB, 0x38A}, {0x1FE3, 0x3B0}, {0x1FEB, 0x38E}, {0x1FF9, 0x38C},
        {0x1FFB, 0x38F}, {0x212B, 0xC5},
    };
    for (size_t i = 0; i < COUNT_OF(pairs) && code >= pairs[i][0]; i++)
        if (code == pairs[i][0])
            return pairs[i][1];
    return code;
}

void text_add_code(struct buffer *text, uint32_t code)
{
    if (code == '\t' || code == '\n')
        code = ' ';
    utf8_add(text, is_allowed(code) ? normal_form(code) : REPLACEMENT);
}

uint32_t text_next_code(const char **text)
{
    uint32_t code;
    size_t length = utf8_decode(*text, strnlen(*text, UTF8_LONGEST), &code);
    *text += length ? length : 1;
    return length ? code : REPLACEMENT;
}

/* Append the character that a leading \[name] stands for. Returns the bytes used, or 0. */
static size_t add_named(struct buffer *text, struct span source)
{
    enum { NAME_MAX_LENGTH = 64 };
    if (!span_starts_with(source, "\\["))
        return 0;
    const char *name = source.data + 2;
    const char *end = memchr(
        name, ']', source.length - 2 < NAME_MAX_LENGTH ? source.length - 2 : NAME_MAX_LENGTH);
    uint32_t codes[GLYPH_CODES_MAX];
    size_t count = end ? glyph_name_codes(name, (size_t)(end - name), codes) : 0;
    for (size_t i = 0; i < count; i++)
        text_add_code(text, codes[i]);
    return count ? (size_t)(end + 1 - source.data) : 0;
}

void text_add_decoded(struct buffer *text, struct span source)
{
    while (source.length) {
        size_t used = add_named(text, source);
        if (!used) {
            uint32_t code;
            used = utf8_decode(source.data, source.length, &code);
            text_add_code(text, used ? code : REPLACEMENT);
            used += !used;
        }
        source.data += used;
        source.length -= used;
    }
}

void text_add_escaped(struct buffer *markup, struct span text)
{
    for (size_t i = 0; i < text.length; i++)
        switch (text.data[i]) {
        case '&':
            buffer_add_string(markup, "&amp;");
            break;
        case '<':
            buffer_add_string(markup, "&lt;");
            break;
        case '>':
            buffer_add_string(markup, "&gt;");
            break;
        case '"':
            buffer_add_string(markup, "&quot;");
            break;
        default:
            buffer_add_byte(markup, text.data[i]);
        }
}

size_t text_length(const char *text)
{
    size_t length = 0;
    for (; *text; text++)
        length += (*text & 0xC0) != 0x80;
    return length;
}
