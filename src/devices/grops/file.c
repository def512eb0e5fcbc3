#include "file.h"

#include <string.h>

char *file_of_device(const struct device *device, const char *name)
{
    return name[0] == '/' ? search_path_find_trusted(device->font_path, name)
                          : device_find_file(device, name);
}

static size_t little_endian(const char *bytes)
{
    size_t value = 0;
    for (int i = 4; i-- > 0;)
        value = value << 8 | (unsigned char)bytes[i];
    return value;
}

/* After its signature, the header gives the offset and length of the PostScript. */
static void drop_binary_preview(struct buffer *contents)
{
    enum { HEADER_SIZE = 30 };
    if (contents->length < HEADER_SIZE || memcmp(contents->data, "\xC5\xD0\xD3\xC6", 4) != 0)
        return;
    size_t start = little_endian(contents->data + 4), length = little_endian(contents->data + 8);
    if (start > contents->length || length > contents->length - start)
        return;
    memmove(contents->data, contents->data + start, length);
    contents->length = length;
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

/* A PFB file is a series of segments: a marker, a type, a length and that many bytes. */
static void unpack_binary_font(struct buffer *contents)
{
    enum { MARKER = 0x80, TEXT = 1, BINARY = 2, HEADER_SIZE = 6 };
    struct buffer text = {0};
    for (size_t at = 0; contents->length - at >= HEADER_SIZE;) {
        const char *header = contents->data + at;
        size_t length = little_endian(header + 2);
        at += HEADER_SIZE;
        if ((unsigned char)header[0] != MARKER || (header[1] != TEXT && header[1] != BINARY) ||
            length > contents->length - at)
            break;
        if (header[1] == TEXT)
            buffer_add(&text, contents->data + at, length);
        else
            add_hexadecimal(&text, contents->data + at, length);
        at += length;
    }
    if (text.length) {
        buffer_free(contents);
        *contents = text;
    } else {
        buffer_free(&text);
    }
}

bool file_read_postscript(const char *path, struct buffer *contents)
{
    if (!file_read(path, contents))
        return false;
    drop_binary_preview(contents);
    unpack_binary_font(contents);
    return true;
}

static struct span take(struct span *rest, size_t length)
{
    struct span taken = {rest->data, length};
    rest->data += length;
    rest->length -= length;
    return taken;
}

bool take_line(struct span *rest, struct span *line)
{
    size_t length = 0;
    while (length < rest->length && rest->data[length] != '\n' && rest->data[length] != '\r')
        length++;
    if (length < rest->length && rest->data[length] == '\r')
        length++;
    if (length < rest->length && rest->data[length] == '\n')
        length++;
    if (length)
        *line = take(rest, length);
    return length > 0;
}

struct span take_word(struct span *rest)
{
    while (rest->length && (unsigned char)*rest->data <= ' ')
        take(rest, 1);
    size_t length = 0;
    while (length < rest->length && (unsigned char)rest->data[length] > ' ')
        length++;
    return take(rest, length);
}

long long count_of_word(struct span word)
{
    enum { DIGITS_MAX = 15 };
    long long value = 0;
    for (size_t i = 0; i < word.length; i++) {
        if (word.data[i] < '0' || word.data[i] > '9' || i == DIGITS_MAX)
            return -1;
        value = value * 10 + (word.data[i] - '0');
    }
    return word.length ? value : -1;
}
