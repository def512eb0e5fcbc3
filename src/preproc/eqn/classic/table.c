/* Piles and matrices. All the rows of one are the same distance apart. */
#include "typeset.h"

#include <stdlib.h>

/* Rows come no nearer than this many rule thicknesses. */
enum { ROW_CLEARANCE = 5 };

struct column {
    enum alignment alignment;
    struct box *cells;
    size_t count;
    quantity width;
};

struct table {
    struct column *columns;
    size_t count;
    size_t rows;
    quantity pitch; /* from one baseline to the next */
    quantity up;    /* to the first baseline */
};

static struct column set_column(struct code *code, const struct node *node, struct style style)
{
    struct column column = {.alignment = node->alignment};
    column.cells = memory_zeroed(node_count_children(node), sizeof *column.cells);
    struct buffer widths = {0};
    for (const struct node *cell = node->first; cell; cell = cell->next) {
        column.cells[column.count] = typeset(code, cell, style_of_cell(style));
        buffer_format(&widths, ">?%s", column.cells[column.count++].width);
    }
    column.width = code_compute(code, "0%s", buffer_string(&widths));
    buffer_free(&widths);
    return column;
}

static quantity row_pitch(struct code *code, const struct table *table, int extra)
{
    const struct parameters *set = &code->settings->parameters;
    struct buffer pitches = {0};
    for (const struct column *column = table->columns; column < table->columns + table->count;
         column++)
        for (size_t row = 1; row < column->count; row++)
            buffer_format(&pitches, ">?(%s+%s+%dM)", column->cells[row - 1].depth,
                          column->cells[row].height, ROW_CLEARANCE * set->default_rule_thickness);
    quantity pitch = code_compute(code, "%dM%s+(\\n[.V]/2)/\\n[.V]*\\n[.V]",
                                  set->baseline_sep + extra, buffer_string(&pitches));
    buffer_free(&pitches);
    return pitch;
}

static void measure_table(struct code *code, const struct table *table, struct box *box)
{
    struct buffer widths = {0}, heights = {0}, depths = {0};
    for (const struct column *column = table->columns; column < table->columns + table->count;
         column++) {
        buffer_format(&widths, "+%s", column->width);
        buffer_format(&heights, ">?%s", column->cells[0].height);
        if (column->count == table->rows)
            buffer_format(&depths, ">?%s", column->cells[column->count - 1].depth);
    }
    box->width = code_compute(code, "%s%s", box->width, buffer_string(&widths));
    box->height = code_compute(code, "0%s+%s", buffer_string(&heights), table->up);
    box->depth = code_compute(code, "0%s+(%s*%zu)-%s", buffer_string(&depths), table->pitch,
                              table->rows - 1, table->up);
    buffer_free(&widths);
    buffer_free(&heights);
    buffer_free(&depths);
}

/* Each cell is padded to the column's width, and followed by a move back to the next row. */
static void add_column(struct box *box, const struct table *table, struct column *column)
{
    box_format(box, "\\v'-%s'", table->up);
    for (size_t row = 0; row < column->count; row++) {
        struct box *cell = &column->cells[row];
        const char *share = column->alignment == ALIGN_CENTER ? "/2u" : "";
        if (row > 0)
            box_format(box, "\\v'%s'", table->pitch);
        if (column->alignment != ALIGN_LEFT)
            box_format(box, "\\h'%s-%s%s'", column->width, cell->width, share);
        box_take_text(box, cell);
        if (column->alignment == ALIGN_LEFT)
            box_format(box, "\\h'-%s'", cell->width);
        else
            box_format(box, "\\h'%s-%s%s-%s'", cell->width, column->width, share, cell->width);
    }
    box_format(box, "\\v'%s-(%zuu*%s)'\\h'%s'", table->up, column->count - 1, table->pitch,
               column->width);
}

/* The space before a column of a matrix, or after the last. */
static int edge_width(const struct code *code, const struct node *matrix, size_t index,
                      size_t count)
{
    const struct parameters *set = &code->settings->parameters;
    if (matrix->form)
        return matrix->form->edges[index].before + matrix->form->edges[index].after;
    return index == 0 || index == count ? set->matrix_side_sep : set->column_sep;
}

/* Rules lie midway between rows. `row` counts from 0 for the one above the first. */
static const char *down_to_rule(struct code *code, const struct table *table, size_t row)
{
    return code_format(code, "(%zuu*%s-(%s/2u)-%s-%dM)", row, table->pitch, table->pitch, table->up,
                       code->settings->parameters.axis_height);
}

static void add_row_rules(struct code *code, struct box *box, const struct table *table,
                          const struct table_form *form)
{
    for (size_t row = 0; row <= table->rows; row++)
        if (form->rows[row].rules_above)
            box_format(box, "\\Z" QUOTE "\\v'%s'\\D'l%s 0'" QUOTE, down_to_rule(code, table, row),
                       box->width);
}

static void add_column_rule(struct code *code, struct box *box, const struct table *table,
                            const struct table_edge *edge)
{
    if (edge->rules)
        box_format(box, "\\Z" QUOTE "\\h'%dM'\\v'%s'\\D'l0 %zuu*%s'" QUOTE, edge->before,
                   down_to_rule(code, table, 0), table->rows, table->pitch);
}

struct box typeset_table(struct code *code, const struct node *node, struct style style)
{
    const struct parameters *set = &code->settings->parameters;
    bool is_matrix = node->kind == NODE_MATRIX;
    struct table table = {.count = is_matrix ? node_count_children(node) : 1};
    table.columns = memory_zeroed(table.count, sizeof *table.columns);
    int extra = is_matrix ? 0 : node->amount;
    const struct node *column = is_matrix ? node->first : node;
    for (size_t i = 0; i < table.count; i++, column = column->next) {
        table.columns[i] = set_column(code, column, style);
        if (table.columns[i].count > table.rows)
            table.rows = table.columns[i].count;
        if (column->amount > extra)
            extra = column->amount;
    }
    table.pitch = row_pitch(code, &table, extra);
    table.up = code_compute(code, "%s*%zu/2+%dM", table.pitch, table.rows - 1,
                            set->axis_height - set->shift_down);

    struct box box = box_empty();
    long long edges = 0;
    for (size_t i = 0; is_matrix && i <= table.count; i++)
        edges += edge_width(code, node, i, table.count);
    if (is_matrix)
        box.width = code_format(code, "%lldM", edges);
    measure_table(code, &table, &box);
    if (node->form)
        add_row_rules(code, &box, &table, node->form);
    for (size_t i = 0; i <= table.count; i++) {
        if (node->form)
            add_column_rule(code, &box, &table, &node->form->edges[i]);
        if (is_matrix)
            box_format(&box, "\\h'%dM'", edge_width(code, node, i, table.count));
        if (i < table.count) {
            add_column(&box, &table, &table.columns[i]);
            free(table.columns[i].cells);
        }
    }
    free(table.columns);
    return box;
}
