#include "font/settings.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { TAG_LENGTH = 4 };

/* The length of the feature or axis that begins the text, or 0. */
static size_t setting_length(const char *text)
{
    static const char feature_bytes[] = "abcdefghijklmnopqrstuvwxyz0123456789";
    static const char axis_bytes[] =
        "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    bool is_axis = *text == '@';
    if ((!is_axis && *text != '+') ||
        strspn(text + 1, is_axis ? axis_bytes : feature_bytes) < TAG_LENGTH)
        return 0;
    const char *equals = text + 1 + TAG_LENGTH;
    size_t digits =
        *equals == '=' ? strspn(equals + 1, is_axis ? "-.0123456789" : "0123456789") : 0;
    return digits ? TAG_LENGTH + 2 + digits : is_axis ? 0 : TAG_LENGTH + 1;
}

bool font_name_split(const char *name, struct buffer *base, struct buffer *features)
{
    const char *first = name;
    while (*first && !setting_length(first))
        first++;
    const char *style = first;
    while (setting_length(style))
        style += setting_length(style);
    if (first == name || !*first || (*style && !span_is_among(span_of(style), "R I B BI")))
        return false;
    buffer_add(base, name, (size_t)(first - name));
    buffer_add_string(base, style);
    for (size_t length; (length = setting_length(first)); first += length)
        if (*first == '@')
            buffer_add(base, first, length);
        else
            buffer_format(features, "%s%.*s", features->length ? " " : "", (int)length - 1,
                          first + 1);
    return true;
}

char *font_outline_path(const struct font *font, int *index)
{
    const char *value = font_directive(font, "outline"), *blank = strrchr(value, ' ');
    char *end = NULL;
    long number = blank ? strtol(blank, &end, 10) : -1;
    if (number < 0 || number > INT_MAX || *end)
        return NULL;
    *index = (int)number;
    /* A description cannot hold a number sign, so %23 stands for it and %25 for a percent sign. */
    struct buffer name = {0};
    for (; value < blank; value++) {
        bool is_escape = strncmp(value, "%23", 3) == 0 || strncmp(value, "%25", 3) == 0;
        buffer_add_byte(&name, is_escape && value[2] == '3' ? '#' : *value);
        value += is_escape ? 2 : 0;
    }
    char *file = buffer_take(&name);
    char *path = file[0] == '/' ? NULL : device_find_file(font->device, file);
    if (path)
        free(file);
    return path ? path : file;
}
