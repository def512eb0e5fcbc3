#include "file.h"

#include "font/type1.h"
#include "image/picture.h"

#include <string.h>

char *file_of_device(const struct device *device, const char *name)
{
    return name[0] == '/' ? search_path_find_trusted(device->font_path, name)
                          : device_find_file(device, name);
}

bool file_read_postscript(const char *path, struct buffer *contents)
{
    if (!file_read(path, contents))
        return false;
    struct span program = eps_without_preview(span_in(contents));
    memmove(contents->data, program.data, program.length);
    contents->length = program.length;
    type1_make_text(contents);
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
