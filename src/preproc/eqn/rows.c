/* The columns of each shape of table. Their measures are those of LaTeX's environments. */
#include "rows.h"

static const struct shape {
    const char *alignments; /* l, c or r; the pattern repeats */
    enum table_kind kind;
    int inner, outer; /* the space between patterns, and at each side, in hundredths of an em */
    int within;       /* the same between the columns of a pattern */
} shapes[] = {
    [ROWS_MATRIX] = {"c", TABLE_ARRAY, 100, 0, 0},
    [ROWS_SMALL_MATRIX] = {"c", TABLE_SMALL, 28, 17, 0},
    [ROWS_CASES] = {"l", TABLE_CASES, 100, 0, 0},
    [ROWS_STACK] = {"c", TABLE_STACK, 0, 0, 0},
    [ROWS_GATHERED] = {"c", TABLE_LINES, 100, 0, 0},
    [ROWS_STAGGERED] = {"c", TABLE_LINES, 100, 0, 0},
    [ROWS_ALIGNED] = {"rl", TABLE_LINES, 100, 0, 0},
    [ROWS_ADJOINING] = {"rl", TABLE_LINES, 0, 0, 0},
    [ROWS_THREEFOLD] = {"rcl", TABLE_LINES, 100, 0, 28},
};

struct row *rows_begin_row(struct rows *rows)
{
    struct row *row = arena_allocate(rows->arena, sizeof *row);
    *(rows->last ? &rows->last->next : &rows->first) = row;
    rows->count++;
    rows->cell_count = 0;
    return rows->last = row;
}

void rows_add_cell(struct rows *rows, struct node *cell)
{
    struct row *row = rows->last;
    *(row->last ? &row->last->next : &row->first) = cell;
    row->last = cell;
    if (++rows->cell_count > rows->columns)
        rows->columns = rows->cell_count;
}

void rows_set_margin(struct rows *rows, struct node *margin)
{
    rows->last->margin = margin;
    rows->has_margin = true;
}

/* After an empty operand, a sign at the start of a cell is spaced as one between two operands. */
static struct node *as_continuation(struct arena *arena, struct node *cell)
{
    struct node *list = node_new(arena, NODE_LIST);
    node_append(list, node_nothing(arena));
    node_append(list, cell);
    return list;
}

/* Take the first cell that is left in each row. */
static struct node *take_column(struct rows *rows, char letter, bool continues)
{
    struct node *column = node_new(rows->arena, NODE_COLUMN);
    column->alignment = letter == 'l' ? ALIGN_LEFT : letter == 'r' ? ALIGN_RIGHT : ALIGN_CENTER;
    for (struct row *row = rows->first; row; row = row->next) {
        struct node *cell = row->first ? row->first : node_new(rows->arena, NODE_LIST);
        row->first = cell->next;
        cell->next = NULL;
        node_append(column,
                    continues && !node_is_empty(cell) ? as_continuation(rows->arena, cell) : cell);
    }
    return column;
}

static struct node *take_margins(struct rows *rows)
{
    for (struct row *row = rows->first; row; row = row->next)
        row->first = row->margin;
    return take_column(rows, 'l', false);
}

/* The lines of a long formula step to the right by at least this much in all. */
enum { STAGGER = 200 };

static void stagger(struct arena *arena, struct node *column)
{
    struct node *ends[] = {column->first, column->last};
    for (size_t i = 0; i < COUNT_OF(ends) && column->first != column->last; i++) {
        struct node *cell = node_new(arena, NODE_LIST), *list = node_new(arena, NODE_LIST);
        *cell = *ends[i];
        cell->next = NULL;
        struct node *parts[] = {cell, node_kern(arena, STAGGER)};
        node_append(list, parts[i]);
        node_append(list, i ? as_continuation(arena, cell) : parts[1]);
        list->next = ends[i]->next;
        *ends[i] = *list;
    }
}

struct node *rows_finish(struct rows *rows, enum rows_shape name)
{
    const struct shape *shape = &shapes[name];
    struct arena *arena = rows->arena;
    struct node *matrix = node_new(arena, NODE_MATRIX);
    struct table_form *form = matrix->form = arena_allocate(arena, sizeof *form);
    form->kind = shape->kind;
    form->has_margins = rows->has_margin;
    form->is_staggered = name == ROWS_STAGGERED && rows->count > 1;
    form->edges = arena_allocate(arena, (rows->columns + 2) * sizeof *form->edges);
    form->rows = arena_allocate(arena, (rows->count + 1) * sizeof *form->rows);
    size_t index = 0;
    for (const struct row *row = rows->first; row; row = row->next)
        form->rows[index++] = row->form;
    form->rows[index].rules_above = rows->rules_below;

    const char *letter = shape->alignments;
    for (size_t i = 0; i < rows->columns; i++) {
        bool starts_pattern = letter == shape->alignments;
        form->edges[i].after = !i ? shape->outer : starts_pattern ? shape->inner : shape->within;
        node_append(matrix, take_column(rows, *letter, !starts_pattern && !shape->within));
        letter = letter[1] ? letter + 1 : shape->alignments;
    }
    form->edges[rows->columns].before = shape->outer;
    if (form->is_staggered)
        stagger(arena, matrix->first);
    if (rows->has_margin)
        node_append(matrix, take_margins(rows));
    return matrix;
}
