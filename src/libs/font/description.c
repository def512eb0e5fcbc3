/* Lines, words and numbers of DESC and font files. */
#include "font/description.h"

#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* A regular file takes one read. Anything else is read until it ends. */
static bool read_all(int descriptor, struct buffer *contents)
{
    struct stat status;
    if (fstat(descriptor, &status) != 0)
        return false;
    size_t size = S_ISREG(status.st_mode) ? (size_t)status.st_size : 0;
    do {
        buffer_reserve(contents, size > contents->length ? size - contents->length + 1 : 512);
        ssize_t count = read(descriptor, contents->data + contents->length,
                             contents->capacity - contents->length);
        if (count == 0)
            break;
        if (count > 0)
            contents->length += (size_t)count;
        else if (errno != EINTR)
            return false;
    } while (size == 0 || contents->length < size);
    return true;
}

bool description_read(struct description *description, const char *path)
{
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    return descriptor >= 0 && description_adopt(description, descriptor, path);
}

bool description_adopt(struct description *description, int descriptor, const char *path)
{
    struct buffer contents = {0};
    bool is_read = read_all(descriptor, &contents);
    int reason = errno;
    close(descriptor);
    if (!is_read) {
        buffer_free(&contents);
        errno = reason;
        return false;
    }
    char *text = buffer_string(&contents);
    char *end = text + contents.length;
    *description = (struct description){text, end, text, end, {path, 0}};
    return true;
}

static bool is_blank(char byte)
{
    return byte == ' ' || byte == '\t' || byte == '\r';
}

static char *skip_blanks(char *text)
{
    while (is_blank(*text))
        text++;
    return text;
}

bool description_next_line(struct description *description)
{
    while (description->next_line < description->end) {
        char *line = description->next_line;
        char *newline = memchr(line, '\n', (size_t)(description->end - line));
        if (newline)
            *newline = '\0';
        description->next_line = newline ? newline + 1 : description->end;
        description->where.line++;
        description->cursor = skip_blanks(line);
        if (*description->cursor)
            return true;
    }
    return false;
}

void description_drop_comment(struct description *description)
{
    char *line = description->cursor;
    for (char *mark = strchr(line, '#'); mark; mark = strchr(mark + 1, '#'))
        if (mark == line || is_blank(mark[-1])) {
            *mark = '\0';
            return;
        }
}

char *description_word(struct description *description)
{
    char *word = skip_blanks(description->cursor);
    char *end = word;
    while ((unsigned char)*end > ' ' || (*end && !is_blank(*end)))
        end++;
    description->cursor = *end ? end + 1 : end;
    *end = '\0';
    return end == word ? NULL : word;
}

char *description_rest(struct description *description)
{
    char *rest = skip_blanks(description->cursor);
    char *end = rest + strlen(rest);
    while (end > rest && is_blank(end[-1]))
        end--;
    *end = '\0';
    description->cursor = end;
    return rest;
}

bool description_error(const struct description *description, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report("error", &description->where, format, arguments);
    va_end(arguments);
    return false;
}

bool description_number(struct description *description, const char *keyword, int least, int *value)
{
    if (parse_integer(description_word(description), value) && *value >= least)
        return true;
    return description_error(description, "'%s' needs a whole number of at least %d", keyword,
                             least);
}

bool scan_integer(const char **text, int *value)
{
    const char *next = *text;
    bool is_negative = *next == '-';
    if (is_negative || *next == '+')
        next++;
    const char *digits = next;
    long long magnitude = 0;
    for (; *next >= '0' && *next <= '9'; next++) {
        magnitude = magnitude * 10 + (*next - '0');
        if (magnitude > INT_MAX)
            return false;
    }
    if (next == digits)
        return false;
    *value = (int)(is_negative ? -magnitude : magnitude);
    *text = next;
    return true;
}

bool parse_integer(const char *word, int *value)
{
    return word && scan_integer(&word, value) && !*word;
}

void directive_add(struct directive **directives, size_t *count, const char *keyword,
                   struct description *description)
{
    *directives = memory_resize(*directives, *count + 1, sizeof **directives);
    (*directives)[(*count)++] = (struct directive){keyword, description_rest(description)};
}

const char *directive_find(const struct directive *directives, size_t count, const char *keyword)
{
    while (count--)
        if (strcmp(directives[count].keyword, keyword) == 0)
            return directives[count].value;
    return NULL;
}
