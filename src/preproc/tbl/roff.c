/* The steps of setting a table, in order. */
#include "roff.h"

#include <stdlib.h>

/* No page holds more rows than this, and a diversion of many more would overflow troff's units. */
enum { MOST_ROWS_HELD = 10000 };

/* Line numbers would push rules and cells about, unless each row is one output line. */
static bool can_be_numbered(const struct table *table)
{
    for (int row = 0; row <= table->row_count; row++) {
        for (const struct interlude *item = table_interludes(table, row); item; item = item->next)
            if (item->strokes)
                return false;
        for (int column = 0; row < table->row_count && column < table->column_count; column++) {
            const struct cell *cell = table->rows[row].cells[column];
            if (cell->content == CONTENT_BLOCK || cell->row != cell->last_row)
                return false;
        }
    }
    return true;
}

void roff_write_table(struct code *code, const struct table *table)
{
    const struct table_options *options = &table->options;
    struct verticals verticals = find_verticals(table);
    bool keeps_box = options->frame != FRAME_NONE && !options->has_no_keeps;
    bool is_held_whole = keeps_box && table->row_count <= MOST_ROWS_HELD;
    code->table_count++;

    code_put(code, ".nr 3c \\n(.C\n.cp 0\n");
    write_macros(code, table, verticals.count > 0);
    code_put(code, ".nr 3table %d\n", code->table_count);
    code_put(code, ".nr 3unnumbered %s\n.nn \\n[3unnumbered]\n",
             !verticals.count && can_be_numbered(table) ? "0" : MANY_LINES);
    if (options->line_size)
        code_put(code, ".nr 3pen %d\n", options->line_size);
    write_columns(code, table);
    /* A table that starts while .ce is counting lines is centred too. */
    code_put(code, "%s.in +(u;\\n[.l]-\\n[.i]-\\n[TW]/2>?-\\n[.i])\n",
             options->is_centred ? "" : ".if \\n[3centring] ");
    code_put(code, ".fc \002\003\n");
    if (is_held_whole)
        code_put(code, ".3hold\n");
    else if (keeps_box)
        code_put(code, ".if '\\n[.z]'' .nr 3split 1\n");
    if (options->frame != FRAME_NONE)
        code_put(code, ".3lid\n");
    write_rows(code, table, &verticals);
    if (is_held_whole) {
        code_locate(code, table->location);
        code_put(code, ".3unhold\n");
    }
    if (verticals.count)
        code_put(code, ".3finish\n");
    if (options->frame == FRAME_DOUBLE)
        code_put(code, ".sp 2p\n");
    /* On a terminal the bottom of a box is drawn on the lines below the table. */
    if (options->frame != FRAME_NONE)
        code_put(code, ".if n .if r .croff .occupy %d \\n[TW]u+1n\n",
                 options->frame == FRAME_DOUBLE ? 2 : 1);
    code_put(code, ".nr T. 1\n.3restore\n.in +0\n.nn 0\n.fc\n.cp \\n[3c]\n");
    free(verticals.rules);
}
