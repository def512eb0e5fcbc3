/* Holding a table's lines, and reporting faults in them. */
#include "source.h"

#include <stdlib.h>
#include <string.h>

void source_add(struct source *source, struct span text, struct location location)
{
    /* The parsers read C strings; the reader has dropped any null byte. */
    size_t length = text.length - (text.length && text.data[text.length - 1] == '\n');
    const char *copy = arena_copy_text(&source->arena, text.data, length);
    ARRAY_RESERVE(source->lines, source->capacity, source->count + 1);
    source->lines[source->count++] = (struct source_line){{copy, length}, location};
}

void source_free(struct source *source)
{
    free(source->lines);
    arena_free(&source->arena);
}

const char *source_rest(const struct source *source)
{
    return source_has_line(source) ? source->lines[source->next].text.data + source->offset : "";
}

void source_next_line(struct source *source)
{
    source->next += source_has_line(source);
    source->offset = 0;
}

struct location source_location(const struct source *source)
{
    return source_has_line(source) ? source->lines[source->next].location : source->end;
}

void source_skip_blanks(struct source *source)
{
    for (size_t length; (length = blank_length(source_rest(source)));)
        source->offset += length;
}

PRINTF_LIKE(3, 0)
static void report_here(const struct source *source, const char *severity, const char *format,
                        va_list arguments)
{
    struct location location = source_location(source);
    report(severity, &location, format, arguments);
    if (source_has_line(source))
        report_source(source->lines[source->next].text, source->offset);
}

bool source_error(const struct source *source, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_here(source, "error", format, arguments);
    va_end(arguments);
    return false;
}

void source_warning(const struct source *source, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_here(source, "warning", format, arguments);
    va_end(arguments);
}

bool line_calls(struct span line, const char *request)
{
    if (!span_starts_with(line, request))
        return false;
    size_t length = strlen(request);
    return line.length == length || line.data[length] == ' ' || line.data[length] == '\t' ||
           line.data[length] == '\n';
}

size_t character_length(const char *text)
{
    size_t length = *text != '\0';
    while (length && (text[length] & 0xC0) == 0x80)
        length++;
    return length;
}

size_t blank_length(const char *text)
{
    static const char *const blanks[] = {" ", "\t", "\xC2\xA0", "\\[u00A0]"};
    for (size_t i = 0; i < COUNT_OF(blanks); i++)
        if (*text == *blanks[i] && !strncmp(text, blanks[i], strlen(blanks[i])))
            return strlen(blanks[i]);
    return 0;
}
