/* Working out the width and position of each column. Text blocks are formatted on the way, since
 * their line length depends on the columns and the columns depend on them. */
#include "roff.h"

#include <stdlib.h>
#include <string.h>

struct columns_name name_columns(int first, int last)
{
    struct columns_name name;
    char digits[sizeof name.text];
    char *end = digits + sizeof digits - 1, *start = end;
    *end = '\0';
    if (last != first) {
        start = integer_text(last, start);
        *--start = '-';
    }
    start = integer_text(first, start);
    memcpy(name.text, start, (size_t)(end - start) + 1);
    return name;
}

static int compare_extents(const void *left, const void *right)
{
    const struct extent *a = left, *b = right;
    return a->last != b->last ? a->last - b->last : b->first - a->first;
}

static void note_extent(struct layout *layout, const struct cell *cell)
{
    size_t index = (size_t)cell->column;
    if (cell->last_column > cell->column) {
        index = layout->extent_count++;
        ARRAY_RESERVE(layout->extents, layout->extent_capacity, layout->extent_count);
        layout->extents[index] = (struct extent){.first = cell->column, .last = cell->last_column};
    }
    if (cell->content == CONTENT_TEXT || cell->content == CONTENT_BLOCK) {
        layout->extents[index].has_numbers |= cell->alignment == KEY_NUMERIC;
        layout->extents[index].has_alphabetic |= cell->alignment == KEY_ALPHABETIC;
    }
}

static void merge_spans(struct layout *layout)
{
    size_t singles = (size_t)layout->table->column_count, count = singles;
    struct extent *extents = layout->extents;
    qsort(extents + singles, layout->extent_count - singles, sizeof *extents, compare_extents);
    for (size_t i = singles; i < layout->extent_count; i++) {
        if (compare_extents(&extents[count - 1], &extents[i]))
            extents[count++] = extents[i];
        extents[count - 1].has_numbers |= extents[i].has_numbers;
        extents[count - 1].has_alphabetic |= extents[i].has_alphabetic;
    }
    layout->extent_count = count;
}

static void survey(struct layout *layout)
{
    const struct table *table = layout->table;
    layout->extent_count = (size_t)table->column_count;
    ARRAY_RESERVE(layout->extents, layout->extent_capacity, layout->extent_count);
    for (int column = 0; column < table->column_count; column++) {
        layout->extents[column] = (struct extent){.first = column, .last = column};
        layout->expanded_count += table->columns[column].is_expanded;
        if (column)
            layout->separation += table->columns[column - 1].separation;
    }
    layout->left_margin = layout->right_margin = table->options.frame != FRAME_NONE;
    for (int row = 0; row < table->row_count; row++) {
        layout->left_margin |= bars_at(table, row, 0) > 0;
        layout->right_margin |= bars_at(table, row, table->column_count) > 0;
        for (int column = 0; column < table->column_count; column++) {
            const struct cell *cell = table_cell_from(table, row, column);
            if (cell)
                note_extent(layout, cell);
        }
    }
    layout->separation += layout->left_margin + layout->right_margin;
    merge_spans(layout);
}

static void clear_widths(const struct layout *layout)
{
    for (size_t i = 0; i < layout->extent_count; i++) {
        const struct extent *extent = &layout->extents[i];
        struct columns_name name = name_columns(extent->first, extent->last);
        const char *minimum = layout->table->columns[extent->first].minimum_width;
        code_put(layout->code, ".nr 3w%s \\n[.H]\n.nr 3m%s 0\n", name.text, name.text);
        if (minimum && extent->first == extent->last) {
            code_locate(layout->code, layout->table->location);
            code_put(layout->code, ".nr 3w%s (n;%s)\n", name.text, minimum);
        }
        if (extent->has_numbers)
            code_put(layout->code, ".nr 3u%s 0\n.nr 3f%s 0\n", name.text, name.text);
        if (extent->has_alphabetic)
            code_put(layout->code, ".nr 3a%s 0\n", name.text);
    }
}

static void start_widening(struct code *code, char kind, const struct cell *cell)
{
    struct columns_name name = name_columns_of(cell);
    code_put(code, ".nr 3%c%s \\n[3%c%s]>?", kind, name.text, kind, name.text);
}

static void measure_text(struct code *code, const struct table *table, const struct cell *cell)
{
    bool is_plain = text_is_plain(cell->text) && !cell->descriptor->font;
    struct span rest = cell->text;
    char kind = cell->alignment == KEY_ALPHABETIC ? 'a' : cell_may_wrap(table, cell) ? 'w' : 'm';
    if (cell->alignment == KEY_NUMERIC) {
        if (!is_plain)
            code_locate(code, cell->location);
        code_put(code, ".nr 3x%d,%d 0+", cell->row, cell->column);
        write_width(code, cell->descriptor, (struct span){rest.data, cell->units_end});
        code_put(code, "\n");
        start_widening(code, 'u', cell);
        code_put(code, "\\n[3x%d,%d]\n", cell->row, cell->column);
        rest = (struct span){rest.data + cell->units_end, rest.length - cell->units_end};
        kind = 'f';
    }
    if (!rest.length)
        return;
    if (!is_plain)
        code_locate(code, cell->location);
    start_widening(code, kind, cell);
    write_width(code, cell->descriptor, rest);
    code_put(code, "\n");
}

static void measure_entries(const struct layout *layout)
{
    const struct table *table = layout->table;
    for (int row = 0; row < table->row_count; row++) {
        for (int column = 0; column < table->column_count; column++) {
            const struct cell *cell = table_cell_from(table, row, column);
            if (cell && cell->content == CONTENT_TEXT && !cell->descriptor->is_unmeasured)
                measure_text(layout->code, table, cell);
        }
    }
    for (size_t i = 0; i < layout->extent_count; i++) {
        const struct extent *extent = &layout->extents[i];
        struct columns_name columns = name_columns(extent->first, extent->last);
        const char *name = columns.text;
        if (extent->has_numbers)
            code_put(layout->code, ".nr 3m%s \\n[3u%s]+\\n[3f%s]>?\\n[3m%s]\n", name, name, name,
                     name);
        if (extent->has_alphabetic)
            code_put(layout->code, ".if \\n[3a%s] .nr 3m%s \\n[3a%s]+2n>?\\n[3m%s]\n", name, name,
                     name, name);
        code_put(layout->code, ".nr 3w%s \\n[3w%s]>?\\n[3m%s]\n", name, name, name);
    }
}

/* Returns whether there are any equal columns. */
static bool equalize(const struct layout *layout)
{
    const struct table *table = layout->table;
    int count = 0;
    for (int column = 0; column < table->column_count; column++)
        if (table->columns[column].is_equal)
            code_put(layout->code, ".nr 3equal \\n[3w%d]%s\n", column,
                     count++ ? ">?\\n[3equal]" : "");
    for (int column = 0; count && column < table->column_count; column++)
        if (table->columns[column].is_equal)
            code_put(layout->code, ".if !\\n[3narrow] .nr 3w%d \\n[3equal]\n", column);
    return count > 0;
}

/* An expression for the width of some columns and the gaps between them. */
static void write_sum(const struct layout *layout, const struct extent *extent)
{
    code_put(layout->code, "(\\n[3w%d]", extent->first);
    for (int column = extent->first + 1; column <= extent->last; column++) {
        if (!has_elastic_gaps(layout))
            code_put(layout->code, "+(%dn<?\\n[3widest])",
                     layout->table->columns[column - 1].separation);
        code_put(layout->code, "+\\n[3w%d]", column);
    }
    code_put(layout->code, ")");
}

/* Share out what a span needs beyond its columns. If one of them must stay equal to others, every
 * column of the table is to grow by the same share, which 3all adds up. */
static void widen_under(const struct layout *layout, const struct extent *span)
{
    int count = span->last - span->first + 1;
    code_put(layout->code, ".nr 3share (\\n[3w%s]-(%d*\\n[3all])-",
             name_columns(span->first, span->last).text, count);
    write_sum(layout, span);
    code_put(layout->code, "/%d>?0)\n", count);
    for (int column = span->first; column <= span->last; column++) {
        if (layout->table->columns[column].is_equal) {
            code_put(layout->code, ".nr 3all +\\n[3share]\n");
            return;
        }
    }
    for (int column = span->first; column <= span->last; column++)
        code_put(layout->code, ".nr 3w%d +\\n[3share]\n", column);
}

static void sum_spans(const struct layout *layout)
{
    for (size_t i = (size_t)layout->table->column_count; i < layout->extent_count; i++) {
        const struct extent *span = &layout->extents[i];
        code_put(layout->code, ".nr 3w%s ", name_columns(span->first, span->last).text);
        write_sum(layout, span);
        code_put(layout->code, "\n");
    }
}

static void balance(const struct layout *layout)
{
    size_t singles = (size_t)layout->table->column_count;
    bool has_equal = equalize(layout);
    if (layout->extent_count == singles)
        return;
    code_put(layout->code, ".nr 3all 0\n");
    for (size_t i = singles; i < layout->extent_count; i++)
        widen_under(layout, &layout->extents[i]);
    for (int column = 0; has_equal && column < layout->table->column_count; column++)
        code_put(layout->code, ".nr 3w%d +\\n[3all]\n", column);
}

static bool covers_expanded_column(const struct table *table, const struct cell *cell)
{
    for (int column = cell->column; column <= cell->last_column; column++)
        if (table->columns[column].is_expanded)
            return true;
    return false;
}

/* A block is as wide as its columns. Unless each of them has a width from the format, it gets at
 * least its share of the line. */
void write_block_length(const struct layout *layout, const struct cell *cell)
{
    const struct table *table = layout->table;
    bool has_widths = true;
    for (int column = cell->column; column <= cell->last_column; column++)
        has_widths &= table->columns[column].minimum_width || table->columns[column].is_expanded;
    code_put(layout->code, "(u;\\n[3w%s]", name_columns_of(cell).text);
    for (int column = cell->column;
         has_widths && has_elastic_gaps(layout) && column < cell->last_column; column++)
        code_put(layout->code, "+(%dn<?\\n[3widest])", table->columns[column].separation);
    if (!has_widths)
        code_put(layout->code, ">?(\\n[3line-length]*%d/%d)", cell->last_column - cell->column + 1,
                 table->column_count + 1);
    code_put(layout->code, ")");
}

static void format_block(const struct layout *layout, const struct cell *cell)
{
    struct code *code = layout->code;
    const struct descriptor *descriptor = cell->descriptor;
    code_put(code, ".di 3b%d,%d\n.if \\n[3fill] .fi\n.in 0\n.ll ", cell->row, cell->column);
    write_block_length(layout, cell);
    code_put(code, cell->alignment == KEY_ALPHABETIC ? "\n.ll -2n\n" : "\n");
    if (descriptor->font)
        code_put(code, ".ft %s\n", descriptor->font);
    if (descriptor->size)
        code_put(code, ".ps %s\n", descriptor->size);
    if (descriptor->spacing)
        code_put(code, ".vs %s\n", descriptor->spacing);
    if (descriptor->macro)
        code_put(code, ".%s\n", descriptor->macro);
    code_put(code, ".cp \\n[3c]\n");
    code_put_block(code, cell);
    code_put(code, ".cp 0\n.br\n.di\n.nr 3h%d,%d \\n[dn]\n.nr 3x%d,%d \\n[dl]\n", cell->row,
             cell->column, cell->row, cell->column);
    if (!descriptor->is_unmeasured) {
        start_widening(code, 'w', cell);
        if (cell->alignment == KEY_ALPHABETIC) {
            code_put(code, "(\\n[dl]+2n)\n");
            start_widening(code, 'a', cell);
        }
        code_put(code, "\\n[dl]\n");
    }
    code_put(code, ".3restore\n.nf\n.ce 0\n");
}

/* Format the blocks that lie in expanded columns, or those that do not, and restore the balance of
 * spans and equal columns if they may have upset it. */
static void format_blocks(const struct layout *layout, bool in_expanded)
{
    const struct table *table = layout->table;
    bool has_span = false, has_equal = false;
    for (int row = 0; row < table->row_count; row++) {
        for (int column = 0; column < table->column_count; column++) {
            const struct cell *cell = table_cell_from(table, row, column);
            if (!cell || cell->content != CONTENT_BLOCK ||
                covers_expanded_column(table, cell) != in_expanded)
                continue;
            format_block(layout, cell);
            has_span |= cell->last_column > column;
            has_equal |= table->columns[column].is_equal;
        }
    }
    if (has_span || has_equal)
        balance(layout);
    if (has_span)
        sum_spans(layout);
}

bool has_rule_across(const struct table *table)
{
    for (int row = 0; row <= table->row_count; row++)
        for (const struct interlude *item = table_interludes(table, row); item; item = item->next)
            if (item->strokes)
                return true;
    return false;
}

/* Set 3room and 3pad. On a terminal a rule is drawn through cells, not between them. */
static void write_room(const struct layout *layout)
{
    const struct edition *edition = edition_current();
    const struct table *table = layout->table;
    code_put(layout->code, ".nr 3room \\n[.l]-\\n[.i]\n.nr 3pad 0\n");
    if (!edition->rules_take_cells)
        return;
    bool overhangs = edition->allows_for_rule_overhang && table->options.frame == FRAME_NONE &&
                     has_rule_across(table);
    code_put(layout->code, ".if n .nr 3room -%dn\n.if n .nr 3pad %dn\n",
             layout->left_margin + layout->right_margin + overhangs, layout->left_margin);
}

/* Set 3spare to what is left of the line after the columns that are not expanded. */
static void write_spare(const struct layout *layout)
{
    code_put(layout->code, ".nr 3spare \\n[3room]");
    for (int column = 0; column < layout->table->column_count; column++)
        if (!layout->table->columns[column].is_expanded)
            code_put(layout->code, "-\\n[3w%d]", column);
    code_put(layout->code, "\n");
}

static void warn_if(const struct layout *layout, const char *condition, const char *message)
{
    if (!layout->table->options.is_quiet)
        code_put(layout->code, ".if %s .tm tbl:\\n[.F]:%d: warning: %s\n", condition,
                 (int)layout->table->location.line, message);
}

static void expand_columns(const struct layout *layout)
{
    struct code *code = layout->code;
    write_spare(layout);
    if (!has_elastic_gaps(layout))
        code_put(code, ".nr 3spare -%dn-\\n[3saved]\n", (int)layout->separation);
    warn_if(layout, "\\n[3spare]+(\\n[3narrow]*\\n[.i])<0", "the table is wider than the line");
    if (!layout->expanded_count)
        return;
    for (int column = 0; column < layout->table->column_count; column++)
        if (layout->table->columns[column].is_expanded)
            code_put(code, ".nr 3w%d (\\n[3spare]/%d>?\\n[3w%d])\n", column, layout->expanded_count,
                     column);
    sum_spans(layout);
    format_blocks(layout, true);
}

static void place_columns(const struct layout *layout)
{
    struct code *code = layout->code;
    const struct table *table = layout->table;
    if (has_elastic_gaps(layout) && layout->separation)
        code_put(code, ".nr 3gap (\\n[3spare]/%d>?0)\n.if \\n[3narrow] .nr 3gap 1n\n",
                 (int)layout->separation);
    else
        code_put(code, ".nr 3gap 1n\n");
    code_put(code, ".nr 3d0 0\n.nr 3l0 %d*\\n[3gap]+\\n[3pad]\n", layout->left_margin);
    for (int column = 0;; column++) {
        int next = column + 1;
        code_put(code, ".nr 3r%d \\n[3l%d]+\\n[3w%d]\n", column, column, column);
        if (next == table->column_count) {
            code_put(code, ".nr TW %d*\\n[3gap]+\\n[3r%d]\n.nr 3d%d \\n[TW]\n",
                     layout->right_margin, column, next);
            break;
        }
        code_put(code,
                 ".nr 3l%d %d*\\n[3gap]<?\\n[3widest]+\\n[3r%d]\n.nr 3d%d \\n[3r%d]+\\n[3l%d]/2\n",
                 next, table->columns[column].separation, column, next, column, next);
    }
    for (size_t i = (size_t)table->column_count;
         has_elastic_gaps(layout) && i < layout->extent_count; i++) {
        const struct extent *span = &layout->extents[i];
        code_put(code, ".nr 3w%s \\n[3r%d]-\\n[3l%d]\n", name_columns(span->first, span->last).text,
                 span->last, span->first);
    }
}

void write_columns(struct code *code, const struct table *table)
{
    struct layout layout = {.code = code, .table = table};
    survey(&layout);
    code_put(code,
             ".nr 3narrow 0\n.nr 3widest 1000000000\n.nr 3saved 0\n.nr 3line-length \\n[.l]\n");
    clear_widths(&layout);
    measure_entries(&layout);
    balance(&layout);
    sum_spans(&layout);
    write_room(&layout);
    write_fitting(&layout);
    sum_spans(&layout);
    format_blocks(&layout, false);
    expand_columns(&layout);
    place_columns(&layout);
    free(layout.extents);
}
