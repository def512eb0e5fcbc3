#include "base/requests.h"
#include "base/strays.h"

#include "base/utf8.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* Undo preconv's \[uXXXX]. Returns the length of the escape at `text`, or 0. */
static size_t add_unicode_escape(struct buffer *name, struct span text)
{
    size_t end = strlen("\\[u");
    if (!span_starts_with(text, "\\[u"))
        return 0;
    while (end < text.length && isxdigit((unsigned char)text.data[end]))
        end++;
    if (end == text.length || text.data[end] != ']')
        return 0;
    unsigned long code = strtoul(text.data + strlen("\\[u"), NULL, 16);
    if (code < 0x80 || code > UNICODE_LAST)
        return 0;
    utf8_add(name, (uint32_t)code);
    return end + 1;
}

/* Returns the length of the escape at `text`, or 0 if it stands for no fixed character. */
static size_t add_escape(struct buffer *name, struct span text)
{
    if (span_starts_with(text, "\\ "))
        buffer_add_byte(name, ' ');
    else if (span_starts_with(text, "\\\\") || span_starts_with(text, "\\e"))
        buffer_add_byte(name, '\\');
    else
        return add_unicode_escape(name, text);
    return 2;
}

char *request_file_name(struct span rest)
{
    const char *next = rest.data, *end = rest.data + rest.length;
    while (next < end && *next == ' ')
        next++;
    next += next < end && *next == '"';
    struct buffer name = {0};
    size_t length = 0; /* without trailing blanks */
    while (next < end && *next != '\n') {
        struct span text = {next, (size_t)(end - next)};
        if (span_starts_with(text, "\\\"") || span_starts_with(text, "\\#"))
            break;
        size_t size = 1;
        if (*next == '\\')
            size = add_escape(&name, text);
        else
            buffer_add_byte(&name, *next);
        if (size == 0) {
            length = 0;
            break;
        }
        if (!isblank((unsigned char)*next))
            length = name.length;
        next += size;
    }
    name.length = strays_restore(name.data, length);
    if (length)
        return buffer_take(&name);
    buffer_free(&name);
    return NULL;
}

bool request_follow_marker(struct span line, struct location *location, struct name_table *names)
{
    enum { DIGITS_MAX = 9 };
    const char *next = line.data, *end = line.data + line.length;
    if (line.length < 5 || next[1] != 'l' || !span_starts_with(line, ".lf") ||
        !isblank((unsigned char)next[3]))
        return false;
    for (next += 3; next < end && isblank((unsigned char)*next);)
        next++;
    long number = 0;
    int digits = 0;
    for (; next < end && isdigit((unsigned char)*next) && digits < DIGITS_MAX; next++, digits++)
        number = number * 10 + (*next - '0');
    if (digits == 0 || (next < end && !isspace((unsigned char)*next)))
        return false;
    location->line = number;
    char *file = request_file_name((struct span){next, (size_t)(end - next)});
    if (file) {
        const struct name_key *name = name_intern(names, file, strlen(file));
        location->file = name->text;
    }
    free(file);
    return true;
}

void request_add_marker(struct buffer *text, long line, const char *file)
{
    buffer_format(text, ".lf %ld ", line);
    for (; *file; file++)
        buffer_add_byte(text, *file == '\\' ? '/' : (unsigned char)*file < ' ' ? '?' : *file);
    buffer_add_byte(text, '\n');
}

bool request_is_bare_call(struct span line, const char *macro)
{
    size_t end = 1 + strlen(macro);
    if (line.length < end || line.data[0] != '.' || memcmp(line.data + 1, macro, end - 1) != 0)
        return false;
    while (end < line.length && (line.data[end] == ' ' || line.data[end] == '\t'))
        end++;
    struct span rest = {line.data + end, line.length - end};
    return rest.length == 0 || *rest.data == '\n' || span_starts_with(rest, "\\\"");
}
