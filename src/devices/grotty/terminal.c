#include "terminal.h"

#include "base/utf8.h"

#include <string.h>

#define SGR(parameters) "\033[" parameters "m"

enum { TAB_WIDTH = 8 };

void terminal_repeat(struct terminal *terminal, char byte, size_t count)
{
    struct output *output = terminal->output;
    while (count > 1) {
        if (output->next == output->end)
            output_flush(output);
        size_t room = (size_t)(output->end - output->next);
        size_t part = count < room ? count : room;
        memset(output->next, byte, part);
        output->next += part;
        count -= part;
    }
    if (count)
        output_byte(output, byte);
}

static inline void set_italic(struct terminal *terminal, bool on)
{
    static const char sequences[][2][8] = {[ITALIC_UNDERLINED] = {SGR("24"), SGR("4")},
                                           [ITALIC_SLANTED] = {SGR("23"), SGR("3")},
                                           [ITALIC_REVERSED] = {SGR("27"), SGR("7")}};
    if (terminal->is_italic != on)
        output_string(terminal->output, sequences[terminal->italic_form][on]);
    terminal->is_italic = on;
}

static inline void set_bold(struct terminal *terminal, bool on)
{
    if (terminal->is_bold != on)
        output_string(terminal->output, on ? SGR("1") : SGR("22"));
    terminal->is_bold = on;
}

/* `layer` is '3' for the foreground and '4' for the background. */
static void put_tint(struct terminal *terminal, char layer, uint32_t tint)
{
    if (tint & TINT_DIRECT)
        output_format(terminal->output, SGR("%c8;2;%u;%u;%u"), layer, (tint >> 16) & 0xFF,
                      (tint >> 8) & 0xFF, tint & 0xFF);
    else if (tint != TINT_DEFAULT)
        output_format(terminal->output, SGR("%c%u"), layer, tint - TINT_NAMED);
}

/* Not every terminal can return to a default colour alone, so reset all and restore the rest. */
static void reset_keeping(struct terminal *terminal, char layer, uint32_t tint)
{
    bool was_bold = terminal->is_bold, was_italic = terminal->is_italic;
    output_string(terminal->output, SGR("0"));
    terminal->is_bold = terminal->is_italic = false;
    set_bold(terminal, was_bold);
    set_italic(terminal, was_italic);
    put_tint(terminal, layer, tint);
}

static void write_link(struct terminal *terminal, uint32_t link)
{
    output_format(terminal->output, "\033]8;%s\033\\", link ? terminal->links + link - 1 : ";");
}

static void set_link(struct terminal *terminal, uint32_t link)
{
    if (terminal->ink.link != link)
        write_link(terminal, link);
    terminal->ink.link = link;
}

static void set_ink(struct terminal *terminal, const struct ink *ink)
{
    if (ink->foreground != terminal->ink.foreground) {
        if (ink->foreground == TINT_DEFAULT)
            reset_keeping(terminal, '4', terminal->ink.background);
        put_tint(terminal, '3', ink->foreground);
    }
    if (ink->background != terminal->ink.background) {
        if (ink->background == TINT_DEFAULT)
            reset_keeping(terminal, '3', ink->foreground);
        put_tint(terminal, '4', ink->background);
    }
    set_link(terminal, ink->link);
    terminal->ink = *ink;
}

static void begin_blank(struct terminal *terminal, bool is_underlined)
{
    if (terminal->uses_sgr)
        set_italic(terminal, is_underlined);
    else if (is_underlined)
        output_string(terminal->output, "_\b");
}

static void move_to(struct terminal *terminal, int column, bool is_underlined)
{
    int at = terminal->column;
    if (at > column)
        terminal_repeat(terminal, '\b', (size_t)(at - column));
    for (int stop;
         terminal->uses_tabs && (stop = (at + TAB_WIDTH) / TAB_WIDTH * TAB_WIDTH) <= column;
         at = stop) {
        begin_blank(terminal, is_underlined);
        output_byte(terminal->output, '\t');
    }
    while (at < column) {
        int count = !terminal->uses_sgr && is_underlined ? 1 : column - at;
        begin_blank(terminal, is_underlined);
        terminal_repeat(terminal, ' ', (size_t)count);
        at += count;
    }
    terminal->column = column;
}

static void put_character(struct terminal *terminal, uint32_t code)
{
    char bytes[UTF8_LONGEST];
    if (code < 0x80 || !terminal->is_unicode)
        output_byte(terminal->output, (int)code);
    else
        output_bytes(terminal->output, bytes, utf8_encode(code, bytes));
}

static void put_overstruck(struct terminal *terminal, uint32_t code, int style)
{
    if (style & STYLE_ITALIC) {
        output_byte(terminal->output, '_');
        output_byte(terminal->output, '\b');
    }
    if (style & STYLE_BOLD) {
        put_character(terminal, code);
        output_byte(terminal->output, '\b');
    }
    put_character(terminal, code);
}

/* Copying a fixed amount is quicker than finding out how much. */
static void put_text(struct output *output, const char *text, size_t length)
{
    if (length <= TEXT_PADDING && output->end - output->next >= TEXT_PADDING) {
        memcpy(output->next, text, TEXT_PADDING);
        output->next += length;
    } else {
        output_bytes(output, text, length);
    }
}

void terminal_put(struct terminal *terminal, const struct mark *mark)
{
    const struct ink *ink = &terminal->inks[mark->ink];
    /* The gap after a link is no part of it. */
    if (terminal->ink.link && terminal->ink.link != ink->link)
        set_link(terminal, 0);
    if (terminal->column + 1 == mark->column && !terminal->is_italic &&
        !terminal->underlines_spaces && !terminal->uses_tabs) {
        output_byte(terminal->output, ' ');
        terminal->column++;
    } else if (terminal->column != mark->column) {
        move_to(terminal, mark->column,
                terminal->underlines_spaces && (terminal->uses_sgr || mark->length));
    }

    int overstrike = 0;
    if (!terminal->uses_sgr) {
        overstrike = mark->length ? mark->style : 0;
    } else if (mark->kind == MARK_INK) {
        set_ink(terminal, &(struct ink){ink->foreground, ink->background, terminal->ink.link});
    } else {
        if (mark->length) {
            set_italic(terminal, mark->style & STYLE_ITALIC);
            set_bold(terminal, mark->style & STYLE_BOLD);
        }
        if (memcmp(ink, &terminal->ink, sizeof *ink) != 0)
            set_ink(terminal, ink);
    }

    if (mark->kind == MARK_GLYPH) {
        put_overstruck(terminal, mark->code, overstrike);
    } else if (mark->kind == MARK_TEXT) {
        const char *text = terminal->text + mark->code;
        if (overstrike)
            for (uint32_t i = 0; i < mark->length; i++)
                put_overstruck(terminal, (uint32_t)text[i], overstrike);
        else
            put_text(terminal->output, text, mark->length);
    }
    terminal->column += (int)mark->length;
}

void terminal_end_link(struct terminal *terminal)
{
    if (terminal->is_in_link)
        write_link(terminal, 0);
    terminal->is_in_link = false;
}

void terminal_put_link(struct terminal *terminal, const struct mark *mark)
{
    if (terminal->column != mark->column)
        move_to(terminal, mark->column, terminal->underlines_spaces);
    set_italic(terminal, false);
    set_bold(terminal, false);
    terminal_end_link(terminal);
    if (mark->code)
        write_link(terminal, mark->code);
    terminal->is_in_link = mark->code != 0;
}

void terminal_end_line(struct terminal *terminal)
{
    set_link(terminal, 0);
    if (terminal->is_bold || terminal->is_italic || terminal->ink.foreground != TINT_DEFAULT ||
        terminal->ink.background != TINT_DEFAULT)
        output_string(terminal->output, SGR("0"));
    output_byte(terminal->output, '\n');
    terminal->is_bold = terminal->is_italic = false;
    terminal->ink = (struct ink){0};
    terminal->column = 0;
}
