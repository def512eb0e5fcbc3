/* Glyphs, as few and short strings. */
#include "ps.h"

#include <math.h>

#define RADIANS_PER_DEGREE 0.017453292519943295

static void write_length(struct ps *ps, long long units)
{
    if (ps->thousandths_per_unit == 1)
        code_thousandths(&ps->pages.code, units);
    else
        graphics_length(ps, (double)units);
}

static void write_string(struct ps *ps)
{
    static const char operators[][2][2] = {
        [START_HERE] = {"A", "B"}, [START_RELATIVE] = {"E", "F"}, [START_ABSOLUTE] = {"Q", "R"}};
    struct text *text = &ps->text;
    if (!text->length)
        return;
    bool is_widened = text->has_spaces && text->space_extra;
    if (is_widened)
        write_length(ps, text->space_extra);
    code_string(&ps->pages.code, text->string, text->length);
    if (text->start != START_HERE)
        write_length(ps, text->start_x);
    if (text->start == START_ABSOLUTE)
        write_length(ps, text->y);
    code_word(&ps->pages.code, operators[text->start][is_widened]);
    text->length = 0;
    text->has_spaces = false;
    spool_settle(&ps->pages);
}

void text_finish(struct ps *ps)
{
    write_string(ps);
    ps->text.has_point = false;
}

static bool is_same_style(const struct text_style *a, const struct text_style *b)
{
    return a->part == b->part && a->size == b->size && a->height == b->height &&
           a->slant == b->slant;
}

static void define_style(struct ps *ps, const char *key, const struct text_style *style)
{
    struct code *code = &ps->pages.code;
    double scale = 1000.0 / ps->driver.device->size_scale;
    code_name(code, key);
    /* A font of size 0 could not be inverted, which stops the interpreter. */
    code_thousandths(code, style->size > 0 ? llround(style->size * scale) : 1);
    bool is_distorted = style->height || style->slant;
    if (is_distorted) {
        double height = fmax(1, (style->height ? style->height : style->size) * scale);
        int slant = style->slant % 180 == 90 || style->slant % 180 == -90 ? 0 : style->slant;
        code_thousandths(code, llround(height * tan(slant * RADIANS_PER_DEGREE)));
        code_thousandths(code, llround(height));
    }
    code_name(code, style->part->name);
    code_word(code, is_distorted ? "MF" : "SF");
}

static void use_style(struct ps *ps, const struct text_style *style)
{
    struct text *text = &ps->text;
    write_string(ps);
    text->style = *style;
    text->space_width = style->part->space
                            ? font_glyph_width(style->part->font, style->part->space, style->size)
                            : 0;
    size_t known = text->named_count < NAMED_STYLES ? text->named_count : NAMED_STYLES, slot = 0;
    while (slot < known && !is_same_style(&text->named[slot], style))
        slot++;
    bool is_new = slot == known;
    if (is_new) {
        slot = text->named_count++ % NAMED_STYLES;
        text->named[slot] = *style;
    }
    char key[INTEGER_TEXT_SIZE + 2] = {0};
    char *start = integer_text((long long)slot, key + sizeof key - 1);
    *--start = 'F';
    if (is_new)
        define_style(ps, start, style);
    else
        code_word(&ps->pages.code, start);
}

/* Reach `x` with a space in the string, if the gap looks like one and is as wide as the others.
 * Adjusting leaves the gaps of a line a unit apart, so that much error is let pass; it does not
 * build up, since `text->x` stays true. */
static bool add_space(struct ps *ps, long long gap)
{
    struct text *text = &ps->text;
    if (!text->space_width || gap < text->space_width / 2 || text->length + 2 > sizeof text->string)
        return false;
    if (!text->has_spaces) {
        text->has_spaces = true;
        text->space_extra = gap - text->space_width;
    }
    long long step = text->space_width + text->space_extra;
    if (gap != step && (gap - step > 1 || step - gap > 1 || ps->thousandths_per_unit > 1))
        return false;
    text->string[text->length++] = ' ';
    text->x += step;
    return true;
}

static void start_string(struct ps *ps, int x, int y)
{
    struct text *text = &ps->text;
    write_string(ps);
    if (!text->has_point || y != text->y) {
        text->start = START_ABSOLUTE;
        text->start_x = x;
    } else {
        text->start = x == text->x ? START_HERE : START_RELATIVE;
        text->start_x = x - text->x;
    }
    text->has_point = true;
    text->x = x;
    text->y = y;
}

/* Add as many of the `count` glyphs after `last` as need nothing but their codes. */
static size_t add_followers(struct text *text, const struct placed_glyph *last, size_t count)
{
    size_t room = sizeof text->string - text->length, taken = 0;
    char *to = text->string + text->length;
    long long start = (long long)last->x + last->width, x = start;
    for (count = count < room ? count : room; taken < count; taken++) {
        const struct placed_glyph *next = &last[taken + 1];
        int code = next->glyph->code;
        if (next->x != x || (unsigned)code >= PART_SIZE || code == ' ')
            break;
        to[taken] = (char)code;
        x += next->width;
    }
    text->length += taken;
    text->x += x - start;
    return taken;
}

void text_set_glyphs(struct driver *driver, const struct placed_glyph *glyphs, size_t count)
{
    struct ps *ps = driver->context;
    struct text *text = &ps->text;
    if (ps->invisible_depth)
        return;
    if (ps->marks.link.entries && count)
        marks_extend_link(ps, glyphs, glyphs + count - 1);
    if (!color_equals(&ps->color, &driver->stroke)) {
        write_string(ps);
        graphics_use_color(ps, &driver->stroke);
    }
    struct text_style style = {NULL, driver->size, driver->height, driver->slant};
    long long drift = 0; /* of the interpreter from troff, within this word */
    for (const struct placed_glyph *placed = glyphs; placed < glyphs + count; placed++) {
        int code = placed->glyph->code;
        const struct font_part *part = driver->font->data;
        if (((unsigned)code >= PART_SIZE || !part) &&
            !(part = fonts_part_for(&ps->fonts, placed->glyph)))
            continue;
        if (part != style.part) {
            style.part = part;
            if (!is_same_style(&style, &text->style))
                use_style(ps, &style);
        }
        /* A glyph with the code of a space must not be widened, so it has a string to itself. */
        long long gap = placed->x + drift - text->x;
        if (!text->length || text->length == sizeof text->string || driver->y != text->y ||
            code == ' ' || (gap && !add_space(ps, gap)))
            start_string(ps, placed->x, driver->y);
        drift = text->x - placed->x;
        text->string[text->length++] = (char)code;
        text->x += placed->width;
        if (code == ' ')
            write_string(ps);
        else if (part == driver->font->data)
            placed += add_followers(text, placed, (size_t)(glyphs + count - placed) - 1);
    }
}
