/* Building the tree. */
#include "tree.h"

#include <stdlib.h>

struct node *node_new(struct arena *arena, enum node_kind kind)
{
    struct node *node = arena_allocate(arena, sizeof *node);
    node->kind = kind;
    return node;
}

struct node *node_text(struct arena *arena, enum node_kind kind, const char *text)
{
    struct node *node = node_new(arena, kind);
    node->text = text;
    return node;
}

static void count_depth(struct node *parent, const struct node *child)
{
    if (child && child->depth >= parent->depth)
        parent->depth = child->depth + 1;
}

struct node *node_join(struct arena *arena, enum node_kind kind, struct node *base,
                       struct node *lower, struct node *upper)
{
    struct node *node = node_new(arena, kind);
    node->role = base ? base->role : ROLE_ORDINARY;
    node->base = base;
    node->lower = lower;
    node->upper = upper;
    count_depth(node, base);
    count_depth(node, lower);
    count_depth(node, upper);
    return node;
}

struct node *node_wrap(struct arena *arena, enum node_kind kind, struct node *base)
{
    return node_join(arena, kind, base, NULL, NULL);
}

struct node *node_nothing(struct arena *arena)
{
    struct node *node = node_text(arena, NODE_TEXT, "");
    node->is_prose = true;
    return node;
}

struct node *node_kern(struct arena *arena, int amount)
{
    struct node *kern = node_new(arena, NODE_KERN);
    kern->amount = amount;
    return kern;
}

struct node *node_in_font(struct arena *arena, struct node *base, enum face face, const char *font)
{
    struct node *node = node_wrap(arena, NODE_FONT, base);
    node->face = face;
    node->text = font;
    return node;
}

struct node *node_fence(struct arena *arena, const struct bracket *left, struct node *base,
                        const struct bracket *right)
{
    struct node *fence = node_wrap(arena, NODE_FENCE, base);
    fence->role = ROLE_INNER;
    fence->left = left;
    fence->right = right;
    return fence;
}

struct node *node_binomial(struct arena *arena, const struct bracket *left, struct node *fraction,
                           const struct bracket *right)
{
    struct node *fence = node_fence(arena, left, fraction, right);
    fraction->has_no_rule = true;
    fence->sizing = SIZING_BINOMIAL;
    fence->role = ROLE_ORDINARY;
    return fence;
}

struct node *node_simplify(struct node *list)
{
    return list->first && list->first == list->last ? list->first : list;
}

void node_append(struct node *parent, struct node *child)
{
    struct node *first = child, *last = child;
    if (parent->kind == NODE_LIST && child->kind == NODE_LIST) {
        first = child->first;
        last = child->last;
        if (child->depth > parent->depth)
            parent->depth = child->depth;
    } else {
        count_depth(parent, child);
    }
    if (!first)
        return;
    if (parent->last)
        parent->last->next = first;
    else
        parent->first = first;
    parent->last = last;
}

/* Make an item of `list` the base of a new node, which takes its place. */
static struct node *join_in_list(struct arena *arena, struct node *list, struct node *item,
                                 enum node_kind kind, struct node *lower, struct node *upper)
{
    struct node *base = node_new(arena, item->kind);
    *base = *item;
    *item = *node_join(arena, kind, base, lower, upper);
    item->next = base->next;
    base->next = NULL;
    count_depth(list, item);
    return list;
}

struct node *node_attach(struct arena *arena, enum node_kind kind, struct node *base,
                         struct node *lower, struct node *upper)
{
    if (base->kind == NODE_LIST && base->last)
        return join_in_list(arena, base, base->last, kind, lower, upper);
    return node_join(arena, kind, base, lower, upper);
}

struct node *node_prefix(struct arena *arena, enum node_kind kind, struct node *base)
{
    if (base->kind == NODE_LIST && base->first)
        return join_in_list(arena, base, base->first, kind, NULL, NULL);
    return node_join(arena, kind, base, NULL, NULL);
}

size_t node_count_children(const struct node *node)
{
    size_t count = 0;
    for (const struct node *child = node->first; child; child = child->next)
        count++;
    return count;
}

bool node_is_character(const struct node *node)
{
    return node->kind == NODE_CHARACTER || node->kind == NODE_GLYPH;
}

bool node_is_empty(const struct node *node)
{
    return node->kind == NODE_LIST && !node->first;
}

size_t node_count_rows(const struct node *table)
{
    if (table->kind == NODE_COLUMN)
        return node_count_children(table);
    size_t rows = 0;
    for (const struct node *column = table->first; column; column = column->next)
        if (node_count_children(column) > rows)
            rows = node_count_children(column);
    return rows;
}

struct grid grid_of(const struct node *table)
{
    bool is_matrix = table->kind == NODE_MATRIX;
    struct grid grid = {.rows = node_count_rows(table),
                        .columns = is_matrix ? node_count_children(table) : 1,
                        .is_staggered = table->form && table->form->is_staggered};
    grid.alignments = memory_zeroed(grid.columns, sizeof *grid.alignments);
    grid.cells = memory_zeroed(grid.rows, grid.columns * sizeof *grid.cells);
    const struct node *column = is_matrix ? table->first : table;
    for (size_t i = 0; i < grid.columns; i++, column = column->next) {
        grid.alignments[i] = column->alignment;
        size_t row = 0;
        for (const struct node *cell = column->first; cell; cell = cell->next)
            grid.cells[row++ * grid.columns + i] = cell;
    }
    return grid;
}

const struct node *grid_cell(const struct grid *grid, size_t row, size_t column)
{
    return grid->cells[row * grid->columns + column];
}

enum alignment grid_alignment(const struct grid *grid, size_t row, size_t column)
{
    if (grid->is_staggered && column == 0 && (row == 0 || row + 1 == grid->rows))
        return row == 0 ? ALIGN_LEFT : ALIGN_RIGHT;
    return grid->alignments[column];
}

void grid_free(struct grid *grid)
{
    free(grid->alignments);
    free(grid->cells);
}

enum level table_level(enum table_kind kind)
{
    return kind == TABLE_LINES                          ? LEVEL_DISPLAY
           : kind == TABLE_SMALL || kind == TABLE_STACK ? LEVEL_SCRIPT
                                                        : LEVEL_TEXT;
}
