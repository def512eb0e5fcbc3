#include "font/type1.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { KEY_PRIVATE = 55665, KEY_GLYPH = 4330, PRIVATE_PADDING = 4 };

struct type1_glyph {
    struct name_key key;
    struct span definition, code;
    bool is_kept;
};

/* The cipher of Adobe's Type 1 Font Format, chapter 7. */
static unsigned next_key(unsigned key, unsigned cipher)
{
    return ((cipher + key) * 52845 + 22719) & 0xFFFF;
}

static void decrypt(char *bytes, size_t length, unsigned key)
{
    for (size_t i = 0; i < length; i++) {
        unsigned cipher = (unsigned char)bytes[i];
        bytes[i] = (char)(cipher ^ key >> 8);
        key = next_key(key, cipher);
    }
}

static void encrypt_private(char *bytes, size_t length)
{
    unsigned key = KEY_PRIVATE;
    for (size_t i = 0; i < length; i++) {
        bytes[i] = (char)((unsigned char)bytes[i] ^ key >> 8);
        key = next_key(key, (unsigned char)bytes[i]);
    }
}

static void add_hexadecimal(struct buffer *text, const char *bytes, size_t length)
{
    enum { BYTES_PER_LINE = 32 };
    static const char digits[] = "0123456789abcdef";
    for (size_t i = 0; i < length; i++) {
        buffer_add_byte(text, digits[(unsigned char)bytes[i] >> 4]);
        buffer_add_byte(text, digits[bytes[i] & 15]);
        if ((i + 1) % BYTES_PER_LINE == 0 || i + 1 == length)
            buffer_add_byte(text, '\n');
    }
}

/* A PFB file is in segments: a marker, a type, a length and that many bytes. False if the
 * last is cut short, or something else follows it. */
static bool join_segments(struct span rest, bool as_text, struct buffer *whole)
{
    enum { TEXT = 1, BINARY = 2, END = 3, HEADER_SIZE = 6 };
    while (rest.length >= HEADER_SIZE && rest.data[0] == '\x80') {
        int type = (unsigned char)rest.data[1];
        size_t length = 0;
        for (int i = HEADER_SIZE; i-- > 2;)
            length = length << 8 | (unsigned char)rest.data[i];
        if ((type != TEXT && type != BINARY) || length > rest.length - HEADER_SIZE)
            return type == END;
        if (type == BINARY && as_text)
            add_hexadecimal(whole, rest.data + HEADER_SIZE, length);
        else
            buffer_add(whole, rest.data + HEADER_SIZE, length);
        rest = (struct span){rest.data + HEADER_SIZE + length, rest.length - HEADER_SIZE - length};
    }
    return !rest.length || span_starts_with(rest, "\x80\x03");
}

bool type1_make_text(struct buffer *contents)
{
    struct buffer text = {0};
    bool is_whole = join_segments(span_in(contents), true, &text) && text.length;
    if (text.length) {
        contents->length = 0;
        buffer_add(contents, text.data, text.length);
    }
    buffer_free(&text);
    return is_whole;
}

static struct span between(const char *start, const char *end)
{
    return (struct span){start, (size_t)(end - start)};
}

/* Where the text goes on after `word`, or NULL. */
static const char *past(struct span text, const char *word)
{
    const char *found = span_search(text, word);
    return found ? found + strlen(word) : NULL;
}

static bool split_parts(struct type1 *font, struct span whole)
{
    const char *start = past(whole, "currentfile eexec"), *end = whole.data + whole.length;
    if (!start)
        return false;
    /* Readers know the format by its first line. */
    if (!span_starts_with(whole, "%!PS-AdobeFont") && !span_starts_with(whole, "%!FontType1"))
        buffer_add_string(&font->clear, "%!FontType1\n");
    buffer_add(&font->clear, whole.data, (size_t)(start - whole.data));
    buffer_add_byte(&font->clear, '\n');
    while (start < end && *start && strchr(" \t\r\n", *start))
        start++;
    int digits = 0;
    while (digits < end - start && digits < 4 && isxdigit((unsigned char)start[digits]))
        digits++;
    if (digits == 4)
        buffer_add_from_hex(&font->private, between(start, end));
    else
        buffer_add(&font->private, start, (size_t)(end - start));
    decrypt(buffer_string(&font->private), font->private.length, KEY_PRIVATE);
    return true;
}

/* The text is that of a buffer, so a NUL ends it. */
static struct span next_word(const char **text)
{
    while (isspace((unsigned char)**text))
        ++*text;
    const char *start = *text;
    while ((unsigned char)**text > ' ' && (**text != '/' || *text == start))
        ++*text;
    return between(start, *text);
}

static void read_numbers(struct span text, const char *key, double *numbers, int count)
{
    const char *next = past(text, key);
    for (int i = 0; next && i < count; i++) {
        char *end;
        numbers[i] = strtod(next + strspn(next, " {["), &end);
        next = end;
    }
}

static bool read_header(struct type1 *font)
{
    struct span clear = span_in(&font->clear);
    read_numbers(clear, "/FontBBox", font->box, 4);
    read_numbers(clear, "/ItalicAngle", &font->italic_angle, 1);
    for (const char *next = clear.data; (next = strstr(next, "/FontName"));) {
        next += strlen("/FontName");
        struct span name = next_word(&next);
        if (name.length > 1 && name.data[0] == '/') {
            font->name = between(name.data + 1, next);
            return true;
        }
    }
    return false;
}

/* Read `/name length RD bytes ND`, and step to the start of what follows. */
static bool read_glyph(struct type1 *font, const char **text, const char *end)
{
    const char *start = *text;
    struct span name = next_word(text);
    long length = strtol(next_word(text).data, NULL, 10);
    next_word(text);
    if (length <= 0 || length >= end - *text)
        return false;
    struct type1_glyph *glyph = name_intern(&font->glyphs, name.data + 1, name.length - 1);
    glyph->code = (struct span){*text + 1, (size_t)length};
    *text += 1 + length;
    if (span_equals(next_word(text), "noaccess"))
        next_word(text);
    while (isspace((unsigned char)**text))
        ++*text;
    glyph->definition = between(start, *text);
    return true;
}

static bool read_glyphs(struct type1 *font)
{
    struct span private = span_in(&font->private);
    const char *end = private.data + private.length, *next = private.data;
    while ((next = past(between(next, end), "/CharStrings")))
        if ((font->count_text = next_word(&next)).length &&
            isdigit((unsigned char)*font->count_text.data))
            break;
    const char *start = next ? span_search(between(next, end), "/") : NULL;
    if (!start)
        return false;
    double padding = 4;
    read_numbers(between(private.data, start), "/lenIV", &padding, 1);
    font->padding = padding >= 0 && padding < 256 ? (int)padding : -1;
    for (next = start; *next == '/';)
        if (!read_glyph(font, &next, end))
            return false;
    font->definitions = between(start, next);
    if (!(end = past(between(next, end), "closefile")))
        return false;
    font->private.length = (size_t)(end - private.data);
    return true;
}

bool type1_read(struct type1 *font, struct span contents)
{
    struct buffer joined = {0};
    *font = (struct type1){.glyphs = {.entry_size = sizeof(struct type1_glyph)}};
    join_segments(contents, false, &joined);
    bool is_sound = split_parts(font, joined.length ? span_in(&joined) : contents) &&
                    read_header(font) && read_glyphs(font);
    buffer_free(&joined);
    type1_keep(font, ".notdef");
    return is_sound;
}

void type1_free(struct type1 *font)
{
    buffer_free(&font->clear);
    buffer_free(&font->private);
    name_table_free(&font->glyphs);
}

/* Accented letters name their parts by their codes in Adobe's standard encoding. */
static void keep_part(struct type1 *font, int code)
{
    static const char *const names[256] = {[193] = "grave",
                                           "acute",
                                           "circumflex",
                                           "tilde",
                                           "macron",
                                           "breve",
                                           "dotaccent",
                                           "dieresis",
                                           [202] = "ring",
                                           "cedilla",
                                           [205] = "hungarumlaut",
                                           "ogonek",
                                           "caron",
                                           [39] = "quoteright",
                                           [44] = "comma",
                                           [96] = "quoteleft",
                                           [180] = "periodcentered",
                                           [225] = "AE",
                                           [233] = "Oslash",
                                           [241] = "ae",
                                           [245] = "dotlessi",
                                           [249] = "oslash"};
    const char letter[] = {(char)code, '\0'};
    type1_keep(font, names[code & 255] ? names[code & 255] : letter);
}

/* The operator `seac` takes the two codes as its last operands. */
static void keep_parts(struct type1 *font, struct span encrypted)
{
    enum { ESCAPE = 12, SEAC = 6, LONGEST = 48 };
    unsigned char code[LONGEST + 1] = {0};
    if (encrypted.length > LONGEST)
        return;
    memcpy(code, encrypted.data, encrypted.length);
    if (font->padding >= 0)
        decrypt((char *)code, encrypted.length, KEY_GLYPH);
    int base = 0, accent = 0;
    for (size_t i = font->padding > 0 ? (size_t)font->padding : 0; i < encrypted.length; i++) {
        int byte = code[i];
        if (byte >= 32) { /* a number, of one, two or five bytes */
            base = accent;
            accent = byte < 247 ? byte - 139 : code[i + 1] + 108;
            i += byte == 255 ? 4 : byte >= 247;
        } else if (byte == ESCAPE && code[++i] == SEAC) {
            keep_part(font, base);
            keep_part(font, accent);
        }
    }
}

bool type1_keep(struct type1 *font, const char *name)
{
    struct type1_glyph *glyph = name_find(&font->glyphs, name, strlen(name));
    if (glyph && !glyph->is_kept) {
        glyph->is_kept = true;
        keep_parts(font, glyph->code);
    }
    return glyph != NULL;
}

static void add_between(struct buffer *buffer, const char *start, const char *end)
{
    buffer_add(buffer, start, (size_t)(end - start));
}

static void add_subset(const struct type1 *font, struct buffer *program)
{
    struct buffer kept = {0};
    long long count = 0;
    for (size_t i = 0; i < font->glyphs.capacity; i++) {
        const struct type1_glyph *glyph = (const struct type1_glyph *)font->glyphs.slots[i];
        if (glyph && glyph->is_kept) {
            buffer_add(&kept, glyph->definition.data, glyph->definition.length);
            count++;
        }
    }
    add_between(program, font->private.data, font->count_text.data);
    buffer_add_integer(program, count);
    add_between(program, font->count_text.data + font->count_text.length, font->definitions.data);
    buffer_add(program, buffer_string(&kept), kept.length);
    add_between(program, font->definitions.data + font->definitions.length,
                font->private.data + font->private.length);
    buffer_free(&kept);
}

void type1_assemble(const struct type1 *font, const char *subset_name, struct buffer *program,
                    size_t lengths[2])
{
    size_t start = program->length;
    const char *rest = font->clear.data;
    if (subset_name) {
        add_between(program, rest, font->name.data);
        buffer_add_string(program, subset_name);
        rest = font->name.data + font->name.length;
    }
    add_between(program, rest, font->clear.data + font->clear.length);
    lengths[0] = program->length - start;

    start = program->length;
    if (subset_name)
        add_subset(font, program);
    else
        buffer_add(program, font->private.data, font->private.length);
    buffer_add_byte(program, '\n');
    lengths[1] = program->length - start;
    memset(program->data + start, 0, PRIVATE_PADDING); /* so that it does not look hexadecimal */
    encrypt_private(program->data + start, lengths[1]);
}
