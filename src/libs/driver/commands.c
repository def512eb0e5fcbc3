/* The main loop, and the commands that set text and move about. */
#include "driver/parser.h"

/* Longer words reach the driver in pieces. */
enum { GLYPHS_AT_ONCE = 64 };
/* A file with this many malformed lines is something else, or damaged past use. */
enum { ERRORS_MAX = 20 };

const char *parse_long_number(struct driver *driver, const char *text, int *value)
{
    text = skip_blanks(text);
    bool is_negative = *text == '-';
    if (is_negative || *text == '+')
        text++;
    if (!is_digit(*text)) {
        driver_error(driver, "a number is missing");
        return NULL;
    }
    long long number = 0;
    for (; is_digit(*text); text++)
        if ((number = number * 10 + (*text - '0')) > INT_MAX + (long long)is_negative) {
            driver_error(driver, "a number is too large");
            return NULL;
        }
    *value = clamped(is_negative ? -number : number);
    return text;
}

static inline bool can_set_glyphs(struct driver *driver)
{
    if (driver->in_page && driver->parser->font)
        return true;
    /* A font that failed to load has been reported once, which is enough. */
    const struct mounting *selected = driver->parser->selected;
    if (parser_needs_page(driver) && !(selected && selected->font))
        driver_error(driver, selected ? "no font is mounted at the selected position"
                                      : "no font has been selected");
    return false;
}

static void deliver(struct driver *driver, const struct placed_glyph *glyphs, size_t count)
{
    if (count && driver->calls->glyphs)
        driver->calls->glyphs(driver, glyphs, count);
}

static void set_glyph(struct driver *driver, const struct glyph *glyph)
{
    deliver(driver, &(struct placed_glyph){glyph, driver->x, parser_glyph_width(driver, glyph)}, 1);
}

/* t and u. What follows the word on its line can only be a number to ignore. */
static const char *parse_word(struct driver *driver, const char *text, int tracking)
{
    if (!can_set_glyphs(driver))
        return skip_line(text);
    const struct byte_glyph *bytes = driver->parser->font->bytes;
    struct placed_glyph glyphs[GLYPHS_AT_ONCE];
    size_t count = 0;
    long long x = driver->x;
    unsigned tag = size_tag(driver->size);
    for (text = skip_blanks(text);; text++) {
        /* The bytes that end a word are never measured, so one test serves for both. */
        const struct byte_glyph *byte = &bytes[(unsigned char)*text];
        if (byte->size_tag != tag) {
            if (ends_word(*text))
                break;
            if (!parser_measure_byte(driver, (unsigned char)*text))
                continue;
        }
        glyphs[count++] = (struct placed_glyph){byte->glyph, (int)x, byte->width};
        x += (long long)byte->width + tracking;
        if (x != (int)x)
            x = clamped(x);
        if (count == GLYPHS_AT_ONCE) {
            deliver(driver, glyphs, count);
            count = 0;
        }
    }
    deliver(driver, glyphs, count);
    driver->x = (int)x;
    if (*text == '\n')
        return text;
    text = skip_blanks(text);
    while (is_digit(*text) || *text == '-')
        text++;
    return text;
}

/* c */
static const char *parse_character(struct driver *driver, const char *text)
{
    text = skip_blanks(text);
    if (*text == '\n') {
        driver_error(driver, "a character is missing");
        return NULL;
    }
    unsigned char byte = (unsigned char)*text;
    if (can_set_glyphs(driver) && parser_measure_byte(driver, byte))
        set_glyph(driver, driver->parser->font->bytes[byte].glyph);
    return text + 1;
}

/* Two digits of motion and a character. `text` is at the first digit. */
static const char *parse_motion_and_character(struct driver *driver, const char *text)
{
    const char *second = skip_blanks(text + 1);
    if (!is_digit(*second)) {
        driver_error(driver, "a motion before a character needs two digits");
        return NULL;
    }
    driver->x = clamped((long long)driver->x + (*text - '0') * 10 + (*second - '0'));
    return parse_character(driver, second + 1);
}

/* C */
static const char *parse_named_glyph(struct driver *driver, const char *text)
{
    struct span name;
    text = scan_word(text, &name);
    if (!name.length) {
        driver_error(driver, "a glyph name is missing");
        return NULL;
    }
    if (!can_set_glyphs(driver))
        return text;
    struct font *font = driver->font->font;
    const struct glyph *glyph = font_glyph_by_name(font, name.data, name.length);
    if (glyph)
        set_glyph(driver, glyph);
    else
        driver_warning(driver, "font '%s' has no glyph '%.*s'", font->name, (int)name.length,
                       name.data);
    return text;
}

/* N. A negative number is an unbreakable space for HTML, and marks nothing. */
static void set_numbered_glyph(struct driver *driver, int code)
{
    if (!can_set_glyphs(driver) || code < 0)
        return;
    const struct glyph *glyph = font_glyph_by_code(driver->font->font, code);
    if (glyph)
        set_glyph(driver, glyph);
    else
        driver_warning(driver, "font '%s' has no glyph number %d", driver->font->font->name, code);
}

static void begin_page(struct driver *driver, int number)
{
    parser_end_page(driver);
    bounds_count_page(driver);
    driver->in_page = true;
    driver->page_number = number;
    driver->y = 0;
    if (driver->calls->begin_page)
        driver->calls->begin_page(driver);
}

static const char *parse_line_break(struct driver *driver, const char *text)
{
    if (!(text = parse_number(driver, text, &driver->space_before)) ||
        !(text = parse_number(driver, skip_blanks(text), &driver->space_after)))
        return NULL;
    if (driver->calls->line_break)
        driver->calls->line_break(driver);
    return text;
}

/* h */
static inline const char *parse_step(struct driver *driver, const char *text)
{
    int distance;
    if ((text = parse_number(driver, text, &distance)))
        driver->x = clamped((long long)driver->x + distance);
    return text;
}

/* The other commands whose first argument is a number. */
static const char *parse_numeric(struct driver *driver, char command, const char *text)
{
    int number;
    if (!(text = parse_number(driver, text, &number)))
        return NULL;
    switch (command) {
    case 'H':
        driver->x = number;
        return text;
    case 'v':
        driver->y = clamped((long long)driver->y + number);
        return text;
    case 'V':
        driver->y = number;
        return text;
    case 'f':
        parser_select_font(driver, number);
        return text;
    case 's':
        driver->size = number < 0 ? 0 : number;
        if (driver->height == number)
            driver->height = 0;
        return text;
    case 'N':
        set_numbered_glyph(driver, number);
        return text;
    case 'p':
        begin_page(driver, number);
        return text;
    default:
        return parse_word(driver, text, number);
    }
}

/* One command of the body. `text` is at its letter, which is not a newline. */
static inline const char *parse_command(struct driver *driver, const char *text)
{
    char command = *text++;
    switch (command) {
    case 't':
        return parse_word(driver, text, 0);
    case 'w':
        if (driver->calls->word_space)
            driver->calls->word_space(driver);
        return *text == 'h' ? parse_step(driver, text + 1) : text;
    case 'h':
        return parse_step(driver, text);
    case 'H':
    case 'V':
    case 'v':
    case 'f':
    case 's':
    case 'N':
    case 'p':
    case 'u':
        return parse_numeric(driver, command, text);
    case 'n':
        return parse_line_break(driver, text);
    case 'c':
        return parse_character(driver, text);
    case 'C':
        return parse_named_glyph(driver, text);
    case 'm':
        return parse_color(driver, text, &driver->stroke);
    case 'D':
        return parse_drawing(driver, text);
    case 'x':
        return parse_control(driver, text);
    case '#':
        return *text == '@' ? parse_origin(driver, text + 1) : skip_line(text);
    default:
        if (is_blank(command))
            return text;
        if (is_digit(command))
            return parse_motion_and_character(driver, text - 1);
        if (command != '.') /* A request that \! took too far; mom leaves some. */
            driver_warning(driver, "unknown command '%c'",
                           command > ' ' && command < 127 ? command : '?');
        return skip_line(text);
    }
}

/* A line before `x init`. An error here ends the file, since nothing after it could be set. */
static const char *parse_header_line(struct driver *driver, const char *text)
{
    text = skip_blanks(text);
    if (*text == '#' || *text == '\n')
        return skip_line(text);
    if (*text != 'x') {
        driver_error(driver, "this is not output from troff, which starts with 'x T', 'x res' and "
                             "'x init'");
        text = NULL;
    } else {
        text = parse_control(driver, text + 1);
    }
    if (!text)
        driver->parser->stage = STAGE_STOPPED;
    return text;
}

/* Returns the newline that ends the line. */
static inline const char *parse_line(struct driver *driver, const char *text)
{
    while (*text != '\n') {
        const char *next = parse_command(driver, text);
        if (!next) {
            if (++driver->parser->error_count == ERRORS_MAX) {
                driver_error(driver, "too many errors; skipping the rest of the file");
                driver->parser->stage = STAGE_STOPPED;
            }
            return skip_line(text);
        }
        text = next;
    }
    return text;
}

void parse_commands(struct driver *driver, const char *text)
{
    struct driver_parser *parser = driver->parser;
    while (text) {
        driver->where.line += !parser->follows_origins;
        text = parser->stage == STAGE_BODY ? parse_line(driver, text)
                                           : parse_header_line(driver, text);
        if (parser->stage == STAGE_STOPPED)
            return;
        if (++text == parser->end)
            text = parser_refill(driver);
    }
}
