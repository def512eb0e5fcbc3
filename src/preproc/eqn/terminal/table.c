/* Piles, matrices and aligned lines in two dimensions. */
#include "display.h"

#include "../numbers.h"

#include <stdlib.h>

enum { COLUMN_GAP = 2 };

/* The rows of cells that one row of a table takes. */
struct band {
    int above, below;
    int baseline; /* counted down from the table's */
};

struct table {
    struct code *code;
    struct cell_style style;
    const struct table_form *form; /* or NULL */
    struct grid grid;
    struct block *cells; /* by column and then row */
    struct band *bands;
    struct block extent; /* an empty block with the table's rows */
};

static bool has_rule_above(const struct table *table, size_t row)
{
    return table->form && table->form->rows[row].rules_above;
}

/* Blank rows part tall cells, and give an even number of rows a middle to stand on. */
static void find_baselines(struct table *table)
{
    struct band *bands = table->bands;
    size_t count = table->grid.rows;
    bool is_spread =
        count % 2 == 0 &&
        !(table->form && (table->form->is_display || table->form->kind == TABLE_STACK));
    for (size_t row = 0; row < count; row++)
        is_spread |= bands[row].above || bands[row].below;
    int next = 0;
    for (size_t row = 0; row < count; row++) {
        bands[row].baseline = next + bands[row].above;
        next = bands[row].baseline + bands[row].below + 1 +
               (is_spread || has_rule_above(table, row + 1));
    }
    const struct band *middle = &bands[count / 2], *last = &bands[count - 1];
    int origin = count % 2 ? middle->baseline : middle->baseline - middle->above - 1;
    for (size_t row = 0; row < count; row++)
        bands[row].baseline -= origin;
    table->extent.above = origin + has_rule_above(table, 0);
    table->extent.below = last->baseline + last->below + has_rule_above(table, count);
}

static void advance_by_cells(const struct table *table, struct block *block, int count)
{
    if (count > 0)
        block_advance(table->code, block, code_format(table->code, "%du*\\n[.H]u", count));
}

static void add_edge(const struct table *table, struct block *block, size_t column)
{
    if (!table->form) {
        advance_by_cells(table, block, column > 0 && column < table->grid.columns ? COLUMN_GAP : 0);
        return;
    }
    const struct table_edge *edge = &table->form->edges[column];
    bool is_outer = column == 0 || column == table->grid.columns;
    int margin = is_outer ? 0 : HUNDREDTHS_PER_CELL / 2;
    advance_by_cells(table, block, (edge->before + margin) / HUNDREDTHS_PER_CELL);
    if (edge->rules)
        block_append(table->code, block,
                     block_of_tall_sign(table->code,
                                        terminal_has_unicode(table->code) ? "│,│,│,│" : "|,|,|,|",
                                        &table->extent, table->style));
    advance_by_cells(table, block, (edge->after + margin) / HUNDREDTHS_PER_CELL);
}

static void add_column(const struct table *table, struct block *block, size_t column)
{
    struct code *code = table->code;
    size_t rows = table->grid.rows;
    struct block *cells = &table->cells[column * rows];
    struct buffer widths = {0};
    for (size_t row = 0; row < rows; row++)
        buffer_format(&widths, ">?%s", block_width(code, &cells[row]));
    quantity width = code_compute(code, "0%s", buffer_string(&widths));
    buffer_free(&widths);
    for (size_t row = 0; row < rows; row++)
        block_place_aligned(code, block, cells[row], grid_alignment(&table->grid, row, column),
                            width, table->bands[row].baseline);
    block_advance(code, block, width);
}

/* They are drawn first, so that the rules between columns cross them. */
static struct block with_row_rules(const struct table *table, struct block cells)
{
    struct code *code = table->code;
    struct block block = block_empty();
    for (size_t row = 0; row <= table->grid.rows; row++) {
        if (!has_rule_above(table, row))
            continue;
        const struct band *band = &table->bands[row];
        block_place(
            code, &block,
            block_of_rule(code, terminal_has_unicode(code) ? "─" : "-", block_width(code, &cells),
                          table->style),
            "0", row < table->grid.rows ? band->baseline - band->above - 1 : table->extent.below);
    }
    if (!block.box.text.length)
        return cells;
    block_append(code, &block, cells);
    return block;
}

struct block display_table(struct code *code, const struct node *node, struct cell_style style)
{
    struct table table = {.code = code, .style = style, .form = node->form, .grid = grid_of(node)};
    const struct grid *grid = &table.grid;
    table.cells = memory_zeroed(grid->columns, grid->rows * sizeof *table.cells);
    table.bands = memory_zeroed(grid->rows, sizeof *table.bands);
    for (size_t column = 0; column < grid->columns; column++) {
        for (size_t row = 0; row < grid->rows; row++) {
            const struct node *cell = grid_cell(grid, row, column);
            struct block *shown = &table.cells[column * grid->rows + row];
            *shown = cell ? display(code, cell, style) : block_empty();
            table.bands[row].above = larger(table.bands[row].above, shown->above);
            table.bands[row].below = larger(table.bands[row].below, shown->below);
        }
    }
    find_baselines(&table);
    struct block block = block_empty();
    for (size_t column = 0; column <= grid->columns; column++) {
        add_edge(&table, &block, column);
        if (column < grid->columns)
            add_column(&table, &block, column);
    }
    block = with_row_rules(&table, block);
    free(table.cells);
    free(table.bands);
    grid_free(&table.grid);
    return block;
}

struct block display_margin(struct code *code, const struct node *node, struct cell_style style)
{
    struct block block = block_empty(), base = display(code, node->base, style);
    const char *width = node->alignment == ALIGN_RIGHT ? block_width(code, &base) : "0";
    block_place(code, &block, base, code_format(code, "%s-%s", margin_distance(node), width), 0);
    return block;
}
