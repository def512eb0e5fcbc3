/* Scripts, limits and fractions: two operands, one over the other. */
#include "typeset.h"

/* The two operands. One that is absent has an empty box. */
struct stack {
    struct box lower, upper;
    struct style style;
    bool is_reduced;
};

static void reduce_size(struct code *code, struct stack *stack)
{
    const struct settings *settings = code->settings;
    int minimum = settings->parameters.minimum_size;
    if (settings->script_reduction >= 0)
        code_line(code, ".ps \\n[.s]-%d>?%d", settings->script_reduction, minimum);
    else
        code_line(code, ".ps (u;\\n[.ps]*7+5/10>?%dz)", minimum);
    stack->style.size = code_compute(code, "\\n[.ps]");
    stack->is_reduced = true;
}

/* Get ready to set operands as scripts, which changes troff's type size. */
static struct stack begin_scripts(struct code *code, struct style style, bool always_smaller)
{
    struct stack stack = {box_empty(), box_empty(), style_within(style), false};
    stack.style.in_script = true;
    if (always_smaller || !style.in_script || !code->settings->reduce_once)
        reduce_size(code, &stack);
    return stack;
}

static void set_lower(struct code *code, struct stack *stack, const struct node *node)
{
    struct style style = stack->style;
    style.is_cramped = true;
    if (node->lower)
        stack->lower = typeset(code, node->lower, style);
}

static void set_upper(struct code *code, struct stack *stack, const struct node *node)
{
    if (node->upper)
        stack->upper = typeset(code, node->upper, stack->style);
}

/* Add `part` at a distance to the right and down, without moving on. */
static void place(struct box *box, struct box *part, const char *right, const char *down)
{
    box_format(box, "\\Z" QUOTE "\\v'%s'", down);
    if (right)
        box_format(box, "\\h'%s'", right);
    box_take_text(box, part);
    box_format(box, QUOTE);
}

static void change_size(struct box *box, const struct stack *stack, quantity size)
{
    if (stack->is_reduced)
        box_format(box, "\\s[%s]", size);
}

/* How far scripts are shifted from the baseline. */
struct shifts {
    const char *up, *down;
};

/* Scripts on anything but a single character hang from its corners. The distances are in ems of
 * the scripts' size, so this comes before the size is restored. */
static struct shifts shifts_for_base(struct code *code, const struct node *node,
                                     const struct box *base)
{
    const struct parameters *set = &code->settings->parameters;
    struct shifts shifts = {"0", "0"};
    if (node->upper && !node_is_character(node->base))
        shifts.up = code_compute(code, "%s-%dM>?0", base->height, set->sup_drop);
    if (node->lower && !node_is_character(node->base))
        shifts.down = code_compute(code, "%s+%dM", base->depth, set->sub_drop);
    return shifts;
}

/* Part two scripts that come within four rules of each other. */
static struct shifts separate(struct code *code, const struct stack *stack, struct shifts shifts)
{
    const struct parameters *set = &code->settings->parameters;
    quantity overlap =
        code_compute(code, "%s-%s+%s-(%s>?%dM)+(4*%dM)>?0", stack->upper.depth, shifts.up,
                     stack->lower.height, shifts.down, set->sub2, set->default_rule_thickness);
    quantity lift = code_compute(code, "%dM*4/5-%s+%s>?0*(%s>0)", set->x_height, shifts.up,
                                 stack->upper.depth, overlap);
    shifts.up = code_compute(code, "%s+%s", shifts.up, lift);
    shifts.down = code_compute(code, "%s>?%dM+%s-%s", shifts.down, set->sub2, overlap, lift);
    return shifts;
}

static struct shifts final_shifts(struct code *code, const struct node *node,
                                  const struct stack *stack, struct shifts shifts,
                                  struct style style)
{
    const struct parameters *set = &code->settings->parameters;
    if (!node->upper) {
        shifts.down = code_compute(code, "%s>?%dM>?(%s-(%dM*4/5))", shifts.down, set->sub1,
                                   stack->lower.height, set->x_height);
        return shifts;
    }
    int least = style.is_cramped ? set->sup3 : style.in_script ? set->sup2 : set->sup1;
    shifts.up = code_compute(code, "%s>?%dM>?(%s+(%dM/4))", shifts.up, least, stack->upper.depth,
                             set->x_height);
    return node->lower ? separate(code, stack, shifts) : shifts;
}

struct box typeset_scripts(struct code *code, const struct node *node, struct style style)
{
    struct style base_style = style;
    base_style.precedes_letter = false;
    base_style.wants_kern = style.wants_kern || node->lower;
    struct box box = typeset(code, node->base, base_style);

    struct stack stack = begin_scripts(code, style, false);
    set_lower(code, &stack, node);
    set_upper(code, &stack, node);
    struct shifts shifts = shifts_for_base(code, node, &box);
    code_line(code, ".ps %s", style.size);
    shifts = final_shifts(code, node, &stack, shifts, style);

    const char *extent = stack.upper.width, *height = box.height, *depth = box.depth;
    change_size(&box, &stack, stack.style.size);
    if (node->upper) {
        place(&box, &stack.upper, NULL, code_format(code, "-%s", shifts.up));
        height = code_format(code, "%s>?(%s+%s)", height, stack.upper.height, shifts.up);
        depth = code_format(code, "%s>?(%s-%s)", depth, stack.upper.depth, shifts.up);
    }
    if (node->lower) {
        place(&box, &stack.lower, code_format(code, "-%s", box.kern), shifts.down);
        extent = code_format(code, "%s-%s%s%s", stack.lower.width, box.kern,
                             node->upper ? ">?" : "", node->upper ? extent : "");
        height = code_format(code, "%s>?(%s-%s)", height, stack.lower.height, shifts.down);
        depth = code_format(code, "%s>?(%s+%s)", depth, stack.lower.depth, shifts.down);
    }
    change_size(&box, &stack, style.size);
    quantity base_width = box.width;
    box.width = code_compute(code, "%s+%dM+%s>?0", extent, code->settings->parameters.script_space,
                             base_width);
    box.height = code_compute(code, "%s", height);
    box.depth = code_compute(code, "%s", depth);
    box_format(&box, "\\h'%s-%s'", box.width, base_width);
    return box;
}

struct box typeset_limits(struct code *code, const struct node *node, struct style style)
{
    const struct parameters *set = &code->settings->parameters;
    struct stack stack = begin_scripts(code, style, false);
    set_lower(code, &stack, node);
    set_upper(code, &stack, node);
    code_line(code, ".ps %s", style.size);
    struct style base_style = style_within(style);
    base_style.wants_kern = true;
    struct box base = typeset(code, node->base, base_style);

    /* The limits follow the slant of the operator, which its kern measures. */
    struct box box = box_empty();
    quantity centre = code_compute(code, "%s>?(%s+%s)>?(%s-%s)/2", base.width, stack.lower.width,
                                   node->lower ? base.kern : "0", stack.upper.width,
                                   node->upper ? base.kern : "0");
    box.width = code_compute(code, "%s>?%s>?%s", base.width, stack.lower.width, stack.upper.width);
    box.height = base.height;
    box.depth = base.depth;
    change_size(&box, &stack, stack.style.size);
    if (node->upper) {
        quantity up = code_compute(code, "%dM+%s>?%dM+%s", set->big_op_spacing1, stack.upper.depth,
                                   set->big_op_spacing3, base.height);
        box.height = code_compute(code, "%s+%s+%dM", up, stack.upper.height, set->big_op_spacing5);
        place(&box, &stack.upper,
              code_format(code, "%s-%s/2u+%s", base.kern, stack.upper.width, centre),
              code_format(code, "-%s", up));
    }
    if (node->lower) {
        quantity down = code_compute(code, "%dM+%s>?%dM+%s", set->big_op_spacing2,
                                     stack.lower.height, set->big_op_spacing4, base.depth);
        box.depth = code_compute(code, "%s+%s+%dM", down, stack.lower.depth, set->big_op_spacing5);
        place(&box, &stack.lower,
              code_format(code, "-%s-%s/2u+%s", base.kern, stack.lower.width, centre), down);
    }
    change_size(&box, &stack, style.size);
    const char *indent = code_format(code, "%s-(%s/2u)", centre, base.width);
    place(&box, &base, indent, "0");
    box_take_mark(code, &box, &base, indent);
    box_format(&box, "\\h'%s'", box.width);
    return box;
}

struct box typeset_fraction(struct code *code, const struct node *node, struct style style)
{
    const struct parameters *set = &code->settings->parameters;
    struct stack stack = {.style = style_within(style)};
    if (node->is_small)
        stack = begin_scripts(code, style, true);
    set_upper(code, &stack, node);
    set_lower(code, &stack, node);
    if (node->is_small)
        code_line(code, ".ps %s", style.size);

    int margin = set->null_delimiter_space, rule = set->default_rule_thickness;
    int clearance = node->is_small ? rule : 3 * rule;
    quantity up = code_compute(code, "%s+%dM+(%dM/2)+%dM>?%dM", stack.upper.depth, set->axis_height,
                               rule, clearance, node->is_small ? set->num2 : set->num1);
    quantity down =
        code_compute(code, "%s-%dM+(%dM/2)+%dM>?%dM", stack.lower.height, set->axis_height, rule,
                     clearance, node->is_small ? set->denom2 : set->denom1);
    struct box box = box_empty();
    box.width = code_compute(code, "%s>?%s%s+%dM", stack.upper.width, stack.lower.width,
                             set->draw_lines ? "" : ">?\\w'\\[ru]'", 2 * (margin + set->over_hang));
    box.height = code_compute(code, "%s+%s", up, stack.upper.height);
    box.depth = code_compute(code, "%s+%s", down, stack.lower.depth);

    const char *indent = code_format(code, "%s-%s/2u", box.width, stack.lower.width);
    change_size(&box, &stack, stack.style.size);
    place(&box, &stack.upper, code_format(code, "%s-%s/2u", box.width, stack.upper.width),
          code_format(code, "-%s", up));
    place(&box, &stack.lower, indent, down);
    box_take_mark(code, &box, &stack.lower, indent);
    change_size(&box, &stack, style.size);
    if (node->has_no_rule)
        box_format(&box, "\\h'%s'", box.width);
    else
        box_format(&box, "\\h'%dM'\\v'%dM'%s\\v'%dM'\\h'%dM'", margin, -set->axis_height,
                   typeset_rule(code, code_format(code, "%s-%dM", box.width, 2 * margin)),
                   set->axis_height, margin);
    return box;
}
