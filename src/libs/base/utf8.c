#include "base/utf8.h"

#include "base/memory.h"

#include <string.h>

size_t utf8_decode(const char *text, size_t length, uint32_t *code)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)text;
    if (length == 0)
        return 0;
    if (bytes[0] < 0x80) {
        *code = bytes[0];
        return 1;
    }
    size_t size = bytes[0] >= 0xF0 ? 4 : bytes[0] >= 0xE0 ? 3 : 2;
    if (bytes[0] < 0xC2 || bytes[0] > 0xF4 || size > length)
        return 0;
    uint32_t value = bytes[0] & (0x7Fu >> size);
    for (size_t i = 1; i < size; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 0;
        value = value << 6 | (bytes[i] & 0x3Fu);
    }
    if (value < least[size] || value > UNICODE_LAST || (value >= 0xD800 && value <= 0xDFFF))
        return 0;
    *code = value;
    return size;
}

size_t utf8_encode(uint32_t code, char bytes[UTF8_LONGEST])
{
    if (code < 0x80) {
        bytes[0] = (char)code;
        return 1;
    }
    size_t size = code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (size_t i = size - 1; i > 0; i--, code >>= 6)
        bytes[i] = (char)(0x80 | (code & 0x3F));
    bytes[0] = (char)(0xFF00u >> size | code);
    return size;
}

void utf8_add(struct buffer *text, uint32_t code)
{
    buffer_reserve(text, UTF8_LONGEST);
    text->length += utf8_encode(code, text->data + text->length);
}

size_t no_break_space_length(struct span text)
{
    static const char *const spellings[] = {"\xC2\xA0", "\xE2\x80\xAF", "\\[u00A0]", "\\[u202F]"};
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        if (span_starts_with(text, spellings[i]))
            return strlen(spellings[i]);
    return 0;
}
