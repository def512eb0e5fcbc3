/* The commands for colour and drawing. */
#include "driver/parser.h"

#include <string.h>

/* `Df` counts greys from white to black in this many steps. */
enum { SHADES = 1000 };

static void announce_color(struct driver *driver)
{
    if (driver->calls->set_color)
        driver->calls->set_color(driver);
}

const char *parse_color(struct driver *driver, const char *text, struct color *color)
{
    static const char letters[] = {[COLOR_DEFAULT] = 'd',
                                   [COLOR_GRAY] = 'g',
                                   [COLOR_RGB] = 'r',
                                   [COLOR_CMY] = 'c',
                                   [COLOR_CMYK] = 'k'};
    text = skip_blanks(text);
    const char *letter = memchr(letters, *text++, sizeof letters);
    if (!letter) {
        driver_error(driver, "a colour must start with c, d, g, k or r");
        return NULL;
    }
    struct color read = {.space = (enum color_space)(letter - letters)};
    for (int i = 0; i < color_component_count(read.space); i++) {
        int value;
        if (!(text = parse_number(driver, text, &value)))
            return NULL;
        read.components[i] = value < 0 ? 0 : value > COLOR_FULL ? COLOR_FULL : value;
    }
    *color = read;
    announce_color(driver);
    return text;
}

static void set_shade(struct driver *driver, int shade)
{
    if (shade < 0 || shade > SHADES)
        driver->fill = driver->stroke;
    else
        driver->fill = (struct color){COLOR_GRAY, {(SHADES - shade) * COLOR_FULL / SHADES}};
    announce_color(driver);
}

/* Read the numbers on the rest of the line into the parser's offsets. A last odd one is paired
 * with 0. */
static const char *parse_offsets(struct driver *driver, const char *text, size_t *numbers)
{
    struct driver_parser *parser = driver->parser;
    for (*numbers = 0; *(text = skip_blanks(text)) != '\n' && *text != '#'; ++*numbers) {
        int value;
        if (!(text = parse_number(driver, text, &value)))
            return NULL;
        ARRAY_RESERVE(parser->offsets, parser->offset_capacity, *numbers / 2 + 1);
        if (*numbers % 2)
            parser->offsets[*numbers / 2].y = value;
        else
            parser->offsets[*numbers / 2] = (struct offset){value, 0};
    }
    return skip_line(text);
}

static const struct figure {
    enum shape shape;
    char letter;
    bool is_filled;
    unsigned char numbers; /* that it needs; 0 for any number of pairs */
} figures[] = {
    {SHAPE_LINE, 'l', false, 2},   {SHAPE_POLYGON, 'p', false, 0}, {SHAPE_POLYGON, 'P', true, 0},
    {SHAPE_SPLINE, '~', false, 0}, {SHAPE_ARC, 'a', false, 4},     {SHAPE_ELLIPSE, 'c', false, 1},
    {SHAPE_ELLIPSE, 'C', true, 1}, {SHAPE_ELLIPSE, 'e', false, 2}, {SHAPE_ELLIPSE, 'E', true, 2},
};

static void move_by(struct driver *driver, const struct offset *offsets, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        driver->x = clamped((long long)driver->x + offsets[i].x);
        driver->y = clamped((long long)driver->y + offsets[i].y);
    }
}

static void draw(struct driver *driver, const struct figure *figure, size_t numbers)
{
    struct offset *offsets = driver->parser->offsets;
    size_t count = ((figure->numbers ? figure->numbers : numbers) + 1) / 2;
    if (figure->numbers == 1)
        offsets[0].y = offsets[0].x;
    struct drawing drawing = {figure->shape, figure->is_filled, driver->x,
                              driver->y,     offsets,           count};
    if (parser_needs_page(driver) && driver->calls->draw)
        driver->calls->draw(driver, &drawing);
    if (figure->shape == SHAPE_ELLIPSE)
        offsets[0].y = 0;
    move_by(driver, offsets, count);
}

/* `DR`, which only the dvi device has: a rectangle filled with the stroke colour. */
static const struct figure rule = {SHAPE_POLYGON, 'R', true, 2};

static void draw_rule(struct driver *driver, struct offset across)
{
    const struct offset sides[] = {{across.x, 0}, {0, across.y}, {-across.x, 0}};
    struct drawing drawing = {rule.shape, true, driver->x, driver->y, sides, COUNT_OF(sides)};
    struct color fill = driver->fill;
    driver->fill = driver->stroke;
    if (parser_needs_page(driver) && driver->calls->draw)
        driver->calls->draw(driver, &drawing);
    driver->fill = fill;
    move_by(driver, &across, 1);
}

/* troff takes the arguments of a figure it does not know for offsets, and moves by them. */
static const char *parse_unknown(struct driver *driver, char letter, const char *text)
{
    size_t numbers;
    driver_warning(driver, "unknown drawing command 'D%c'", letter);
    const char *end = text;
    while (is_digit(*end) || is_blank(*end) || *end == '-')
        end++;
    if (*end == '\n' && parse_offsets(driver, text, &numbers))
        move_by(driver, driver->parser->offsets, (numbers + 1) / 2);
    return skip_line(text);
}

const char *parse_drawing(struct driver *driver, const char *text)
{
    text = skip_blanks(text);
    char letter = *text++;
    if (letter == '\n') {
        driver_error(driver, "'D' needs a letter to say what to draw");
        return NULL;
    }
    if (letter == 'F') {
        text = parse_color(driver, text, &driver->fill);
        return text ? skip_line(text) : NULL;
    }
    const struct figure *figure = NULL;
    for (size_t i = 0; i < COUNT_OF(figures) && !figure; i++)
        if (figures[i].letter == letter)
            figure = &figures[i];
    if (letter == rule.letter && strcmp(driver->device->name, "dvi") == 0)
        figure = &rule;
    if (!figure && letter != 't' && letter != 'f')
        return parse_unknown(driver, letter, text);

    size_t numbers;
    if (!(text = parse_offsets(driver, text, &numbers)))
        return NULL;
    if (!numbers || (figure && (figure->numbers ? numbers < figure->numbers : numbers % 2))) {
        driver_error(driver, "'D%c' has too few numbers", letter);
        return NULL;
    }
    if (figure) {
        if (figure == &rule)
            draw_rule(driver, driver->parser->offsets[0]);
        else
            draw(driver, figure, numbers);
        return text;
    }
    /* These two draw nothing, but move right by their argument as if they did. */
    int value = driver->parser->offsets[0].x;
    if (letter == 't')
        driver->line_thickness = value;
    else
        set_shade(driver, value);
    move_by(driver, &(struct offset){value, 0}, 1);
    return text;
}
