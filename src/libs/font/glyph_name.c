/* From glyph names to code points and back. */
#include "font/unicode.h"

#include "base/utf8.h"

#include <stdlib.h>
#include <string.h>

enum { NAME_SIZE = 16, NAMED_CODES_MAX = 3 };

struct named_glyph {
    char name[NAME_SIZE];            /* padded with NULs */
    uint16_t codes[NAMED_CODES_MAX]; /* padded with zeros; more than one only for a ligature */
};

struct decomposed {
    uint32_t parts[GLYPH_CODES_MAX * UNICODE_PARTS_MAX];
    size_t count;
};

#include "font/glyph-names.inc"

static bool is_ordinary(uint32_t code)
{
    return code > ' ' && code < 0x7F;
}

static size_t named_codes(const struct named_glyph *glyph, uint32_t *codes)
{
    size_t count = 0;
    for (; count < NAMED_CODES_MAX && glyph->codes[count]; count++)
        codes[count] = glyph->codes[count];
    return count;
}

static int compare_with_name(const void *key, const void *entry)
{
    return memcmp(key, ((const struct named_glyph *)entry)->name, NAME_SIZE);
}

static const struct named_glyph *find_name(const char *name, size_t length)
{
    char padded[NAME_SIZE] = "";
    if (length == 0 || length >= NAME_SIZE)
        return NULL;
    memcpy(padded, name, length);
    return bsearch(padded, named_glyphs, COUNT_OF(named_glyphs), sizeof *named_glyphs,
                   compare_with_name);
}

/* Four to six capital hexadecimal digits, with no leading zero beyond the fourth. */
static bool parse_code(const char *digits, size_t length, uint32_t *code)
{
    if (length < 4 || length > 6 || (length > 4 && digits[0] == '0'))
        return false;
    *code = 0;
    for (size_t i = 0; i < length; i++) {
        if (digits[i] >= '0' && digits[i] <= '9')
            *code = *code * 16 + (uint32_t)(digits[i] - '0');
        else if (digits[i] >= 'A' && digits[i] <= 'F')
            *code = *code * 16 + (uint32_t)(digits[i] - 'A' + 10);
        else
            return false;
    }
    bool is_surrogate = *code >= 0xD800 && *code <= 0xDFFF;
    return *code <= UNICODE_LAST && !is_surrogate;
}

/* Code points joined by underscores. */
static size_t parse_codes(const char *text, const char *end, uint32_t codes[GLYPH_CODES_MAX])
{
    for (size_t count = 0; count < GLYPH_CODES_MAX;) {
        const char *joint = memchr(text, '_', (size_t)(end - text));
        if (!parse_code(text, (size_t)((joint ? joint : end) - text), &codes[count++]))
            break;
        if (!joint)
            return count;
        text = joint + 1;
    }
    return 0;
}

size_t glyph_name_codes(const char *name, size_t length, uint32_t codes[GLYPH_CODES_MAX])
{
    if (length == 1) {
        codes[0] = (unsigned char)name[0];
        return is_ordinary(codes[0]) ? 1 : 0;
    }
    if (length > 4 && name[0] == 'u')
        return parse_codes(name + 1, name + length, codes);
    const struct named_glyph *glyph = find_name(name, length);
    return glyph ? named_codes(glyph, codes) : 0;
}

const char *glyph_name_at(size_t index)
{
    return index < COUNT_OF(named_glyphs) ? named_glyphs[index].name : NULL;
}

static void decompose(const uint32_t *codes, size_t count, struct decomposed *result)
{
    result->count = 0;
    for (size_t i = 0; i < count && i < GLYPH_CODES_MAX; i++)
        result->count += unicode_decompose(codes[i], result->parts + result->count);
}

static int compare_with_parts(const void *key, const void *entry)
{
    const struct decomposed *wanted = key;
    uint32_t codes[NAMED_CODES_MAX];
    struct decomposed named;
    decompose(codes, named_codes(&named_glyphs[*(const uint16_t *)entry], codes), &named);
    return unicode_compare(wanted->parts, wanted->count, named.parts, named.count);
}

static void add_code(struct buffer *name, uint32_t code)
{
    int digits = code > 0xFFFFF ? 6 : code > 0xFFFF ? 5 : 4;
    while (digits--)
        buffer_add_byte(name, "0123456789ABCDEF"[code >> 4 * digits & 0xF]);
}

void glyph_name_of_codes(const uint32_t *codes, size_t count, struct buffer *name)
{
    struct decomposed wanted;
    decompose(codes, count, &wanted);
    const uint16_t *place = bsearch(&wanted, names_by_parts, COUNT_OF(names_by_parts),
                                    sizeof *names_by_parts, compare_with_parts);
    if (place) {
        buffer_add_string(name, named_glyphs[*place].name);
    } else if (wanted.count == 1 && is_ordinary(wanted.parts[0]) && wanted.parts[0] != '-') {
        /* The character - is a hyphen, so U+002D has to keep its number. */
        buffer_add_byte(name, (int)wanted.parts[0]);
    } else {
        for (size_t i = 0; i < wanted.count; i++) {
            buffer_add_byte(name, i ? '_' : 'u');
            add_code(name, wanted.parts[i]);
        }
    }
}

size_t glyph_variant_codes(const char *entity, uint32_t codes[GLYPH_CODES_MAX])
{
    if (!entity || *entity != 'u')
        return 0;
    const char *digits = entity + (strncmp(entity, "uni", 3) == 0 ? 3 : 1);
    size_t length = strspn(digits, "0123456789ABCDEF");
    codes[0] = (uint32_t)strtoul(digits, NULL, 16);
    return length >= 4 && length <= 5 && digits[length] == '.';
}
