/* Writing a table for grohtml. tbl(1) lists the controls and classes. */
#include "html.h"

#include "source.h"

/* The rows above .TH; failing that, the first row if the format sets it in bold or a rule sets it
 * apart from rows of another format. */
static int count_heading_rows(const struct table *table)
{
    for (int row = 0; row <= table->row_count; row++)
        for (const struct interlude *item = table_interludes(table, row); item; item = item->next)
            if (line_calls(item->text, ".TH"))
                return row;
    if (table->row_count < 2 || table->rows[0].format == table->rows[1].format)
        return 0;
    for (const struct interlude *item = table->rows[1].before; item; item = item->next)
        if (item->strokes)
            return 1;
    for (int column = 0; column < table->column_count; column++) {
        const char *font = table->rows[0].cells[column]->descriptor->font;
        if (!font || !span_equals(span_of(font), "B"))
            return 0;
    }
    return 1;
}

/* A row of nothing but rules is not written: it becomes a border of its neighbour. */
static bool is_border(const struct table *table, int row)
{
    return table_row_strokes(table, row) && !table_row_is_joined(table, row) &&
           (row + 1 == table->row_count || !table_row_is_joined(table, row + 1));
}

static int strokes_before(const struct table *table, int row)
{
    int strokes = 0;
    for (const struct interlude *item = table_interludes(table, row); item; item = item->next)
        strokes += item->strokes;
    return strokes;
}

static void write_rule_class(struct code *code, const char *side, int strokes)
{
    if (strokes)
        code_put(code, " class=%srule-%s", strokes > 1 ? "double-" : "", side);
}

struct html_writer {
    struct code *code;
    const struct table *table;
    int heading_rows;
    int first_unwritten; /* the rows from here to the current one are borders */
    int last_row;        /* that is not a border */
};

/* The strokes that cross `column` between two rows that are written. */
static int strokes_between(const struct table *table, int first, int end, int column)
{
    int strokes = strokes_before(table, end);
    for (int row = first; row < end; row++)
        strokes += strokes_before(table, row) + table->rows[row].cells[column]->strokes;
    return strokes;
}

static void write_attributes(const struct html_writer *writer, const struct cell *cell)
{
    static const char *const alignments[] = {"left", "center", "right", "numeric", "alphabetic"};
    struct code *code = writer->code;
    const struct table *table = writer->table;
    if (cell->last_column > cell->column)
        code_put(code, " colspan=%d", cell->last_column - cell->column + 1);
    if (cell->last_row > cell->row)
        code_put(code, " rowspan=%d", cell->last_row - cell->row + 1);
    code_put(code, " class=%s", alignments[cell->alignment]);
    if (cell->last_row > cell->row) {
        static const char *const places[] = {"middle", "top", "bottom"};
        code_put(code, " class=%s", places[cell->descriptor->vertical_alignment]);
    }
    const struct row_format *format = table->rows[cell->row].format;
    write_rule_class(code, "left", format_bars(format, cell->column));
    if (cell->last_column + 1 == table->column_count)
        write_rule_class(code, "right", format_bars(format, table->column_count));
    write_rule_class(code, "above",
                     strokes_between(table, writer->first_unwritten, cell->row, cell->column));
    if (cell->last_row == writer->last_row)
        write_rule_class(
            code, "below",
            strokes_between(table, cell->last_row + 1, table->row_count, cell->column));
    write_rule_class(code, "through", cell->strokes);
}

static void write_content(struct code *code, const struct cell *cell)
{
    const struct descriptor *descriptor = cell->descriptor;
    if (descriptor->font)
        code_put(code, ".do ft %s\n", descriptor->font);
    if (descriptor->size)
        code_put(code, ".ps %s\n", descriptor->size);
    if (cell->content == CONTENT_BLOCK) {
        if (descriptor->macro)
            code_put(code, ".do %s\n", descriptor->macro);
        code_put_block(code, cell);
        code_put(code, ".fi\n.do in \\n[3indent]u\n");
    } else {
        code_locate(code, cell->location);
        code_put(code, "\\&");
        code_put_text(code, cell->text);
        code_put(code, "\n");
    }
    if (descriptor->font || descriptor->size || cell->content == CONTENT_BLOCK)
        code_put(code, ".do ft \\n[3font]\n.do ps \\n[3size]u\n");
}

static void write_row(const struct html_writer *writer, int row)
{
    struct code *code = writer->code;
    const char *tag = row < writer->heading_rows ? "th" : "td";
    code_put(code, "\\X'html:open tr'\n");
    for (int column = 0; column < writer->table->column_count; column++) {
        const struct cell *cell = table_cell_from(writer->table, row, column);
        if (!cell)
            continue;
        code_put(code, "\\X'html:open %s", tag);
        write_attributes(writer, cell);
        code_put(code, "'\n");
        if (cell->content != CONTENT_NONE && !cell->strokes)
            write_content(code, cell);
        code_put(code, "\\X'html:close %s'\n", tag);
    }
    code_put(code, "\\X'html:close tr'\n.br\n");
}

static void write_control_lines(struct code *code, const struct interlude *item)
{
    for (; item; item = item->next) {
        if (item->strokes || line_calls(item->text, ".TH") || span_starts_with(item->text, ".T&"))
            continue;
        code_locate(code, item->location);
        code_put_line(code, item->text);
    }
}

void html_write_table(struct code *code, const struct table *table)
{
    static const char *const frames[] = {"", " class=box", " class=doublebox"};
    const struct table_options *options = &table->options;
    struct html_writer writer = {.code = code,
                                 .table = table,
                                 .heading_rows = count_heading_rows(table),
                                 .last_row = table->row_count - 1};
    while (writer.last_row >= 0 && is_border(table, writer.last_row))
        writer.last_row--;
    bool is_expanded = options->is_expanded;
    for (int column = 0; column < table->column_count; column++)
        is_expanded |= table->columns[column].is_expanded;

    code_put(code, ".do nr 3font \\n[.f]\n.do nr 3size \\n[.ps]\n.do nr 3fill \\n[.u]\n"
                   ".do nr 3indent \\n[.i]\n.nr TW \\n(.l\n.fi\n");
    code_put(code, "\\X'html:open table class=tbl%s%s%s%s'\n.br\n", frames[options->frame],
             options->boxes_cells ? " class=allbox" : "",
             options->is_centred ? " class=center" : "", is_expanded ? " class=expand" : "");
    for (int row = 0; row < table->row_count; row++) {
        write_control_lines(code, table->rows[row].before);
        if (!is_border(table, row)) {
            write_row(&writer, row);
            writer.first_unwritten = row + 1;
        }
    }
    write_control_lines(code, table->after);
    code_put(code, "\\X'html:close table'\n.br\n"
                   ".do ft \\n[3font]\n.do ps \\n[3size]u\n.do if !\\n[3fill] .nf\n");
}
