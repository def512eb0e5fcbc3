#include "phrase.h"

#include "base/utf8.h"

void put_utf16(struct buffer *out, uint32_t code)
{
    uint32_t units =
        code > 0xFFFF ? (0xD7C0 + (code >> 10)) << 16 | (0xDC00 + (code & 0x3FF)) : code;
    for (int shift = code > 0xFFFF ? 28 : 12; shift >= 0; shift -= 4)
        buffer_add_byte(out, "0123456789ABCDEF"[units >> shift & 0xF]);
}

void put_phrase(struct buffer *out, struct span typed)
{
    struct buffer plain = {0};
    phrase_decode(typed, &plain);
    size_t ascii = 0;
    while (ascii < plain.length && (unsigned char)plain.data[ascii] <= '~')
        ascii++;
    if (ascii == plain.length) {
        put_string(out, span_in(&plain));
    } else {
        uint32_t code;
        buffer_add_string(out, "<FEFF");
        for (size_t i = 0, step;
             i < plain.length && (step = utf8_decode(plain.data + i, plain.length - i, &code));
             i += step)
            put_utf16(out, code);
        buffer_add_byte(out, '>');
    }
    buffer_free(&plain);
}

void put_address(struct buffer *out, struct span typed)
{
    struct buffer plain = {0};
    phrase_decode(typed, &plain);
    buffer_add_byte(out, '(');
    for (size_t i = 0; i < plain.length; i++) {
        int byte = (unsigned char)plain.data[i];
        if (byte <= ' ' || byte > '~')
            buffer_format(out, "%%%02X", byte);
        else
            put_string_byte(out, byte);
    }
    buffer_add_byte(out, ')');
    buffer_free(&plain);
}
