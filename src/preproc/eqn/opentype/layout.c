/* The choice of layout by kind of node, and the nodes that only modify one operand. */
#include "layout.h"

#include "print.h"

#include <stdlib.h>

struct context context_at(struct context context, enum level level)
{
    if (level == LEVEL_SCRIPT_SCRIPT && context.code->settings->reduce_once)
        level = LEVEL_SCRIPT;
    int percent = level < LEVEL_SCRIPT    ? 100
                  : level == LEVEL_SCRIPT ? context.math->constants[MATH_SCRIPT_PERCENT]
                                          : context.math->constants[MATH_SCRIPT_SCRIPT_PERCENT];
    context.level = level;
    context.scale = context.size * (percent > 0 && percent <= 100 ? percent : 100) / 100;
    return context;
}

struct context context_cramped(struct context context)
{
    context.is_cramped = true;
    return context;
}

struct context context_of_script(struct context context)
{
    context.is_name = false;
    return context_at(context, context.level < LEVEL_SCRIPT ? LEVEL_SCRIPT : LEVEL_SCRIPT_SCRIPT);
}

double in_ems(const struct context *context, int thousandths)
{
    return thousandths * context->scale / 1000;
}

double constant(const struct context *context, enum math_constant name)
{
    return in_ems(context, context->math->constants[name]);
}

double constant_for_level(const struct context *context, enum math_constant name)
{
    return constant(context, name + (context->level == LEVEL_DISPLAY));
}

double hundredths(const struct context *context, int count)
{
    return count * context->size / 100;
}

double rise_to_axis(const struct context *context, const struct tile *tile)
{
    return constant(context, MATH_AXIS_HEIGHT) - (tile->height - tile->depth) / 2;
}

struct tile *lay_out_corrected(const struct node *node, struct context context)
{
    struct tile *tile = lay_out(node, context);
    tile->width.ems += tile->italic;
    tile->skew -= tile->italic / 2;
    tile->tuck += tile->italic;
    tile->italic = 0;
    return tile;
}

/* eqn does not know the size of the text, so a size in points is taken as a share of the usual. */
static struct tile *lay_out_size(const struct node *node, struct context context)
{
    int usual = context.code->settings->global_size;
    usual = usual ? usual : USUAL_SIZE;
    char *end;
    double size = strtod(node->text, &end) / usual;
    if (*node->text == '+' || *node->text == '-')
        size += context.scale;
    if (*end)
        report_warning(&context.code->location,
                       "ignoring the size '%s': with a math font it must be a number", node->text);
    else if (size >= 0.1 && size <= 100)
        context.size *= size / context.scale;
    return lay_out(node->base, context_at(context, context.level));
}

static struct tile *lay_out_group(const struct node *node, struct context context)
{
    if (node->level != LEVEL_INHERITED) {
        context = context_at(context, node->level);
        context.is_cramped = false;
    }
    struct tile *base = lay_out(node->base, context);
    struct tile *group = tile_raised(context.code, base, 0);
    group->text = node->text;
    group->italic = base->italic;
    group->core = base->core;
    return group;
}

static struct tile *lay_out_phantom(const struct node *node, struct context context)
{
    struct tile *base = lay_out(node->base, context);
    struct tile *group = tile_new(context.code, TILE_GROUP);
    if (node->keeps & KEEPS_WIDTH)
        group->width = base->width;
    if (node->keeps & KEEPS_INK && node->alignment == ALIGN_CENTER)
        tile_centre(context.code, group, base, 0, 0);
    else if (node->keeps & KEEPS_INK && node->alignment == ALIGN_RIGHT)
        tile_place(group, base, length_difference(context.code, group->width, base->width), 0);
    else if (node->keeps & KEEPS_INK)
        tile_place(group, base, ems(0), 0);
    group->height = node->keeps & KEEPS_HEIGHT ? base->height : 0;
    group->depth = node->keeps & KEEPS_DEPTH ? base->depth : 0;
    return group;
}

static struct tile *lay_out_moved(const struct node *node, struct context context)
{
    struct tile *base = lay_out(node->base, context);
    struct tile *group = tile_new(context.code, TILE_GROUP);
    double distance = in_ems(&context, node->amount * 10);
    group->width = ems(node->kind == NODE_FORWARD ? distance : 0);
    tile_append(context.code, group, base,
                node->kind == NODE_VCENTER ? rise_to_axis(&context, base)
                : node->kind == NODE_UP    ? distance
                                           : 0);
    group->italic = base->italic;
    return group;
}

static struct tile *lay_out_anchor(const struct node *node, struct context context)
{
    struct tile *base = lay_out(node->base, context);
    struct tile *group = tile_raised(context.code, base, 0);
    group->anchor = node;
    if (node->kind == NODE_MARGIN) {
        group->width = ems(0);
        if (node->alignment == ALIGN_RIGHT)
            base->x = length_difference(context.code, ems(0), base->width);
    } else {
        group->italic = base->italic;
        group->lead = base->lead;
    }
    return group;
}

/* The macro may change what is drawn and its width, but the layout cannot learn a new height. */
static struct tile *lay_out_special(const struct node *node, struct context context)
{
    struct code *code = context.code;
    struct tile *base = lay_out_corrected(node->base, context);
    struct box box = print_tile(code, base);
    code_line(code, ".ds 0s \"%s", buffer_string(&box.text));
    buffer_free(&box.text);
    code_line(code, ".nr 0w %s\n.nr 0h %s\n.nr 0d %s\n.nr 0skern 0\n.nr 0skew 0", box.width,
              box.height, box.depth);
    code_blame(code);
    const char *result = code_name(code);
    code_line(code, ".%s\n.rn 0s %s", node->text, result);
    struct tile *tile = tile_new(code, TILE_TEXT);
    tile->text = code_format(code, "\\*[%s]", result);
    tile->scale = 1;
    tile->width = length_of_units(code, base->width.ems, "\\n[0w]");
    tile->height = base->height;
    tile->depth = base->depth;
    return tile;
}

static struct tile *lay_out_space(const struct node *node, const struct context *context)
{
    int width = settings_space_width(context->code->settings, node);
    bool is_fixed = node->kind == NODE_KERN && !node->is_small;
    return tile_space(context->code, (is_fixed ? context->size : context->scale) * width / 100);
}

struct tile *lay_out(const struct node *node, struct context context)
{
    context.is_name |= node->role == ROLE_OPERATOR;
    switch (node->kind) {
    case NODE_CHARACTER:
    case NODE_GLYPH:
    case NODE_TEXT:
    case NODE_TAB:
        return lay_out_atom(node, &context);
    case NODE_HALF_SPACE:
    case NODE_FULL_SPACE:
    case NODE_KERN:
        return lay_out_space(node, &context);
    case NODE_LIST:
        return lay_out_list(node, context);
    case NODE_SCRIPTS:
    case NODE_PRIME:
        return lay_out_scripts(node, context);
    case NODE_LIMITS:
        return lay_out_limits(node, context);
    case NODE_FRACTION:
        return lay_out_fraction(node, context);
    case NODE_ROOT:
        return lay_out_root(node, context);
    case NODE_FENCE:
        return lay_out_fence(node, context);
    case NODE_COLUMN:
    case NODE_MATRIX:
        return lay_out_table(node, context);
    case NODE_ACCENT:
        return lay_out_accent(node, context);
    case NODE_OVERLINE:
    case NODE_UNDERLINE:
        return lay_out_line(node, context);
    case NODE_FRAME:
        return lay_out_frame(node, context);
    case NODE_FONT:
        context.font = context.roman_font = node->text;
        return lay_out(node->base, context);
    case NODE_FAT:
        context.is_fat = true;
        return lay_out(node->base, context);
    case NODE_SIZE:
        return lay_out_size(node, context);
    case NODE_GROUP:
        return lay_out_group(node, context);
    case NODE_PHANTOM:
        return lay_out_phantom(node, context);
    case NODE_FORWARD:
    case NODE_UP:
    case NODE_VCENTER:
        return lay_out_moved(node, context);
    case NODE_SPECIAL:
        return lay_out_special(node, context);
    case NODE_MARK:
    case NODE_LINEUP:
    case NODE_MARGIN:
        return lay_out_anchor(node, context);
    }
    return tile_new(context.code, TILE_GROUP);
}
