/* Scanning troff input. */
#include "escape.h"

#include "base/strays.h"
#include "base/utf8.h"

#include <stdlib.h>
#include <string.h>

enum { NO_BREAK_SPACE = 0xA0, NARROW_NO_BREAK_SPACE = 0x202F };

struct span take_bytes(struct span *text, size_t length)
{
    struct span taken = {text->data, length < text->length ? length : text->length};
    text->data += taken.length;
    text->length -= taken.length;
    return taken;
}

static bool starts_with_any(struct span text, const char *bytes)
{
    return text.length && *text.data && strchr(bytes, *text.data);
}

static struct span take_while(struct span *text, const char *bytes)
{
    struct span rest = *text;
    while (starts_with_any(rest, bytes))
        take_bytes(&rest, 1);
    return take_bytes(text, text->length - rest.length);
}

/* The length of the \[uXXXX] at the start of `text`, or 0. */
static size_t unicode_escape_length(struct span text)
{
    if (!span_starts_with(text, "\\[u"))
        return 0;
    take_bytes(&text, strlen("\\[u"));
    size_t digits = take_while(&text, "0123456789ABCDEF").length;
    return digits >= 4 && digits <= 5 && starts_with_any(text, "]") ? digits + strlen("\\[u]") : 0;
}

struct span take_character(struct span *text)
{
    uint32_t code;
    size_t length = unicode_escape_length(*text);
    if (!length && text->length)
        length = utf8_decode(text->data, text->length, &code);
    return take_bytes(text, length ? length : 1);
}

uint32_t character_code(struct span character)
{
    if (unicode_escape_length(character))
        return (uint32_t)strtoul(character.data + strlen("\\[u"), NULL, 16);
    uint32_t code;
    if (!character.length || !utf8_decode(character.data, character.length, &code))
        return '?';
    return strays_reveal(code);
}

size_t blank_length(struct span text)
{
    if (!text.length || (*text.data != '\\' && (unsigned char)*text.data < 0x80))
        return starts_with_any(text, " \n");
    struct span character = take_character(&text);
    uint32_t code = character_code(character);
    return code == NO_BREAK_SPACE || code == NARROW_NO_BREAK_SPACE ? character.length : 0;
}

/* Take what comes before `end` on this line, and then `end` itself. */
static struct span take_through(struct span *text, char end)
{
    size_t length = 0;
    while (length < text->length && text->data[length] != end && text->data[length] != '\n')
        length++;
    struct span taken = take_bytes(text, length);
    if (text->length && *text->data == end)
        take_bytes(text, 1);
    return taken;
}

static struct span take_on_line(struct span *text, size_t count)
{
    size_t length = 0;
    for (; count && length < text->length && text->data[length] != '\n'; count--)
        do
            length++;
        while (length < text->length && (text->data[length] & 0xC0) == 0x80);
    return take_bytes(text, length);
}

/* x, (xx or [name] */
static struct span take_name(struct span *text)
{
    struct span first = take_on_line(text, 1);
    if (span_equals(first, "("))
        return take_on_line(text, 2);
    return span_equals(first, "[") ? take_through(text, ']') : first;
}

static struct span take_delimited(struct span *text)
{
    struct span delimiter = take_on_line(text, 1);
    return delimiter.length ? take_through(text, *delimiter.data) : delimiter;
}

/* [expression], which may hold names in brackets of their own. */
static struct span take_expression(struct span *text)
{
    size_t length = 0, depth = 0;
    do {
        depth += text->data[length] == '[';
        depth -= text->data[length] == ']';
        length++;
    } while (depth && length < text->length && text->data[length] != '\n');
    return take_bytes(text, length);
}

static struct span take_size(struct span *text)
{
    bool is_signed = take_while(text, "+-").length > 0;
    if (starts_with_any(*text, "'"))
        return take_delimited(text);
    if (starts_with_any(*text, "["))
        return take_expression(text);
    if (!is_signed && starts_with_any(*text, "123") && text->length > 1 &&
        is_ascii_digit(text->data[1]))
        return take_bytes(text, 2);
    return take_name(text);
}

struct escape take_escape(struct span *text)
{
    take_bytes(text, 1);
    take_while(text, "E");
    struct escape escape = {.argument = {text->data, 0}};
    if (starts_with_any(*text, "([")) {
        escape.letter = *text->data;
        escape.argument = take_name(text);
        return escape;
    }
    struct span letter = take_on_line(text, 1);
    if (letter.length)
        escape.letter = *letter.data;
    if (escape.letter == 'n')
        take_while(text, "+-");
    if (escape.letter == 's')
        escape.argument = take_size(text);
    else if (starts_with_any(letter, "*FMOVYfgkmn"))
        escape.argument = take_name(text);
    else if (starts_with_any(letter, "ABCDHLNRSXZbhlovwx"))
        escape.argument = take_delimited(text);
    return escape;
}

bool escape_is_glyph(struct escape escape)
{
    return escape.letter == '(' || escape.letter == '[';
}

bool escape_takes_name(struct escape escape)
{
    return escape.letter && strchr("*fgkn", escape.letter);
}

bool line_calls(struct span line, const char *call)
{
    if (!span_starts_with(line, call))
        return false;
    take_bytes(&line, strlen(call));
    return !line.length || starts_with_any(line, " \n");
}
