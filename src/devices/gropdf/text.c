/* Glyphs, as few and short operators. `pen_x` is where the reader will be, so that what rounding
 * loses at one step is made up at the next. */
#include "pdf.h"

#include <math.h>
#include <stdlib.h>

#define RADIANS_PER_DEGREE 0.017453292519943295

/* In thousandths of a point: a glyph may be this far out, and a line starts on this grid. */
enum { TOLERANCE = 15, GRID = 10 };

static long long thousandths_of(const struct pdf *pdf, long long units)
{
    return pdf->driver.device->resolution == 72000 ? units
                                                   : llround(units * pdf->points_per_unit * 1000);
}

static long long divide_rounding(long long value, long long divisor)
{
    return (value + (value < 0 ? -divisor : divisor) / 2) / divisor;
}

static void close_string(struct text *text)
{
    if (text->in_string)
        buffer_add_byte(&text->run, ')');
    text->in_string = false;
}

static void write_run(struct pdf *pdf)
{
    struct text *text = &pdf->text;
    if (!text->run.length)
        return;
    if (text->has_spaces &&
        (!text->knows_word_spacing || text->word_spacing != text->told_word_spacing)) {
        put_thousandths(&pdf->content, text->word_spacing);
        buffer_add_string(&pdf->content, "Tw");
        text->told_word_spacing = text->word_spacing;
        text->knows_word_spacing = true;
    }
    close_string(text);
    buffer_add_byte(&pdf->content, '[');
    buffer_add(&pdf->content, text->run.data, text->run.length);
    buffer_add(&pdf->content, "]TJ\n", 4);
    text->run.length = 0;
    text->has_spaces = false;
}

void text_finish(struct pdf *pdf)
{
    clusters_close_span(pdf);
    write_run(pdf);
    if (pdf->text.is_open)
        buffer_add_string(&pdf->content, "ET\n");
    pdf->text.is_open = false;
}

static void set_matrix(struct text *text)
{
    const struct text_style *style = &text->style;
    const struct derivation *derivation = style->part->derivation;
    double across = 1,
           up = style->height && style->size > 0 ? (double)style->height / style->size : 1;
    double shear = style->slant % 90 ? up * tan(style->slant * RADIANS_PER_DEGREE) : 0;
    if (derivation) {
        across = derivation->across;
        shear = shear * derivation->up + derivation->lean;
        up *= derivation->up;
    }
    bool is_plain = !derivation && !style->is_reversed && !style->height && !style->slant;
    text->has_pen &= is_plain && text->is_plain;
    text->is_plain = is_plain;
    text->matrix[0] = style->is_reversed ? -across : across;
    text->matrix[1] = shear;
    text->matrix[2] = up;
}

static void use_style(struct pdf *pdf, const struct text_style *style)
{
    struct text *text = &pdf->text;
    const struct font_part *part = style->part;
    if (part == text->style.part && style->size == text->style.size &&
        style->height == text->style.height && style->slant == text->style.slant &&
        style->is_reversed == text->style.is_reversed)
        return;
    write_run(pdf);
    text->style = *style;
    text->size = style->size * 1000LL / pdf->driver.device->size_scale;
    text->size = text->size > 0 ? text->size : 1;
    text->space_width =
        part->space ? thousandths_of(pdf, font_glyph_width(part->font, part->space, style->size))
                    : 0;
    set_matrix(text);
    buffer_add(&pdf->content, "/F", 2);
    buffer_add_integer(&pdf->content, part->object);
    buffer_add_byte(&pdf->content, ' ');
    put_thousandths(&pdf->content, text->size);
    buffer_add(&pdf->content, "Tf\n", 3);
}

static void start_line(struct pdf *pdf, long long x)
{
    struct text *text = &pdf->text;
    struct buffer *content = &pdf->content;
    write_run(pdf);
    x = divide_rounding(x, GRID) * GRID;
    long long y = divide_rounding(-thousandths_of(pdf, text->next_baseline), GRID) * GRID;
    bool is_relative = text->is_plain && text->has_line;
    if (!is_relative)
        put_numbers(content, (double[]){text->matrix[0], 0, text->matrix[1], text->matrix[2]}, 4);
    put_thousandths(content, is_relative ? x - text->line_x : x);
    put_thousandths(content, is_relative ? y - text->line_y : y);
    buffer_add(content, is_relative ? "Td\n" : "Tm\n", 3);
    text->has_line = text->is_plain;
    text->has_pen = true;
    text->line_x = text->pen_x = x;
    text->line_y = y;
    text->baseline = text->next_baseline;
}

static inline void add_byte(struct text *text, int byte)
{
    if (!text->in_string)
        buffer_add_byte(&text->run, '(');
    text->in_string = true;
    put_string_byte(&text->run, byte);
}

/* The first space of a run decides how much wider than the font's they all are. */
static void add_space(struct text *text, long long widening)
{
    if (!text->has_spaces) {
        bool is_as_before =
            text->knows_word_spacing && llabs(widening - text->told_word_spacing) <= 2;
        text->word_spacing = is_as_before ? text->told_word_spacing : widening;
    }
    text->has_spaces = true;
    text->pen_x += text->word_spacing;
    add_byte(text, ' ');
}

static void bridge_gap(struct pdf *pdf, long long x)
{
    struct text *text = &pdf->text;
    long long gap = x - text->pen_x;
    if (gap > 3 * text->size || gap < -text->size) {
        start_line(pdf, x);
        return;
    }
    if (text->space_width && gap * 7 > text->size) {
        /* A run that began with the wide space after a sentence would adjust every other. */
        if (text->has_spaces && gap < text->word_spacing + text->space_width / 2)
            write_run(pdf);
        add_space(text, gap - text->space_width);
        text->pen_x += text->space_width;
        gap = x - text->pen_x;
    }
    long long step = llabs(gap) > TOLERANCE ? divide_rounding(gap * 1000, text->size) : 0;
    if (step) {
        close_string(text);
        buffer_add_integer(&text->run, -step);
        text->pen_x += divide_rounding(step * text->size, 1000);
    }
}

static inline void add_glyph(struct text *text, const struct glyph *glyph)
{
    const struct font_part *part = text->style.part;
    if (part->outline) {
        unsigned code = cid_font_code(part, glyph);
        add_byte(text, (int)(code >> 8));
        add_byte(text, (int)(code & 255));
    } else if ((glyph->code & 255) == ' ') {
        add_space(text, 0);
    } else {
        add_byte(text, glyph->code & 255);
    }
}

/* A glyph whose matrix changes its width is placed by itself. Reversal mirrors the whole word,
 * whose two ends add up to `word_ends`. */
static void start_lone_glyph(struct pdf *pdf, const struct placed_glyph *placed,
                             long long word_ends)
{
    const struct text *text = &pdf->text;
    const struct derivation *derivation = text->style.part->derivation;
    long long x = thousandths_of(pdf, placed->x);
    if (derivation && derivation->across < 0)
        x += thousandths_of(pdf, placed->width) +
             (long long)((double)text->size * derivation->shift);
    start_line(pdf, text->style.is_reversed ? thousandths_of(pdf, word_ends) - x : x);
}

static void prepare(struct pdf *pdf)
{
    struct text *text = &pdf->text;
    if (!text->is_open) {
        buffer_add_string(&pdf->content, "BT\n");
        text->is_open = text->has_line = true;
        text->has_pen = false;
        text->line_x = text->line_y = 0;
    }
    if (!pdf->ink.knows_fill || !color_equals(&pdf->ink.fill, &pdf->driver.stroke)) {
        write_run(pdf);
        graphics_use_fill(pdf, &pdf->driver.stroke);
    }
}

void text_add_operators(struct pdf *pdf, struct span operators)
{
    prepare(pdf);
    write_run(pdf);
    buffer_add(&pdf->content, operators.data, operators.length);
}

void text_show(struct pdf *pdf, const struct placed_glyph *glyphs, size_t count, int y)
{
    const struct driver *driver = &pdf->driver;
    struct text *text = &pdf->text;
    const struct placed_glyph *last = glyphs + count - 1;
    prepare(pdf);
    text->has_pen &= text->baseline == y;
    text->next_baseline = y;
    struct text_style style = {NULL, driver->size, driver->height, driver->slant, pdf->is_reversed};
    for (const struct placed_glyph *placed = glyphs; placed <= last; placed++) {
        const struct glyph *glyph = placed->glyph;
        const struct font_part *part = driver->font->data;
        bool is_known = part && (size_t)glyph->code < part->capacity && part->used[glyph->code];
        if (!is_known && !(part = fonts_use(&pdf->fonts, glyph)))
            continue;
        if (part != style.part) {
            style.part = part;
            use_style(pdf, &style);
        }
        long long x = thousandths_of(pdf, placed->x);
        if (text->matrix[0] != 1)
            start_lone_glyph(pdf, placed, (long long)glyphs->x + last->x + last->width);
        else if (!text->has_pen)
            start_line(pdf, x);
        else if (llabs(x - text->pen_x) > TOLERANCE)
            bridge_gap(pdf, x);
        add_glyph(text, glyph);
        text->pen_x += thousandths_of(pdf, placed->width);
    }
}

void text_set_glyphs(struct driver *driver, const struct placed_glyph *glyphs, size_t count)
{
    struct pdf *pdf = driver->context;
    if (pdf->invisible_depth) {
        pdf->cluster.awaited = 0;
        return;
    }
    if (pdf->hotspot.is_open)
        hotspot_extend(pdf, glyphs, glyphs + count - 1);
    struct font_part *part = driver->font->data;
    if (!pdf->cluster.awaited &&
        (part ? !part->is_colored : !font_directive(driver->font->font, "outline"))) {
        text_show(pdf, glyphs, count, driver->y);
        return;
    }
    for (const struct placed_glyph *placed = glyphs; placed < glyphs + count; placed++) {
        if (!(part = fonts_use(&pdf->fonts, placed->glyph)))
            continue;
        if (part->is_colored)
            colored_draw(pdf, part, placed);
        if (pdf->cluster.awaited)
            clusters_show(pdf, part, placed);
        else
            text_show(pdf, placed, 1, driver->y);
    }
}
