/* A run from start to end: its files, the buffer they are read through, and its messages.
 * Intermediate output is bytes, not text in some encoding, so base/reader.h does not serve. */
#include "driver/parser.h"

#include "base/sandbox.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { READ_SIZE = 64 * 1024 };

PRINTF_LIKE(3, 4)
static void report_as(const char *severity, const struct location *where, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(severity, where, format, arguments);
    va_end(arguments);
}

/* Where the line is not known, the page stands in for it. */
static void report_here(const struct driver *driver, const char *severity, const char *format,
                        va_list arguments) PRINTF_LIKE(3, 0);

static void report_here(const struct driver *driver, const char *severity, const char *format,
                        va_list arguments)
{
    if (!bounds_count_message(driver))
        return;
    if (!driver->in_page || driver->where.line) {
        report(severity, &driver->where, format, arguments);
        if (driver->in_page)
            report_hint("this is on page %d", driver->page_number);
        return;
    }
    struct buffer text = {0};
    buffer_vformat(&text, format, arguments);
    report_as(severity, &driver->where, "%s (page %d)", buffer_string(&text), driver->page_number);
    buffer_free(&text);
}

void driver_warning(const struct driver *driver, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_here(driver, "warning", format, arguments);
    va_end(arguments);
}

void driver_error(struct driver *driver, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_here(driver, "error", format, arguments);
    va_end(arguments);
    driver->has_failed = true;
}

static void read_more(struct driver *driver)
{
    bounds_check_memory(driver);
    struct driver_parser *parser = driver->parser;
    struct buffer *input = &parser->input;
    buffer_reserve(input, READ_SIZE);
    ssize_t count = read(parser->descriptor, input->data + input->length, READ_SIZE);
    if (count > 0) {
        input->length += (size_t)count;
    } else if (count == 0 || errno != EINTR) {
        if (count < 0)
            driver_error(driver, "cannot read: %s", strerror(errno));
        parser->at_end_of_file = true;
        if (input->length)
            buffer_add_byte(input, '\n');
    }
}

const char *parser_refill(struct driver *driver)
{
    struct driver_parser *parser = driver->parser;
    struct buffer *input = &parser->input;
    if (parser->end) {
        input->length -= (size_t)(parser->end - input->data);
        memmove(input->data, parser->end, input->length);
        parser->end = NULL;
    }
    while (!parser->at_end_of_file) {
        size_t searched = input->length;
        read_more(driver);
        for (size_t length = input->length; length > searched; length--)
            if (input->data[length - 1] == '\n') {
                parser->end = input->data + length;
                return input->data;
            }
    }
    return NULL;
}

void parser_end_page(struct driver *driver)
{
    if (driver->in_page && driver->calls->end_page)
        driver->calls->end_page(driver);
    driver->in_page = false;
}

bool parser_needs_page(struct driver *driver)
{
    if (!driver->in_page)
        driver_error(driver, "nothing can be set before the first 'p' command");
    return driver->in_page;
}

static void start(struct driver *driver)
{
    driver->parser = memory_zeroed(1, sizeof *driver->parser);
    driver->parser->fonts.entry_size = sizeof(struct loaded_font);
    driver->parser->mountings.entry_size = sizeof(struct mounting);
    search_path_add_font_folders(&driver->font_path);
    search_path_add(&driver->include_path, ".");
}

void driver_read(struct driver *driver, int descriptor, const char *name)
{
    if (!driver->parser)
        start(driver);
    struct driver_parser *parser = driver->parser;
    parser->descriptor = descriptor;
    parser->input.length = 0;
    parser->end = NULL;
    parser->at_end_of_file = false;
    parser->stage = STAGE_HEADER;
    parser->error_count = 0;
    parser->follows_origins = false;
    driver->where = (struct location){name, 0};
    driver->x = driver->y = driver->height = driver->slant = 0;
    driver->line_thickness = -1;
    driver->stroke = driver->fill = (struct color){0};

    parse_commands(driver, parser_refill(driver));
    if (parser->stage == STAGE_BODY)
        driver_warning(driver, "the input ends without 'x stop'");
    parser_end_page(driver);
}

int driver_finish(struct driver *driver)
{
    driver->where = (struct location){0};
    if (driver->device && driver->calls->end_document)
        driver->calls->end_document(driver);
    return driver->has_failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

static void read_file(struct driver *driver, const char *name)
{
    bool is_standard = strcmp(name, "-") == 0;
    int descriptor = is_standard ? STDIN_FILENO : sandbox_open(name);
    if (descriptor < 0) {
        report_error(NULL, "cannot open '%s': %s", name, sandbox_strerror(errno));
        driver->has_failed = true;
        return;
    }
    driver_read(driver, descriptor, name);
    if (!is_standard)
        close(descriptor);
}

int driver_run(struct driver *driver, char *const *files, int count)
{
    if (count == 0)
        read_file(driver, "-");
    for (int i = 0; i < count; i++)
        read_file(driver, files[i]);
    return driver_finish(driver);
}

void driver_free(struct driver *driver)
{
    struct driver_parser *parser = driver->parser;
    if (parser) {
        parser_free_fonts(parser);
        buffer_free(&parser->input);
        buffer_free(&parser->control);
        buffer_free(&parser->source_name);
        buffer_free(&parser->origin);
        free(parser->offsets);
        free(parser);
    }
    device_free(driver->device);
    search_path_free(&driver->font_path);
    search_path_free(&driver->include_path);
    *driver = (struct driver){0};
}
