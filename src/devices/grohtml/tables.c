/* HTML wants a table's cells not to overlap or overhang, and one to begin in every row and column.
 * tbl asks for less, and a forged table for nothing. */
#include "page.h"

#include "text.h"

#include <ctype.h>
#include <stdlib.h>

enum { COLUMNS_MAX = 1000 };

struct placed_cell {
    struct node *node;
    size_t row, column, end_row, end_column;
};

struct grid {
    struct placed_cell *cells;
    size_t count, capacity;
    size_t rows;
    size_t free_from[COLUMNS_MAX]; /* the first row of each column that no cell covers */
};

static size_t span_of_cell(const struct node *cell, const char *name)
{
    const char *value = node_get(cell, name);
    return value ? strtoul(value, NULL, 10) : 1;
}

static void place_row(struct grid *grid, const struct node *row)
{
    size_t column = 0;
    for (struct node *node = row->first; node; node = node->next) {
        while (column < COLUMNS_MAX && grid->free_from[column] > grid->rows)
            column++;
        struct placed_cell cell = {node, grid->rows, column,
                                   grid->rows + span_of_cell(node, "rowspan"), column};
        for (size_t wanted = span_of_cell(node, "colspan");
             wanted && column < COLUMNS_MAX && grid->free_from[column] <= grid->rows; wanted--)
            grid->free_from[column++] = cell.end_row;
        cell.end_column = column;
        ARRAY_RESERVE(grid->cells, grid->capacity, grid->count + 1);
        grid->cells[grid->count++] = cell;
    }
    grid->rows++;
}

static void set_span(struct tree *tree, struct node *cell, const char *name, size_t span)
{
    node_set(tree, cell, name, span > 1 ? tree_format(tree, "%zu", span) : NULL);
}

/* Count only the rows and columns in which a cell begins. */
static void correct_spans(struct tree *tree, const struct grid *grid)
{
    size_t *rows_before = memory_zeroed(grid->rows + 1, sizeof *rows_before);
    size_t columns_before[COLUMNS_MAX + 2] = {0};
    for (size_t i = 0; i < grid->count; i++)
        rows_before[grid->cells[i].row + 1] = columns_before[grid->cells[i].column + 1] = 1;
    for (size_t i = 0; i < grid->rows; i++)
        rows_before[i + 1] += rows_before[i];
    for (size_t i = 0; i < COLUMNS_MAX; i++)
        columns_before[i + 1] += columns_before[i];
    for (size_t i = 0; i < grid->count; i++) {
        const struct placed_cell *cell = &grid->cells[i];
        size_t end_row = cell->end_row < grid->rows ? cell->end_row : grid->rows;
        set_span(tree, cell->node, "rowspan", rows_before[end_row] - rows_before[cell->row]);
        set_span(tree, cell->node, "colspan",
                 columns_before[cell->end_column] - columns_before[cell->column]);
    }
    free(rows_before);
}

/* The characters right of a number's units digit: from its last decimal point, or after its last
 * digit. */
static size_t fraction_length(const char *text)
{
    const char *point = NULL, *digits_end = NULL;
    for (const char *c = text; *c; c++) {
        if (*c == '.' && (isdigit((unsigned char)c[1]) || c == digits_end))
            point = c;
        else if (isdigit((unsigned char)*c))
            digits_end = c + 1;
    }
    return point ? text_length(point) : digits_end ? text_length(digits_end) : 0;
}

/* Numbers are set flush right, and padded so that their units line up. */
static void align_numbers(struct page *page, const struct grid *grid)
{
    size_t longest[COLUMNS_MAX + 1] = {0};
    for (int pads = 0; pads < 2; pads++)
        for (size_t i = 0; i < grid->count; i++) {
            const struct placed_cell *cell = &grid->cells[i];
            if (!node_has_class(cell->node, "numeric") || !cell->node->first)
                continue;
            size_t length = fraction_length(node_text(cell->node, &page->scratch));
            size_t *most = &longest[cell->column];
            if (length > *most)
                *most = length;
            /* A point is half as wide as a digit. */
            if (pads && length < *most)
                node_set(&page->tree, cell->node, "style",
                         tree_format(&page->tree, "--pad:%gch",
                                     (double)(*most - length) - (length ? 0 : 0.5)));
        }
}

/* The rows of headings at the top are repeated on each printed page. No cell may span out of them.
 */
static void group_headings(struct tree *tree, struct node *table)
{
    size_t count = 0, reach = 0;
    struct node *body = table->first;
    for (; body && body->first->tag == TAG_TH; body = body->next, count++)
        for (const struct node *cell = body->first; cell; cell = cell->next)
            if (count + span_of_cell(cell, "rowspan") > reach)
                reach = count + span_of_cell(cell, "rowspan");
    if (!count || reach > count)
        return;
    struct node *head = node_new(tree, NULL, TAG_THEAD);
    while (table->first != body)
        node_move(table->first, head, NULL);
    node_move(head, table, body);
}

static void finish_table(struct page *page, struct node *table)
{
    struct grid grid = {0};
    for (struct node *row = table->first, *next; row; row = next) {
        next = row->next;
        place_row(&grid, row);
        if (!row->first)
            node_remove(row);
    }
    correct_spans(&page->tree, &grid);
    align_numbers(page, &grid);
    free(grid.cells);
    group_headings(&page->tree, table);

    /* What is too wide for a phone scrolls by itself. */
    struct node *frame = node_new(&page->tree, NULL, TAG_DIV);
    node_add_class(&page->tree, frame, "table");
    node_move(frame, table->parent, table);
    node_move(table, frame, NULL);
}

void tables_finish(struct page *page)
{
    for (struct node *node = page->root; node; node = node_following(node, page->root))
        if (node->tag == TAG_TABLE)
            finish_table(page, node);
}
