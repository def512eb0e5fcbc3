#include "input/clean.h"

#include "base/utf8.h"
#include "troff.h"

#include <limits.h>

/* The bytes that begin the accents U+0300 to U+036F, and those that end the two kana voicing
 * marks, U+3099 and U+309A. */
enum { ACCENT_START = 0xCC, LATE_ACCENT_START = 0xCD, VOICED_END = 0x99, SEMIVOICED_END = 0x9A };

static bool is_combining(uint32_t code)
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
    return utf8_decode(text.data + start, text.length - start, &code) && is_combining(code);
}

enum { STRIDE = 256 };

/* Branch-free over a fixed length, so that compilers use vector instructions. The reader has
 * already removed NULs. */
static bool stride_is_suspect(const unsigned char *bytes)
{
    unsigned char least = UCHAR_MAX, beyond_ascii = 0, is_suspect = 0;
    for (size_t i = 0; i < STRIDE; i++) {
        unsigned char past_newline = (unsigned char)(bytes[i] - '\n' - 1);
        least = past_newline < least ? past_newline : least;
        beyond_ascii |= bytes[i];
    }
    if (beyond_ascii >= 0x80)
        for (size_t i = 0; i < STRIDE; i++)
            is_suspect |= (bytes[i] == ACCENT_START) | (bytes[i] == LATE_ACCENT_START) |
                          (bytes[i] == VOICED_END) | (bytes[i] == SEMIVOICED_END);
    return is_suspect || least < ' ' - '\n' - 1;
}

size_t clean_prefix(struct span text)
{
    for (size_t start = 0; start < text.length; start += STRIDE) {
        size_t end = text.length - start < STRIDE ? text.length : start + STRIDE;
        if (end - start == STRIDE && !stride_is_suspect((const unsigned char *)text.data + start))
            continue;
        for (size_t i = start; i < end; i++)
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
        uint32_t whole = is_combining(code) ? compose(last, code) : 0;
        if (whole)
            cleaned->length = last_start;
        last = whole ? whole : code;
        last_start = cleaned->length;
        utf8_add(cleaned, last);
    }
}
