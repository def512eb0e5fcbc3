/* Fractions, with a rule or without, and roots. */
#include "layout.h"

enum { SQUARE_ROOT = 0x221A };

struct shifts {
    double up, down;
};

static struct shifts shifts_around_rule(const struct context *context, const struct tile *upper,
                                        const struct tile *lower, double thickness)
{
    double axis = constant(context, MATH_AXIS_HEIGHT);
    double half = thickness / 2;
    return (struct shifts){
        larger_of(constant_for_level(context, MATH_NUMERATOR_UP),
                  axis + half + constant_for_level(context, MATH_NUMERATOR_GAP_MIN) + upper->depth),
        larger_of(constant_for_level(context, MATH_DENOMINATOR_DOWN),
                  half - axis + constant_for_level(context, MATH_DENOMINATOR_GAP_MIN) +
                      lower->height)};
}

static struct shifts shifts_of_stack(const struct context *context, const struct tile *upper,
                                     const struct tile *lower)
{
    double up = constant_for_level(context, MATH_STACK_UP);
    double down = constant_for_level(context, MATH_STACK_DOWN);
    double gap = up - upper->depth + down - lower->height;
    double lack = larger_of(0, constant_for_level(context, MATH_STACK_GAP_MIN) - gap);
    return (struct shifts){up + lack / 2, down + lack / 2};
}

struct tile *lay_out_fraction(const struct node *node, struct context context)
{
    struct code *code = context.code;
    if (node->is_small && context.level == LEVEL_DISPLAY)
        context = context_at(context, LEVEL_TEXT);
    struct context inner = context.level == LEVEL_DISPLAY ? context_at(context, LEVEL_TEXT)
                                                          : context_of_script(context);
    struct tile *upper = lay_out(node->upper, inner);
    struct tile *lower = lay_out(node->lower, context_cramped(inner));
    double thickness = node->amount > 0 ? hundredths(&context, node->amount)
                                        : constant(&context, MATH_FRACTION_RULE);
    struct shifts shifts = node->has_no_rule
                               ? shifts_of_stack(&context, upper, lower)
                               : shifts_around_rule(&context, upper, lower, thickness);
    const struct parameters *set = &code->settings->parameters;
    struct length width = length_plus(length_larger(code, upper->width, lower->width),
                                      2 * hundredths(&context, set->over_hang));
    double margin = hundredths(&context, set->null_delimiter_space);
    struct tile *group = tile_new(code, TILE_GROUP);
    group->width = length_plus(width, 2 * margin);
    tile_centre(code, group, upper, 0, shifts.up);
    if (!node->has_no_rule)
        tile_place(group, tile_rule(code, width, thickness), ems(margin),
                   constant(&context, MATH_AXIS_HEIGHT) - thickness / 2);
    tile_centre(code, group, lower, 0, -shifts.down);
    return group;
}

/* The sign, which is raised by `y`, is to come next in the group. */
static void add_degree(struct tile *group, const struct node *node, const struct context *context,
                       const struct tile *sign, double y)
{
    struct code *code = context->code;
    struct tile *degree = lay_out(node, context_at(*context, LEVEL_SCRIPT_SCRIPT));
    double share = context->math->constants[MATH_DEGREE_RAISE_PERCENT] / 100.0;
    group->width = ems(constant(context, MATH_KERN_BEFORE_DEGREE));
    tile_append(code, group, degree, y - sign->depth + share * (sign->height + sign->depth));
    group->width = length_larger(
        code, ems(0), length_plus(group->width, constant(context, MATH_KERN_AFTER_DEGREE)));
}

struct tile *lay_out_root(const struct node *node, struct context context)
{
    struct code *code = context.code;
    struct tile *base = lay_out_corrected(node->base, context_cramped(context));
    double thickness = constant(&context, MATH_RADICAL_RULE);
    double needed =
        base->height + base->depth + constant_for_level(&context, MATH_RADICAL_GAP) + thickness;
    struct tile *sign = stretch_tall(&context, SQUARE_ROOT, needed);
    double top = needed - base->depth + larger_of(0, sign->height + sign->depth - needed) / 2;

    struct tile *group = tile_new(code, TILE_GROUP);
    if (node->upper)
        add_degree(group, node->upper, &context, sign, top - sign->height);
    tile_append(code, group, sign, top - sign->height);
    tile_place(group, tile_rule(code, base->width, thickness), group->width, top - thickness);
    tile_append(code, group, base, 0);
    group->height = larger_of(group->height, top + constant(&context, MATH_RADICAL_ASCENDER));
    return group;
}
