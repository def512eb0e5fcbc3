/* Piles, matrices and aligned lines. */
#include "layout.h"

#include <stdlib.h>

/* What keeps rows apart. */
struct leading {
    double strut_height, strut_depth; /* the least that a row counts as having */
    double pitch;                     /* from baseline to baseline, if that leaves enough room */
    double least_gap, gap;            /* otherwise this gap is left */
};

struct band {
    double height, depth;
    double y; /* of its baseline, from that of the first row */
};

struct table {
    struct grid grid;
    const struct table_form *form;
    struct tile **cells; /* by row and then column; NULL for none */
    struct band *bands;
    struct leading leading;
    double top, bottom;
};

/* Those of LaTeX's environments, with lines 1.2 ems apart. */
static struct leading leading_of(enum table_kind kind, const struct context *inner)
{
    double em = inner->size, gap = constant(inner, MATH_STACK_GAP_MIN);
    switch (kind) {
    case TABLE_CASES:
        return (struct leading){1.008 * em, 0.432 * em, 0, 0, 0};
    case TABLE_LINES:
        return (struct leading){0.84 * em, 0.36 * em, 1.5 * em, 0.299 * em, 0.4 * em};
    case TABLE_SMALL:
        return (struct leading){0, 0, 0.6 * em, 0.15 * em, 0.15 * em};
    case TABLE_STACK:
        return (struct leading){
            0, 0, constant(inner, MATH_STACK_UP) + constant(inner, MATH_STACK_DOWN), gap, gap};
    default:
        return (struct leading){0.84 * em, 0.36 * em, 0, 0, 0};
    }
}

static void lay_out_cells(struct table *table, struct context context)
{
    const struct grid *grid = &table->grid;
    table->cells = memory_zeroed(grid->rows, grid->columns * sizeof *table->cells);
    table->bands = memory_zeroed(grid->rows, sizeof *table->bands);
    for (size_t i = 0; i < grid->rows * grid->columns; i++) {
        if (!grid->cells[i])
            continue;
        struct band *band = &table->bands[i / grid->columns];
        struct tile *cell = table->cells[i] = lay_out(grid->cells[i], context);
        band->height = larger_of(band->height, cell->height);
        band->depth = larger_of(band->depth, cell->depth);
    }
}

/* Rows of eqn's own piles are evenly spaced, so that neighbouring piles line up. */
static void space_evenly(struct table *table, const struct node *node,
                         const struct context *context)
{
    enum { ROW_CLEARANCE = 20, LETTER_HEIGHT = 75, LETTER_DEPTH = 25 };
    int extra = node->kind == NODE_COLUMN ? node->amount : 0;
    for (const struct node *column = node->first; node->kind == NODE_MATRIX && column;
         column = column->next)
        extra = column->amount > extra ? column->amount : extra;
    double pitch = in_ems(context, 10 * (context->code->settings->parameters.baseline_sep + extra));
    size_t rows = table->grid.rows;
    for (size_t row = 1; row < rows; row++)
        pitch = larger_of(pitch, table->bands[row - 1].depth + table->bands[row].height +
                                     in_ems(context, 10 * ROW_CLEARANCE));
    for (size_t row = 0; row < rows; row++)
        table->bands[row].y = pitch * ((double)(rows - 1) / 2 - (double)row);
    const struct band *first = table->bands, *last = first + rows - 1;
    table->top = first->y + larger_of(first->height, in_ems(context, 10 * LETTER_HEIGHT));
    table->bottom = last->y - larger_of(last->depth, in_ems(context, 10 * LETTER_DEPTH));
}

/* The room that one rule or several take. */
static double rules_extent(const struct context *context, int count)
{
    return count ? hundredths(context, count * (RULE_THICKNESS + RULE_DISTANCE) - RULE_DISTANCE)
                 : 0;
}

/* TeX lets tall rows of an array touch. Here their ink stays this many ems apart. */
#define INK_CLEARANCE 0.1

static void space_by_form(struct table *table, const struct context *context)
{
    const struct leading *leading = &table->leading;
    double y = 0, ink = 0; /* the lower edges of the row before, and of what it shows */
    for (size_t row = 0; row < table->grid.rows; row++) {
        struct band *band = &table->bands[row];
        double height = larger_of(band->height, leading->strut_height);
        y -= rules_extent(context, table->form->rows[row].rules_above);
        if (row) {
            double gap = leading->pitch - band[-1].depth - height;
            y -= gap < leading->least_gap ? leading->gap : gap;
            if (!leading->gap)
                y = smaller_of(y, ink - INK_CLEARANCE * context->size - band->height + height);
            y -= hundredths(context, table->form->rows[row - 1].space_below);
        }
        band->y = y - height;
        ink = band->y - band->depth;
        band->height = height;
        band->depth = larger_of(band->depth, leading->strut_depth);
        y = band->y - band->depth;
    }
    table->bottom = y - rules_extent(context, table->form->rows[table->grid.rows].rules_above);
}

/* Move the table so that it is centred on the axis, or has its first or last row on the baseline.
 */
static void settle(struct table *table, const struct context *context)
{
    size_t rows = table->grid.rows;
    double rise =
        table->form->anchor == 't' || (rows == 1 && table->form->is_display) ? -table->bands[0].y
        : table->form->anchor == 'b' ? -table->bands[rows - 1].y
                                     : constant(context, MATH_AXIS_HEIGHT) - table->bottom / 2;
    for (size_t row = 0; row < rows; row++)
        table->bands[row].y += rise;
    table->top = rise;
    table->bottom += rise;
}

static void add_edge(struct tile *group, const struct table *table, const struct node *node,
                     size_t column, const struct context *context)
{
    const struct parameters *set = &context->code->settings->parameters;
    if (!table->form) {
        bool is_outer = column == 0 || column == table->grid.columns;
        if (node->kind == NODE_MATRIX)
            group->width.ems +=
                in_ems(context, 10 * (is_outer ? set->matrix_side_sep : set->column_sep));
        return;
    }
    const struct table_edge *edge = &table->form->edges[column];
    double thickness = hundredths(context, RULE_THICKNESS);
    group->width.ems += hundredths(context, edge->before);
    for (int i = 0; i < edge->rules; i++) {
        group->width.ems += i ? hundredths(context, RULE_DISTANCE) : 0;
        tile_place(group, tile_rule(context->code, ems(thickness), table->top - table->bottom),
                   length_plus(group->width, -thickness / 2), table->bottom);
    }
    group->width.ems += hundredths(context, edge->after);
}

static void add_cells(struct tile *group, const struct table *table)
{
    const struct grid *grid = &table->grid;
    for (size_t i = 0; i < grid->rows * grid->columns; i++)
        if (table->cells[i])
            tile_place(group, table->cells[i], table->cells[i]->x,
                       table->bands[i / grid->columns].y);
}

/* Find where each cell of a column starts. They join the group later, in the order of reading. */
static void add_column(struct code *code, struct tile *group, const struct table *table,
                       size_t column)
{
    const struct grid *grid = &table->grid;
    struct length width = ems(0);
    for (size_t i = column; i < grid->rows * grid->columns; i += grid->columns)
        if (table->cells[i])
            width = length_larger(code, width, table->cells[i]->width);
    for (size_t row = 0; row < grid->rows; row++) {
        struct tile *cell = table->cells[row * grid->columns + column];
        if (!cell)
            continue;
        enum alignment alignment = grid_alignment(grid, row, column);
        struct length indent =
            alignment == ALIGN_LEFT ? ems(0) : length_difference(code, width, cell->width);
        cell->x = length_sum(code, group->width,
                             alignment == ALIGN_CENTER ? length_half(code, indent) : indent);
    }
    group->width = length_sum(code, group->width, width);
}

static void add_row_rules(struct tile *group, const struct table *table,
                          const struct context *context)
{
    double thickness = hundredths(context, RULE_THICKNESS);
    for (size_t row = 0; row <= table->grid.rows; row++) {
        double y =
            row < table->grid.rows ? table->bands[row].y + table->bands[row].height : table->bottom;
        for (int i = 0; i < table->form->rows[row].rules_above; i++)
            tile_place(group, tile_rule(context->code, group->width, thickness), ems(0),
                       y + i * hundredths(context, RULE_THICKNESS + RULE_DISTANCE));
    }
}

struct tile *lay_out_table(const struct node *node, struct context context)
{
    struct table table = {.grid = grid_of(node), .form = node->form};
    if (table.form) {
        struct context inner = context_at(context, table_level(table.form->kind));
        inner.is_cramped = false;
        table.leading = leading_of(table.form->kind, &inner);
        lay_out_cells(&table, inner);
        space_by_form(&table, &context);
        settle(&table, &context);
    } else {
        lay_out_cells(&table, context);
        space_evenly(&table, node, &context);
    }
    struct tile *group = tile_new(context.code, TILE_GROUP);
    for (size_t column = 0; column <= table.grid.columns; column++) {
        add_edge(group, &table, node, column, &context);
        if (column < table.grid.columns)
            add_column(context.code, group, &table, column);
    }
    add_cells(group, &table);
    if (table.form)
        add_row_rules(group, &table, &context);
    group->height = larger_of(group->height, table.top);
    group->depth = larger_of(group->depth, -table.bottom);
    free(table.cells);
    free(table.bands);
    grid_free(&table.grid);
    return group;
}
