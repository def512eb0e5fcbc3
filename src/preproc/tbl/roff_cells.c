/* Setting one cell between the edges of its columns. */
#include "roff.h"

#include <string.h>

static void write_style(struct code *code, const struct descriptor *descriptor)
{
    if (descriptor->font)
        code_put(code, "\\f[%s]", descriptor->font);
    if (descriptor->size)
        code_put(code, "\\s[%s]", descriptor->size);
}

static void write_style_end(struct code *code, const struct descriptor *descriptor)
{
    if (descriptor->font)
        code_put(code, "\\f[\\n[3font]]");
    if (descriptor->size)
        code_put(code, "\\s[\\n[3size]]");
}

void write_width(struct code *code, const struct descriptor *descriptor, struct span text)
{
    const char *delimiter = memchr(text.data, '\a', text.length) ? "\\(3q" : "\a";
    code_put(code, "\\w%s", delimiter);
    write_style(code, descriptor);
    code_put_text(code, text);
    code_put(code, "%s", delimiter);
}

void write_styled_text(struct code *code, const struct cell *cell)
{
    const struct descriptor *descriptor = cell->descriptor;
    write_style(code, descriptor);
    if (descriptor->is_staggered)
        code_put(code, "\\v'-.5v'");
    if (cell->content == CONTENT_REPEAT)
        code_put(code, "\\l\a\\n[3w%s]u\\&", name_columns_of(cell).text);
    code_put_text(code, cell->text);
    if (cell->content == CONTENT_REPEAT)
        code_put(code, "\a");
    write_style_end(code, descriptor);
    if (descriptor->is_staggered)
        code_put(code, "\\v'.5v'");
}

void write_cell(struct code *code, const struct table *table, const struct cell *cell)
{
    if (cell->strokes) {
        write_rule_cell(code, table, cell);
        return;
    }
    struct columns_name columns = name_columns_of(cell);
    const char *name = columns.text;
    enum key alignment = cell->content == CONTENT_REPEAT ? KEY_LEFT : cell->alignment;
    if (alignment == KEY_NUMERIC) {
        code_put(code, "\\h'|(u;\\n[3w%s]-\\n[3u%s]-\\n[3f%s]/2+\\n[3u%s]+\\n[3l%d]", name, name,
                 name, name, cell->column);
        if (!cell->descriptor->is_unmeasured)
            code_put(code, "-\\n[3x%d,%d]", cell->row, cell->column);
        code_put(code, ")'");
    } else {
        code_put(code, "\\h'|\\n[3l%d]u'", cell->column);
    }
    if (alignment == KEY_ALPHABETIC)
        code_put(code, "\\h'\\n[3w%s]u-\\n[3a%s]u/2u'", name, name);

    /* A field reaches to the next tab stop, which the row has put at the cell's right edge. */
    bool is_field = alignment == KEY_CENTRE || alignment == KEY_RIGHT;
    if (is_field)
        code_put(code, "\002\003");
    write_styled_text(code, cell);
    if (is_field)
        code_put(code, alignment == KEY_CENTRE ? "\003\002" : "\002");
}

void write_block(struct code *code, const struct cell *cell)
{
    struct columns_name name = name_columns_of(cell);
    code_put(code, ".in +(u;");
    if (cell->alignment == KEY_ALPHABETIC)
        code_put(code, "\\n[3w%s]-\\n[3a%s]/2+", name.text, name.text);
    else if (cell->alignment != KEY_LEFT)
        code_put(code, "\\n[3w%s]-\\n[3x%d,%d]%s+", name.text, cell->row, cell->column,
                 cell->alignment == KEY_CENTRE ? "/2" : "");
    code_put(code, "\\n[3l%d])\n", cell->column);
    if (cell->descriptor->is_staggered)
        code_put(code, ".sp -.5v\n");
    /* troff mirrors a line from right to left about the middle of the line length. */
    if (cell->alignment == KEY_LEFT)
        code_put(code, ".if \\n[3rtl] .ll 2u*\\n[.i]u+\\n[3w%s]u\n", name.text);
    else
        code_put(code, ".if \\n[3rtl] .ll 2u*\\n[.i]u+\\n[3x%d,%d]u\n", cell->row, cell->column);
    code_put(code, ".ls 1\n.3b%d,%d\n.ls\n.rm 3b%d,%d\n.in\n.if \\n[3rtl] .ll\n", cell->row,
             cell->column, cell->row, cell->column);
}
