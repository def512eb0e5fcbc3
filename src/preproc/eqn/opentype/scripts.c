/* Subscripts, superscripts, primes and limits. */
#include "layout.h"

#include "../plain.h"

enum { PRIMES_IN_ONE_SIGN = 3 };

/* The kern that a corner of a glyph allows at a height above its baseline. */
static double cut_in(const struct context *context, const struct tile *glyph,
                     enum math_topic corner, double height)
{
    if (!glyph || glyph->kind != TILE_GLYPH)
        return 0;
    struct math_numbers steps = math_table_find(&context->math->table, corner, glyph->glyph);
    size_t i = 0;
    while (i + 2 < steps.count && steps.at[i + 1] * glyph->scale / 1000 <= height)
        i += 2;
    return steps.count ? steps.at[i] * glyph->scale / 1000 : 0;
}

/* The kern between a base and a script raised by `y`, of the two heights at which they can meet. */
static double script_kern(const struct context *context, const struct tile *base,
                          const struct tile *script, double y, bool is_upper)
{
    if (!base->core)
        return 0;
    double heights[] = {is_upper ? y - script->depth : y + script->height,
                        is_upper ? base->core->height : -base->core->depth};
    double kerns[2];
    for (size_t i = 0; i < COUNT_OF(kerns); i++)
        kerns[i] =
            cut_in(context, base->core, is_upper ? MATH_TOP_RIGHT : MATH_BOTTOM_RIGHT, heights[i]) +
            cut_in(context, script->lead, is_upper ? MATH_BOTTOM_LEFT : MATH_TOP_LEFT,
                   heights[i] - y);
    return smaller_of(kerns[0], kerns[1]);
}

struct shifts {
    double up, down;
};

static struct shifts script_shifts(const struct context *context, const struct tile *base,
                                   const struct tile *lower, const struct tile *upper)
{
    struct shifts shifts = {
        constant(context, context->is_cramped ? MATH_SUPERSCRIPT_UP_CRAMPED : MATH_SUPERSCRIPT_UP),
        constant(context, MATH_SUBSCRIPT_DOWN)};
    if (!base->core) {
        shifts.up =
            larger_of(shifts.up, base->height - constant(context, MATH_SUPERSCRIPT_DROP_MAX));
        shifts.down =
            larger_of(shifts.down, base->depth + constant(context, MATH_SUBSCRIPT_DROP_MIN));
    }
    if (upper)
        shifts.up =
            larger_of(shifts.up, upper->depth + constant(context, MATH_SUPERSCRIPT_BOTTOM_MIN));
    else if (lower)
        shifts.down =
            larger_of(shifts.down, lower->height - constant(context, MATH_SUBSCRIPT_TOP_MAX));
    if (!lower || !upper)
        return shifts;
    double bottom = shifts.up - upper->depth;
    double lack = constant(context, MATH_SCRIPT_GAP_MIN) - (bottom - lower->height + shifts.down);
    if (lack > 0) {
        double lift = larger_of(0, constant(context, MATH_SUPERSCRIPT_BOTTOM_MAX) - bottom);
        shifts.up += lift;
        shifts.down += lack - lift;
    }
    return shifts;
}

static struct tile *attach_scripts(const struct context *context, struct tile *base,
                                   struct tile *lower, struct tile *upper)
{
    struct code *code = context->code;
    struct shifts shifts = script_shifts(context, base, lower, upper);
    struct tile *group = tile_raised(code, base, 0);
    group->lead = base->lead;
    if (lower) {
        double kern = script_kern(context, base, lower, -shifts.down, false) - base->tuck;
        tile_place(group, lower, length_plus(base->width, kern), -shifts.down);
        group->width = length_sum(code, lower->x, lower->width);
    }
    if (upper) {
        double kern = script_kern(context, base, upper, shifts.up, true) + base->italic;
        tile_place(group, upper, length_plus(base->width, kern), shifts.up);
        struct length end = length_sum(code, upper->x, upper->width);
        group->width = lower ? length_larger(code, group->width, end) : end;
    }
    group->width.ems += constant(context, MATH_SPACE_AFTER_SCRIPT);
    return group;
}

static struct tile *lay_out_lower(const struct node *node, struct context context)
{
    return node->lower ? lay_out(node->lower, context_cramped(context_of_script(context))) : NULL;
}

static struct tile *lay_out_upper(const struct node *node, struct context context)
{
    return node->upper ? lay_out(node->upper, context_of_script(context)) : NULL;
}

/* Primes are the start of the superscript. Unicode has one sign for up to three of them. */
static struct tile *with_primes(struct context context, size_t count, struct tile *upper)
{
    context = context_of_script(context);
    struct tile *row = tile_new(context.code, TILE_GROUP);
    while (count) {
        size_t taken = count < PRIMES_IN_ONE_SIGN ? count : PRIMES_IN_ONE_SIGN;
        tile_append(context.code, row, lay_out_character(PRIME_SIGN + taken - 1, &context), 0);
        count -= taken;
    }
    if (upper)
        tile_append(context.code, row, upper, 0);
    return row;
}

struct tile *lay_out_scripts(const struct node *node, struct context context)
{
    const struct node *base = node->kind == NODE_PRIME ? node : node->base;
    size_t primes = 0;
    for (; base->kind == NODE_PRIME; base = base->base)
        primes++;
    struct tile *tile = lay_out(base, context), *lower = lay_out_lower(node, context);
    struct tile *upper = node->kind == NODE_PRIME ? NULL : lay_out_upper(node, context);
    return attach_scripts(&context, tile, lower,
                          primes ? with_primes(context, primes, upper) : upper);
}

/* An arrow reaches this far, in ems, beyond what is written over or under it. */
#define ARROW_OVERHANG 0.55

static struct tile *lay_out_arrow(const struct node *arrow, const struct context *context,
                                  const struct tile *lower, const struct tile *upper)
{
    double width = larger_of(lower ? lower->width.ems : 0, upper ? upper->width.ems : 0);
    return stretch_wide(context, plain_sign(arrow), width + ARROW_OVERHANG * context->scale);
}

struct tile *lay_out_limits(const struct node *node, struct context context)
{
    struct code *code = context.code;
    struct tile *lower = lay_out_lower(node, context), *upper = lay_out_upper(node, context);
    bool stretches = node->base->is_wide && node_is_character(node->base);
    struct tile *base = stretches ? lay_out_arrow(node->base, &context, lower, upper)
                                  : lay_out(node->base, context);
    if (node->is_movable && context.level != LEVEL_DISPLAY)
        return attach_scripts(&context, base, lower, upper);

    struct tile *group = tile_new(code, TILE_GROUP);
    group->lead = base->lead;
    group->width = lower ? length_larger(code, base->width, lower->width) : base->width;
    group->width = upper ? length_larger(code, group->width, upper->width) : group->width;
    double slant = (base->tuck + base->italic) / 2;
    tile_centre(code, group, base, 0, 0);
    if (lower)
        tile_centre(code, group, lower, -slant,
                    -base->depth -
                        larger_of(constant(&context, MATH_LOWER_LIMIT_GAP_MIN) + lower->height,
                                  constant(&context, MATH_LOWER_LIMIT_DROP_MIN)));
    if (upper)
        tile_centre(code, group, upper, slant,
                    base->height +
                        larger_of(constant(&context, MATH_UPPER_LIMIT_GAP_MIN) + upper->depth,
                                  constant(&context, MATH_UPPER_LIMIT_RISE_MIN)));
    return group;
}
