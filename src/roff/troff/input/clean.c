#include "input/clean.h"

#include "base/utf8.h"
#include "troff.h"

/* The bytes that begin the accents U+0300 to U+036F, and those that end the two kana voicing
 * marks, U+3099 and U+309A. */
enum { ACCENT_START = 0xCC, LATE_ACCENT_START = 0xCD, VOICED_END = 0x99, SEMIVOICED_END = 0x9A };

static bool is_mark(uint32_t code)
{
    return code_is_accent(code) || code == 0x3099 || code == 0x309A;
}

static bool needs_cleaning(struct span text, size_t index)
{
    unsigned char byte = (unsigned char)text.data[index];
    size_t start = (byte == VOICED_END || byte == SEMIVOICED_END) && index >= 2 ? index - 2 : index;
    uint32_t code;
    if (byte < 0x80)
        return !byte_is_valid(byte);
    return utf8_decode(text.data + start, text.length - start, &code) && is_mark(code);
}

size_t clean_prefix(struct span text)
{
    enum { STRIDE = 64 };
    const unsigned char *bytes = (const unsigned char *)text.data;
    for (size_t length = 0; length < text.length; length += STRIDE) {
        unsigned char is_suspect = length + STRIDE > text.length;
        /* Branch-free over a fixed stride, so that compilers use vector instructions. */
        if (!is_suspect) {
            for (size_t i = 0; i < STRIDE; i++) {
                unsigned char byte = bytes[length + i];
                is_suspect |= ((unsigned char)(byte - 1) >= '\n') & (byte < ' ') & (byte != '\f');
                is_suspect |= (byte == ACCENT_START) | (byte == LATE_ACCENT_START) |
                              (byte == VOICED_END) | (byte == SEMIVOICED_END);
            }
        }
        for (size_t i = length; is_suspect && i < length + STRIDE && i < text.length; i++)
            if (needs_cleaning(text, i))
                return i;
    }
    return text.length;
}

/* The character that is `base` with `mark`, or 0. */
static uint32_t compose(uint32_t base, uint32_t mark)
{
    uint32_t parts[UNICODE_PARTS_MAX + 1];
    size_t count = unicode_decompose(base, parts);
    parts[count] = mark;
    return unicode_compose(parts, count + 1);
}

void clean_line(struct troff *troff, struct span line, struct buffer *cleaned)
{
    uint32_t last = 0;
    size_t last_start = cleaned->length = 0;
    for (size_t i = 0, length; i < line.length; i += length ? length : 1) {
        uint32_t code = 0;
        length = utf8_decode(line.data + i, line.length - i, &code);
        if (code < 0x80 && !byte_is_valid((int)code)) {
            if (!troff->diagnostics.ignoring)
                diagnose(troff, MSG_INVALID_INPUT, code);
            continue;
        }
        uint32_t whole = is_mark(code) ? compose(last, code) : 0;
        if (whole)
            cleaned->length = last_start;
        last = whole ? whole : code;
        last_start = cleaned->length;
        char bytes[UTF8_LONGEST];
        buffer_add(cleaned, bytes, utf8_encode(last, bytes));
    }
}
