#include "tty.h"

#include "base/edition.h"
#include "base/limit.h"
#include "base/utf8.h"
#include "font/unicode.h"

#include <stdlib.h>
#include <string.h>

/* Towards the limit on filler, this many blank rows or columns count as one ruled cell. */
enum { BLANKS_PER_CELL = 16 };

static void begin_document(struct driver *driver)
{
    struct tty *tty = driver->context;
    tty->terminal.is_unicode = driver->device->is_unicode;
    tty->cell_width = driver->device->horizontal_quantum;
    tty->cell_height = driver->device->vertical_quantum;
}

/* A font's data points at its style. */
static void load_font(struct driver *driver, struct driver_font *font)
{
    static uint8_t styles[] = {0, STYLE_ITALIC, STYLE_BOLD, STYLE_ITALIC | STYLE_BOLD};
    const struct tty *tty = driver->context;
    const char *name = font->font->internal_name;
    unsigned style = name ? strtoul(name, NULL, 0) % COUNT_OF(styles) : 0;
    if (!tty->terminal.uses_sgr) {
        style &= ~tty->hidden_styles;
        if (style == (STYLE_ITALIC | STYLE_BOLD))
            style = tty->bold_italic_style;
    }
    font->data = &styles[style];
}

/* A few bytes of input can ask for millions of blank or ruled cells. */
static void spend_filler(struct driver *driver, long long count)
{
    struct tty *tty = driver->context;
    tty->filler += count;
    if (tty->filler > tty->filler_limit)
        limit_stop(&driver->where, "motions and rules cover too much", "cells", tty->filler_limit);
}

static bool is_on_page(const struct driver *driver, long long row, long long column)
{
    if (row < 1)
        driver_warning(driver, "text above the first line is left out");
    else if (column < COLUMN_FIRST || column > COLUMN_LAST)
        driver_warning(driver, "text more than %d columns from the margin is left out",
                       COLUMN_LAST);
    else
        return true;
    return false;
}

static inline void add_mark(struct driver *driver, int row, struct mark mark)
{
    /* Ordinary indents are free, so that the limit does not depend on a document's length. */
    enum { FREE_COLUMNS = 256 };
    struct tty *tty = driver->context;
    struct mark_list *marks = &tty->page.marks;
    if (abs(mark.column) > FREE_COLUMNS) {
        const struct mark *last = marks->count ? &marks->marks[marks->count - 1] : NULL;
        int from = last && last->key == (uint32_t)row ? last->column : 0;
        spend_filler(driver, abs(mark.column - from) / BLANKS_PER_CELL);
    }
    mark.key = (uint32_t)row;
    bool is_rule = mark.kind == MARK_HORIZONTAL || mark.kind == MARK_VERTICAL;
    mark.ink = is_rule ? tty->rule_ink : tty->text_ink;
    mark_list_add(marks, mark);
}

static bool is_control(int code, bool is_unicode)
{
    return code < ' ' || (code >= 0x7F && code < 0xA0) || code > (is_unicode ? UNICODE_LAST : 0xFF);
}

/* How many of the glyphs are ASCII characters in cells side by side. They join the page's text. */
static size_t take_text(struct tty *tty, const struct placed_glyph *glyphs, size_t count)
{
    struct buffer *text = &tty->page.text;
    if (text->capacity - text->length < count)
        buffer_reserve(text, count);
    char *to = text->data + text->length;
    int width = tty->cell_width;
    size_t taken = 0;
    for (long long x = glyphs[0].x; taken < count; taken++, x += width) {
        int code = glyphs[taken].glyph->code;
        if (code < ' ' || code > '~' || glyphs[taken].x != x || glyphs[taken].width != width)
            break;
        to[taken] = (char)code;
    }
    text->length += taken;
    return taken;
}

/* A glyph named for a letter with accents that Unicode lacks as a whole has the letter's code. The
 * accents follow it, taking no cell. */
static void add_accents(struct driver *driver, int row, struct mark mark, const char *name)
{
    uint32_t codes[GLYPH_CODES_MAX];
    size_t count = glyph_name_codes(name, strlen(name), codes);
    if (count < 2 || codes[0] != mark.code)
        return;
    mark.column += (int32_t)mark.length;
    mark.length = 0;
    for (size_t i = 1; i < count && codes[i] >= 0xA0 && unicode_width(codes[i]) == 0; i++) {
        mark.code = codes[i];
        add_mark(driver, row, mark);
    }
}

static void set_glyphs(struct driver *driver, const struct placed_glyph *glyphs, size_t count)
{
    struct tty *tty = driver->context;
    if (driver->y != tty->last_y) {
        tty->last_y = driver->y;
        tty->last_row = driver->y / tty->cell_height;
    }
    int row = tty->last_row;
    for (size_t i = 0, taken; i < count; i += taken) {
        struct mark mark = {.column = glyphs[i].x / tty->cell_width,
                            .style = *(uint8_t *)driver->font->data};
        if (!is_on_page(driver, row, mark.column))
            return;
        const char *name = glyphs[i].glyph->name;
        bool may_have_accents = name && name[0] == 'u' && name[1];
        /* Left of the margin, division does not give neighbours a column each. */
        taken = glyphs[i].x < 0 || may_have_accents ? 0 : take_text(tty, glyphs + i, count - i);
        if (taken) {
            mark.kind = MARK_TEXT;
            mark.code = (uint32_t)(tty->page.text.length - taken);
            mark.length = (uint32_t)taken;
            add_mark(driver, row, mark);
            continue;
        }
        taken = 1;
        int code = glyphs[i].glyph->code, cells = glyphs[i].width / tty->cell_width;
        if (is_control(code, tty->terminal.is_unicode)) {
            driver_warning(driver, "control character %d is left out", code);
            continue;
        }
        mark.kind = MARK_GLYPH;
        mark.code = (uint32_t)code;
        mark.length = cells < 0 ? 0 : cells > COLUMN_LAST ? COLUMN_LAST : (uint32_t)cells;
        add_mark(driver, row, mark);
        if (may_have_accents && tty->terminal.is_unicode)
            add_accents(driver, row, mark, name);
    }
}

/* Add a mark that is not seen itself, if there is a cell for it. */
static void add_switch(struct driver *driver, struct mark mark)
{
    const struct tty *tty = driver->context;
    int row = driver->y / tty->cell_height;
    mark.column = driver->x / tty->cell_width;
    if (driver->in_page && row >= 1 && mark.column >= COLUMN_FIRST && mark.column <= COLUMN_LAST)
        add_mark(driver, row, mark);
}

static void underline_spaces(struct driver *driver, bool on)
{
    add_switch(driver, (struct mark){.kind = MARK_UNDERLINE, .code = on});
}

/* A rule covers the cells of both its ends. Only the part on the page is kept. */
static void add_rule(struct driver *driver, enum mark_kind kind, long long x, long long y,
                     long long length)
{
    struct tty *tty = driver->context;
    bool is_vertical = kind == MARK_VERTICAL;
    long long step = is_vertical ? tty->cell_height : tty->cell_width;
    long long steps = (llabs(length) + step - 1) / step;
    if (length < 0)
        *(is_vertical ? &y : &x) += length;
    long long row = y / tty->cell_height, column = x / tty->cell_width;

    long long *first = is_vertical ? &row : &column;
    long long least = is_vertical ? 1 : COLUMN_FIRST, most = is_vertical ? INT32_MAX : COLUMN_LAST;
    long long last = *first + steps < most ? *first + steps : most;
    struct mark mark = {.kind = kind, .arms = steps ? ARM_FORWARD : ARM_BACK | ARM_FORWARD};
    if (*first < least) {
        *first = least;
        mark.arms = last == least ? ARM_BACK : ARM_BACK | ARM_FORWARD;
    }
    if (*first > last || row < 1 || row > INT32_MAX || column < COLUMN_FIRST ||
        column > COLUMN_LAST)
        return;
    mark.column = (int32_t)column;
    mark.length = (uint32_t)(last - *first + 1);
    mark.code = tty->vertical_count++;
    spend_filler(driver,
                 is_vertical ? mark.length * (1 + llabs(column) / BLANKS_PER_CELL) : mark.length);
    add_mark(driver, (int)row, mark);
}

static void add_side(struct driver *driver, long long x, long long y, long long across,
                     long long down)
{
    if (!across)
        add_rule(driver, MARK_VERTICAL, x, y, down);
    if (!down)
        add_rule(driver, MARK_HORIZONTAL, x, y, across);
}

static bool has_only_square_corners(const struct drawing *polygon)
{
    long long across = 0, down = 0;
    for (size_t i = 0; i < polygon->count; i++) {
        if (polygon->offsets[i].x && polygon->offsets[i].y)
            return false;
        across += polygon->offsets[i].x;
        down += polygon->offsets[i].y;
    }
    return !across || !down;
}

static void draw(struct driver *driver, const struct drawing *drawing)
{
    const struct tty *tty = driver->context;
    bool is_polygon = drawing->shape == SHAPE_POLYGON && !drawing->is_filled;
    if (tty->ignores_drawing || !(is_polygon || drawing->shape == SHAPE_LINE) ||
        !has_only_square_corners(drawing))
        return;
    long long x = drawing->x, y = drawing->y;
    for (size_t i = 0; i < drawing->count; i++) {
        add_side(driver, x, y, drawing->offsets[i].x, drawing->offsets[i].y);
        x += drawing->offsets[i].x;
        y += drawing->offsets[i].y;
    }
    if (is_polygon)
        add_side(driver, x, y, drawing->x - x, drawing->y - y);
}

/* Without direct colour, only the eight corners of the colour cube can be shown. */
static uint32_t tint_of(const struct tty *tty, const struct color *color)
{
    if (color->space == COLOR_DEFAULT)
        return TINT_DEFAULT;
    struct color rgb = color_to_rgb(color);
    uint32_t direct = 0, named = 0;
    bool is_named = true;
    for (int i = 0; i < 3; i++) {
        int component = rgb.components[i];
        direct = direct << 8 | (uint32_t)component >> 8;
        named |= (uint32_t)(component != 0) << i;
        is_named &= component == 0 || component == COLOR_FULL;
    }
    return tty->has_direct_color ? TINT_DIRECT | direct
           : is_named            ? TINT_NAMED | named
                                 : TINT_DEFAULT;
}

/* Take up the current colours and link. */
static void refresh_ink(struct driver *driver)
{
    struct tty *tty = driver->context;
    struct ink ink = {tint_of(tty, &driver->stroke), tint_of(tty, &driver->fill), 0};
    tty->rule_ink = page_ink(&tty->page, ink);
    ink.link = tty->link_offset;
    tty->text_ink = page_ink(&tty->page, ink);
}

static void set_color(struct driver *driver)
{
    refresh_ink(driver);
    add_switch(driver, (struct mark){.kind = MARK_INK});
}

/* Enter the open link on this page, and return the offset by which it is known; 0 if none. */
static uint32_t enter_link(struct tty *tty)
{
    if (!tty->link.length)
        return 0;
    uint32_t offset = (uint32_t)tty->page.links.length + 1;
    buffer_add(&tty->page.links, buffer_string(&tty->link), tty->link.length + 1);
    return offset;
}

static void refresh_link(struct driver *driver)
{
    struct tty *tty = driver->context;
    tty->link_offset = enter_link(tty);
    refresh_ink(driver);
}

/* Start or end a link at this place, in place of giving it to each mark that follows. */
static void mark_link(struct driver *driver)
{
    struct tty *tty = driver->context;
    if (tty->terminal.uses_sgr)
        add_switch(driver, (struct mark){.kind = MARK_LINK, .code = enter_link(tty)});
    tty->link.length = 0;
}

/* Only printable ASCII may stand inside the sequence; the rest is written as in a URI. */
static void add_escaped(struct buffer *link, struct span text, const char *reserved)
{
    for (size_t i = 0; i < text.length; i++) {
        unsigned char byte = (unsigned char)text.data[i];
        if (byte <= ' ' || byte > '~' || strchr(reserved, byte))
            buffer_format(link, "%%%02X", byte);
        else
            buffer_add_byte(link, byte);
    }
}

/* tty: link [uri [key=value]...] */
static void set_link(struct driver *driver, const char *arguments)
{
    /* A link is repeated on each line that it covers. */
    enum { LINK_LONGEST = 4096 };
    struct tty *tty = driver->context;
    struct span uri = control_word(&arguments);
    tty->link.length = 0;
    for (struct span pair; (pair = control_word(&arguments)).length;) {
        if (tty->link.length)
            buffer_add_byte(&tty->link, ':');
        add_escaped(&tty->link, pair, ":;");
    }
    if (uri.length) {
        buffer_add_byte(&tty->link, ';');
        add_escaped(&tty->link, uri, "");
    }
    if (tty->link.length > LINK_LONGEST) {
        driver_warning(driver, "a link of more than %d bytes is left out", LINK_LONGEST);
        tty->link.length = 0;
    }
    if (edition_current()->links_stay_open)
        mark_link(driver);
    else
        refresh_link(driver);
}

/* Controls for other devices are not this driver's concern. */
static void control(struct driver *driver, const char *text)
{
    struct tty *tty = driver->context;
    if (!control_tag(&text, "tty:"))
        return;
    struct span command = control_word(&text);
    if (span_equals(command, "link"))
        set_link(driver, text);
    else if (!span_equals(command, "sgr"))
        driver_warning(driver, "unknown control 'tty: %.*s'", (int)command.length, command.data);
    else if (!edition_current()->ignores_sgr_control)
        tty->terminal.uses_sgr = !span_equals(control_word(&text), "0");
}

static void end_page(struct driver *driver)
{
    struct tty *tty = driver->context;
    int rows = driver->y > 0 ? driver->y / tty->cell_height : 0;
    uint32_t written = page_write(&tty->page, &tty->terminal, (uint32_t)rows);
    spend_filler(driver, written / BLANKS_PER_CELL);
}

static void end_document(struct driver *driver)
{
    struct tty *tty = driver->context;
    terminal_end_link(&tty->terminal);
}

const struct driver_calls tty_calls = {
    .begin_document = begin_document,
    .end_document = end_document,
    .load_font = load_font,
    .begin_page = refresh_link,
    .end_page = end_page,
    .glyphs = set_glyphs,
    .draw = draw,
    .set_color = set_color,
    .control = control,
    .underline_spaces = underline_spaces,
};

void tty_free(struct tty *tty)
{
    page_free(&tty->page);
    buffer_free(&tty->link);
}
