/* The x commands. */
#include "driver/parser.h"

#include <stdlib.h>
#include <string.h>

struct span control_word(const char **text)
{
    struct span word = {*text + strspn(*text, " \t\n"), 0};
    word.length = strcspn(word.data, " \t\n");
    *text = word.data + word.length;
    return word;
}

bool control_tag(const char **text, const char *tag)
{
    const char *start = *text + strspn(*text, " \t\n");
    size_t length = strlen(tag);
    if (strncmp(start, tag, length) != 0)
        return false;
    *text = start + length;
    return true;
}

static const char *parse_name(struct driver *driver, const char *text, struct span *name)
{
    text = scan_word(text, name);
    if (name->length)
        return text;
    driver_error(driver, "a name is missing");
    return NULL;
}

/* x T */
static const char *parse_device(struct driver *driver, const char *text)
{
    struct span name;
    if (!(text = parse_name(driver, text, &name)))
        return NULL;
    if (driver->device) {
        if (span_equals(name, driver->device->name))
            return text;
        driver_error(driver, "this input is for device '%.*s', but the first was for '%s'",
                     (int)name.length, name.data, driver->device->name);
        return NULL;
    }
    char *string = memory_copy_text(name.data, name.length);
    driver->device = device_load(&driver->font_path, string);
    free(string);
    if (!driver->device) {
        driver->has_failed = true;
        return NULL;
    }
    driver->size = driver->device->unit_width;
    if (driver->calls->begin_document)
        driver->calls->begin_document(driver);
    return text;
}

/* x res */
static const char *parse_resolution(struct driver *driver, const char *text)
{
    const struct device *device = driver->device;
    int given[3];
    for (size_t i = 0; i < COUNT_OF(given); i++)
        if (!(text = parse_number(driver, text, &given[i])))
            return NULL;
    if (given[0] == device->resolution && given[1] == device->horizontal_quantum &&
        given[2] == device->vertical_quantum)
        return text;
    driver_error(driver, "device '%s' has the resolution %d %d %d, not %d %d %d", device->name,
                 device->resolution, device->horizontal_quantum, device->vertical_quantum, given[0],
                 given[1], given[2]);
    return NULL;
}

/* x font */
static const char *parse_mounting(struct driver *driver, const char *text)
{
    int position;
    struct span name;
    if (!(text = parse_number(driver, text, &position)) ||
        !(text = parse_name(driver, text, &name)))
        return NULL;
    parser_mount_font(driver, position, name);
    return text;
}

/* Append the rest of the line, and return its newline. */
static const char *take_line(struct buffer *buffer, const char *text)
{
    const char *end = skip_line(text);
    buffer_add(buffer, text, (size_t)(end - text));
    return end;
}

const char *parse_origin(struct driver *driver, const char *text)
{
    enum { LINE_DIGITS_MAX = 9 };
    struct driver_parser *parser = driver->parser;
    long line = 0;
    for (int digits = 0; digits < LINE_DIGITS_MAX && is_digit(*text); digits++)
        line = line * 10 + (*text++ - '0');
    if (*text != ' ')
        return skip_line(text);
    parser->origin.length = 0;
    text = take_line(&parser->origin, text + 1);
    parser->follows_origins = true;
    driver->where = (struct location){buffer_string(&parser->origin), line};
    return text;
}

/* Whether the line after `*newline` starts with a plus. Looking may move the input, so the
 * newline is kept with it. */
static bool continues(struct driver *driver, const char **newline)
{
    struct driver_parser *parser = driver->parser;
    if (*newline + 1 == parser->end) {
        parser->end = *newline;
        parser_refill(driver);
        *newline = parser->input.data;
        if (!parser->end)
            parser->end = *newline + 1;
    }
    return *newline + 1 < parser->end && (*newline)[1] == '+';
}

/* x X */
static const char *parse_device_control(struct driver *driver, const char *text)
{
    struct buffer *control = &driver->parser->control;
    long more_lines = 0;
    control->length = 0;
    text = take_line(control, skip_blanks(text));
    for (; continues(driver, &text); more_lines++) {
        buffer_add_byte(control, '\n');
        text = take_line(control, text + 2);
    }
    if (driver->calls->control)
        driver->calls->control(driver, buffer_string(control));
    driver->where.line = driver->parser->follows_origins ? 0 : driver->where.line + more_lines;
    return text;
}

static const char *parse_arguments(struct driver *driver, struct span command, const char *text)
{
    struct driver_parser *parser = driver->parser;
    int number;
    switch (command.data[0]) {
    case 'T':
        return parse_device(driver, text);
    case 'r':
        return parse_resolution(driver, text);
    case 'i':
        parser->stage = STAGE_BODY;
        return text;
    case 'f':
        return parse_mounting(driver, text);
    case 'F':
        parser->source_name.length = 0;
        text = take_line(&parser->source_name, skip_blanks(text));
        driver->source_name = buffer_string(&parser->source_name);
        return text;
    case 'H':
        if ((text = parse_number(driver, text, &number)))
            driver->height = number == driver->size || number < 0 ? 0 : number;
        return text;
    case 'S':
        return parse_number(driver, text, &driver->slant);
    case 'u':
        if ((text = parse_number(driver, text, &number)) && driver->calls->underline_spaces)
            driver->calls->underline_spaces(driver, number != 0);
        return text;
    case 'X':
        return parse_device_control(driver, text);
    case 's':
        parser->stage = STAGE_STOPPED;
        return text;
    case 'p':
    case 't':
        return text;
    default:
        driver_warning(driver, "unknown command 'x %.*s'", (int)command.length, command.data);
        return text;
    }
}

const char *parse_control(struct driver *driver, const char *text)
{
    struct span command;
    if (!(text = parse_name(driver, text, &command)))
        return NULL;
    if (!driver->device && command.data[0] != 'T') {
        driver_error(driver, "the first command must be 'x T'");
        return NULL;
    }
    text = parse_arguments(driver, command, text);
    return text ? skip_line(text) : NULL;
}
