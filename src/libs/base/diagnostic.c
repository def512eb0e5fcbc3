#include "base/diagnostic.h"

#include "base/utf8.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Source lines are cut to this many bytes on either side of the caret. */
enum { SOURCE_CONTEXT = 70 };
/* A message may quote a name of any length. */
enum { LONGEST_MESSAGE = 1000 };

static const char *program = "croff";

void diagnostic_set_program(const char *name)
{
    program = name;
}

const char *diagnostic_program(void)
{
    return program;
}

bool diagnostic_explains(void)
{
    const char *setting = getenv("CROFF_EXPLAIN");
    return setting && *setting ? strcmp(setting, "0") != 0 : isatty(STDERR_FILENO);
}

/* No terminal obeys the lowest codes, which roff programmers use as delimiters. */
static bool is_harmless(uint32_t code, bool is_one_line)
{
    enum { END_OF_TRANSMISSION = 4 };
    if (code < ' ')
        return code == '\t' || (!is_one_line && (code == '\n' || code <= END_OF_TRANSMISSION));
    return code < 0x7F || code >= 0xA0;
}

/* Print and free `text` in one write, so that stages of a pipeline do not interleave. */
static void print_harmless(struct buffer *text, bool is_one_line)
{
    struct buffer shown = {0};
    for (size_t i = 0, length; i < text->length; i += length ? length : 1) {
        uint32_t code;
        length = utf8_decode(text->data + i, text->length - i, &code);
        if (length && is_harmless(code, is_one_line))
            buffer_add(&shown, text->data + i, length);
        else
            buffer_add_byte(&shown, '?');
    }
    if (is_one_line)
        buffer_add_byte(&shown, '\n');
    fputs(buffer_string(&shown), stderr);
    buffer_free(&shown);
    buffer_free(text);
}

static void print_line(struct buffer *text)
{
    print_harmless(text, true);
}

void report_text(const char *format, ...)
{
    struct buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&text, format, arguments);
    va_end(arguments);
    print_harmless(&text, false);
}

void report(const char *severity, const struct location *where, const char *format,
            va_list arguments)
{
    struct buffer text = {0};
    buffer_format(&text, "%s:", program);
    if (where && where->file) {
        buffer_format(&text, "%s:", strcmp(where->file, "-") ? where->file : "<standard input>");
        if (where->line > 0)
            buffer_format(&text, "%ld:", where->line);
    }
    buffer_format(&text, " %s: ", severity);
    buffer_vformat(&text, format, arguments);
    if (text.length > LONGEST_MESSAGE) {
        text.length = LONGEST_MESSAGE;
        buffer_add_string(&text, "...");
    }
    print_line(&text);
}

void report_warning(const struct location *where, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report("warning", where, format, arguments);
    va_end(arguments);
}

void report_error(const struct location *where, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report("error", where, format, arguments);
    va_end(arguments);
}

void report_fatal(const struct location *where, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report("fatal error", where, format, arguments);
    va_end(arguments);
    exit(EXIT_FAILURE);
}

static bool continues_character(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

void report_source(struct span line, size_t caret_offset)
{
    if (!diagnostic_explains())
        return;
    while (line.length && line.data[line.length - 1] == '\n')
        line.length--;
    if (caret_offset > line.length)
        caret_offset = line.length;
    size_t start = caret_offset > SOURCE_CONTEXT ? caret_offset - SOURCE_CONTEXT : 0;
    size_t end =
        line.length - caret_offset > SOURCE_CONTEXT ? caret_offset + SOURCE_CONTEXT : line.length;
    while (start > 0 && continues_character(line.data[start]))
        start--;
    while (end < line.length && continues_character(line.data[end]))
        end++;

    struct buffer text = {0};
    buffer_add_string(&text, "    ");
    buffer_add(&text, line.data + start, end - start);
    print_line(&text);
    buffer_add_string(&text, "    ");
    for (size_t i = start; i < caret_offset; i++)
        if (!continues_character(line.data[i]))
            buffer_add_byte(&text, line.data[i] == '\t' ? '\t' : ' ');
    buffer_add_byte(&text, '^');
    print_line(&text);
}

void report_hint(const char *format, ...)
{
    if (!diagnostic_explains())
        return;
    struct buffer text = {0};
    buffer_add_string(&text, "    hint: ");
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&text, format, arguments);
    va_end(arguments);
    print_line(&text);
}

/* Edit distance in which a change of case costs 1 and any other edit 3. */
enum { CASE_COST = 1, EDIT_COST = 3, LONGEST_COMPARED = 63 };

static size_t edit_distance(const char *typed, size_t length, const char *candidate)
{
    size_t row[LONGEST_COMPARED + 1];
    for (size_t i = 0; i <= length; i++)
        row[i] = i * EDIT_COST;
    for (; *candidate; candidate++) {
        size_t diagonal = row[0];
        row[0] += EDIT_COST;
        for (size_t i = 1; i <= length; i++) {
            unsigned char a = (unsigned char)typed[i - 1], b = (unsigned char)*candidate;
            size_t best = diagonal + (a == b                     ? 0
                                      : tolower(a) == tolower(b) ? CASE_COST
                                                                 : EDIT_COST);
            size_t gap = (row[i] < row[i - 1] ? row[i] : row[i - 1]) + EDIT_COST;
            diagonal = row[i];
            row[i] = gap < best ? gap : best;
        }
    }
    return row[length];
}

void suggestion_offer(struct suggestion *suggestion, const char *candidate)
{
    size_t length = strlen(suggestion->typed);
    if (length > LONGEST_COMPARED)
        return;
    size_t distance = edit_distance(suggestion->typed, length, candidate);
    size_t tolerated = length <= 2 ? 2 * CASE_COST : length <= 5 ? EDIT_COST : 2 * EDIT_COST;
    if (distance > 0 && distance <= tolerated &&
        (!suggestion->best || distance < suggestion->distance)) {
        suggestion->best = candidate;
        suggestion->distance = distance;
    }
}
