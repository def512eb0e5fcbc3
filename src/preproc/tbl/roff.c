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

/* Whether a terminal keeps a line for the tops of vertical rules, which no rule across provides. */
static bool has_bare_top(const struct table *table, const struct verticals *verticals)
{
    for (const struct interlude *item = table_interludes(table, 0); item; item = item->next)
        if (item->strokes)
            return false;
    bool is_due = false;
    for (size_t i = 0; i < verticals->count; i++) {
        const struct vertical *rule = &verticals->rules[i];
        is_due |=
            rule->first_row == 0 || rule->boundary == 0 || rule->boundary == table->column_count;
    }
    return is_due && table->options.frame == FRAME_NONE;
}

static void suspend_numbering(struct code *code, const struct table *table,
                              const struct verticals *verticals)
{
    bool keeps_surroundings = edition_current()->tables_keep_surroundings;
    bool is_numbered = !keeps_surroundings && !verticals->count && can_be_numbered(table);
    code_put(code, ".nr 3unnumbered-after %s\n", keeps_surroundings ? "\\n[.nn]" : "0");
    code_put(code, ".nr 3unnumbered %s\n.nn \\n[3unnumbered]\n", is_numbered ? "0" : MANY_LINES);
}

/* What holds for the rows, but not for text blocks, which have been formatted by now. */
static void enter_rows(struct code *code, const struct edition *edition)
{
    if (edition->tables_keep_surroundings)
        code_put(code, ".ds 3tabs \\n[.tabs]\n");
    if (edition->entries_ignore_sentence_space)
        code_put(code, ".ds 3spaces \\n[.ss] \\n[.sss]\n.ss \\n[.ss]\n");
    code_put(code, ".fc \002\003\n");
}

static void leave_rows(struct code *code, const struct edition *edition)
{
    if (edition->tables_keep_surroundings)
        code_put(code, ".ta \\*[3tabs]\n");
    if (edition->entries_ignore_sentence_space)
        code_put(code, ".ss \\*[3spaces]\n");
    code_put(code, ".fc\n");
}

void roff_write_table(struct code *code, const struct table *table)
{
    const struct edition *edition = edition_current();
    const struct table_options *options = &table->options;
    struct verticals verticals = find_verticals(table);
    bool keeps_box = options->frame != FRAME_NONE && !options->has_no_keeps;
    bool is_held_whole = keeps_box && table->row_count <= MOST_ROWS_HELD;
    code->table_count++;

    code_put(code, ".nr 3c \\n(.C\n.cp 0\n");
    write_macros(code, table, verticals.count > 0);
    code_put(code, ".nr 3table %d\n", code->table_count);
    code_put(code, ".nr 3rtl 0\n.if r .textdirection .nr 3\\n[.textdirection] 1\n");
    suspend_numbering(code, table, &verticals);
    if (options->line_size)
        code_put(code, ".nr 3pen %d\n", options->line_size);
    write_columns(code, table);
    /* A table that starts while .ce is counting lines is centred too. */
    code_put(code, options->is_centred ? "" : ".if \\n[3centring] ");
    code_put(code, edition->centres_tables_leftwards ? ".in (u;2*\\n[.i]+\\n[3room]-\\n[TW]/2>?0)\n"
                                                     : ".in +(u;\\n[3room]-\\n[TW]/2>?-\\n[.i])\n");
    code_put(code, ".if \\n[3narrow] .fit*shift\n");
    enter_rows(code, edition);
    if (edition->rules_take_cells && has_bare_top(table, &verticals))
        code_put(code, "%s.if n .sp\n", edition->rule_tops_force_space ? ".if n .rs\n" : "");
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
    int lines_below = options->frame == FRAME_DOUBLE ? 2 : options->frame == FRAME_SINGLE;
    if (lines_below && edition->rules_take_cells)
        code_put(code, ".if n .sp\n%s", lines_below > 1 ? ".if n .sp\n" : "");
    else if (lines_below)
        code_put(code, ".if n .if r .croff .occupy %d \\n[TW]u+1n\n", lines_below);
    leave_rows(code, edition);
    code_put(
        code,
        ".nr T. 1\n.nr 3narrow 0\n.3restore\n.in +0\n.nn \\n[3unnumbered-after]\n.cp \\n[3c]\n");
    free(verticals.rules);
}
