/* Lists, with the space between their items, and the brackets that grow around them. */
#include "layout.h"

#include "../bracket.h"
#include "../escape.h"
#include "../spacing.h"

#include <stdlib.h>

/* TeX's spaces are 3, 4 and 5 eighteenths of an em, which the parameters have in round figures. */
static double gap_width(const struct context *context, enum gap gap)
{
    const struct parameters *set = &context->code->settings->parameters;
    double eighteenths = gap == GAP_THIN     ? set->thin_space * 3.0 / 17
                         : gap == GAP_MEDIUM ? set->medium_space * 4.0 / 22
                         : gap == GAP_THICK  ? set->thick_space * 5.0 / 28
                                             : 0;
    return eighteenths * context->scale / 18;
}

/* How tall a bracket must be around something that reaches so far from the axis. */
static double bracket_extent(const struct context *context, double reach)
{
    const struct parameters *set = &context->code->settings->parameters;
    return larger_of(2 * reach * (set->delimiter_factor + 1) / 1000,
                     2 * reach - hundredths(context, set->delimiter_shortfall));
}

static double reach_of(const struct context *context, const struct tile *tile)
{
    double axis = constant(context, MATH_AXIS_HEIGHT);
    return larger_of(tile->height - axis, tile->depth + axis);
}

static struct tile *bracket_tile(const struct context *context, const struct bracket *bracket,
                                 double extent)
{
    struct code *code = context->code;
    if (!bracket)
        return tile_space(code,
                          hundredths(context, code->settings->parameters.null_delimiter_space));
    struct tile *sign = stretch_tall(context, character_code(span_of(bracket->character)), extent);
    struct tile *tile = tile_raised(code, sign, rise_to_axis(context, sign));
    tile->lead = sign;
    return tile;
}

static bool is_middle(const struct node *node)
{
    return node->kind == NODE_FENCE && node->sizing == SIZING_MIDDLE;
}

/* A slanted letter needs its correction unless space follows, or the rest of an upright word. */
static bool needs_correction(const struct tile *before, const struct tile *after, enum gap gap)
{
    if (before->is_upright_letter && after->is_upright_letter)
        return false;
    return after->lead || (gap == GAP_NONE && after->kind != TILE_SPACE);
}

/* The tiles of the items, for the caller to free. A middle bracket is as tall as the others need.
 */
static struct tile **lay_out_items(const struct node *list, const struct context *context)
{
    struct tile **tiles = memory_zeroed(node_count_children(list) + 1, sizeof *tiles),
                **next = tiles;
    double reach = 0;
    for (const struct node *item = list->first; item; item = item->next, next++) {
        *next = lay_out(item, *context);
        reach = larger_of(reach, reach_of(context, *next));
    }
    next = tiles;
    for (const struct node *item = list->first; item; item = item->next, next++)
        if (is_middle(item))
            *next = bracket_tile(context, item->left, bracket_extent(context, reach));
    return tiles;
}

struct tile *lay_out_list(const struct node *list, struct context context)
{
    struct code *code = context.code;
    struct tile *row = tile_new(code, TILE_GROUP), **tiles = lay_out_items(list, &context);
    struct tile **next = tiles;
    const struct node *previous = NULL;
    for (const struct node *item = list->first; item; item = item->next) {
        struct tile *tile = *next++;
        enum gap gap =
            previous && item->kind != NODE_KERN
                ? spacing_as_in_tex(previous->role, item->role, context.level >= LEVEL_SCRIPT)
                : GAP_NONE;
        if (row->last && needs_correction(row->last, tile, gap))
            row->width.ems += row->last->italic;
        if (gap != GAP_NONE)
            tile_append(code, row, tile_space(code, gap_width(&context, gap)), 0);
        tile->role = item->role;
        tile_append(code, row, tile, 0);
        previous = item->kind == NODE_KERN ? previous : item;
    }
    row->lead = row->first ? row->first->lead : NULL;
    row->italic = row->last ? row->last->italic : 0;
    free(tiles);
    return row;
}

/* The sizes from \big to \Bigg are 1.2, 1.8, 2.4 and 3 times that of a parenthesis in text. */
static struct tile *lay_out_big(const struct node *node, struct context context)
{
    context = context_at(context, LEVEL_TEXT);
    const struct tile *parenthesis = lay_out_character('(', &context);
    double reach =
        (parenthesis->height + parenthesis->depth) * 0.3 * (node->sizing - SIZING_BIG + 2);
    struct tile *tile = node->left
                            ? bracket_tile(&context, node->left, bracket_extent(&context, reach))
                            : tile_new(context.code, TILE_GROUP);
    double axis = constant(&context, MATH_AXIS_HEIGHT);
    tile->height = larger_of(tile->height, reach + axis);
    tile->depth = larger_of(tile->depth, reach - axis);
    return tile;
}

/* Brackets of a fixed size take the place of the margins of the fraction within them. */
static struct tile *lay_out_binomial(const struct node *node, struct context context)
{
    struct code *code = context.code;
    double extent = (context.level == LEVEL_DISPLAY ? 2.39 : 1.01) * context.scale;
    double margin = hundredths(&context, code->settings->parameters.null_delimiter_space);
    struct tile *row = tile_raised(code, bracket_tile(&context, node->left, extent), 0);
    row->width.ems -= margin;
    tile_append(code, row, lay_out(node->base, context), 0);
    row->width.ems -= margin;
    tile_append(code, row, bracket_tile(&context, node->right, extent), 0);
    return row;
}

struct tile *lay_out_fence(const struct node *node, struct context context)
{
    if (node->sizing == SIZING_BINOMIAL)
        return lay_out_binomial(node, context);
    if (node->sizing >= SIZING_BIG)
        return lay_out_big(node, context);
    if (node->sizing == SIZING_MIDDLE)
        return bracket_tile(&context, node->left, 0);
    struct code *code = context.code;
    struct tile *base = lay_out_corrected(node->base, context);
    double extent = bracket_extent(&context, reach_of(&context, base));
    struct tile *row = tile_raised(code, bracket_tile(&context, node->left, extent), 0);
    tile_append(code, row, base, 0);
    tile_append(code, row, bracket_tile(&context, node->right, extent), 0);
    return row;
}
