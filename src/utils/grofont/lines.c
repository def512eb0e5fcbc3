#include "lines.h"

#include "base/reader.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

void lines_open(struct lines *lines, const char *path)
{
    *lines = (struct lines){.reader = reader_open(path), .where = {path, 0}};
    if (!lines->reader)
        report_fatal(NULL, "cannot read '%s': %s", path, strerror(errno));
    reader_suggest_encoding(lines->reader, "ISO-8859-1");
}

void lines_close(struct lines *lines)
{
    reader_close(lines->reader);
    buffer_free(&lines->line);
}

const char *lines_next(struct lines *lines)
{
    for (struct span text; reader_next_line(lines->reader, &text);) {
        lines->where.line++;
        lines->line.length = 0;
        for (size_t i = 0; i + 1 < text.length; i++)
            if (text.data[i] == ';')
                buffer_add_string(&lines->line, " ; ");
            else
                buffer_add_byte(&lines->line, text.data[i]);
        lines->rest = buffer_string(&lines->line);
        const char *word = lines_word(lines);
        if (word && *word != '#')
            return word;
    }
    return NULL;
}

const char *lines_word(struct lines *lines)
{
    char *word = lines->rest + strspn(lines->rest, " \t"), *end = word + strcspn(word, " \t");
    lines->rest = end + (*end != '\0');
    *end = '\0';
    return *word ? word : NULL;
}

const char *lines_needed_word(struct lines *lines, const char *purpose)
{
    const char *word = lines_word(lines);
    if (!word)
        report_fatal(&lines->where, "'%s' is incomplete", purpose);
    return word;
}

double lines_number(struct lines *lines, const char *purpose)
{
    const char *word = lines_needed_word(lines, purpose);
    char *end;
    double number = strtod(word, &end);
    if (*end || !(fabs(number) <= 1e6))
        report_fatal(&lines->where, "'%s' needs a number, not '%s'", purpose, word);
    return number;
}
