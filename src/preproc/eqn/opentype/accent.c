/* Accents, braces and lines over and under, and frames. */
#include "layout.h"

#include "../escape.h"
#include "../plain.h"

/* NULL if it is not an accent that the font has. */
static struct tile *accent_sign(const struct node *node, const struct context *context,
                                const struct tile *base)
{
    const struct accent *accent = plain_accent(node);
    int glyph =
        accent ? math_font_glyph(context->math, character_code(span_of(accent->combining))) : 0;
    if (!glyph)
        return NULL;
    return node->is_wide ? stretch_within(context, glyph, base->width.ems)
                         : glyph_tile(context, glyph);
}

/* An accent is drawn at the right height for a letter such as x. */
static struct tile *attach_accent(const struct context *context, struct tile *base,
                                  struct tile *sign, bool is_over)
{
    struct code *code = context->code;
    struct tile *group = tile_raised(code, base, 0);
    double rise = is_over ? larger_of(0, base->height - constant(context, MATH_ACCENT_BASE_HEIGHT))
                          : -base->depth;
    double skew = is_over && base->core ? base->skew : 0;
    tile_centre(code, group, sign, skew - sign->skew, rise);
    group->skew = base->skew;
    group->tuck = base->core ? base->tuck : 0;
    group->core = base->core;
    return group;
}

struct tile *lay_out_accent(const struct node *node, struct context context)
{
    struct tile *base =
        lay_out_corrected(node->base, node->upper ? context_cramped(context) : context);
    struct tile *sign = accent_sign(node, &context, base);
    if (!sign)
        sign = lay_out(node->upper ? node->upper : node->lower, context);
    else if (node->lower && sign->height > 0)
        sign = tile_raised(context.code, sign, -sign->height);
    struct tile *group = attach_accent(&context, base, sign, node->upper != NULL);
    if (node->role == ROLE_OPERATOR) { /* a brace, whose label goes by the whole */
        group->core = NULL;
        group->tuck = 0;
    }
    return group;
}

struct tile *lay_out_line(const struct node *node, struct context context)
{
    enum { MACRON = 0x304 };
    struct code *code = context.code;
    bool is_over = node->kind == NODE_OVERLINE;
    struct tile *base = lay_out_corrected(node->base, is_over ? context_cramped(context) : context);
    int macron = math_font_glyph(context.math, MACRON);
    if (is_over && !node->is_wide && base->core && macron)
        return attach_accent(&context, base, glyph_tile(&context, macron), true);

    struct tile *group = tile_raised(code, base, 0);
    double thickness = constant(&context, is_over ? MATH_OVERBAR_RULE : MATH_UNDERBAR_RULE);
    tile_place(group, tile_rule(code, base->width, thickness), ems(0),
               is_over ? base->height + constant(&context, MATH_OVERBAR_GAP)
                       : -base->depth - constant(&context, MATH_UNDERBAR_GAP) - thickness);
    if (is_over)
        group->height += constant(&context, MATH_OVERBAR_ASCENDER);
    else
        group->depth += constant(&context, MATH_UNDERBAR_DESCENDER);
    return group;
}

struct tile *lay_out_frame(const struct node *node, struct context context)
{
    struct code *code = context.code;
    double thickness = hundredths(&context, RULE_THICKNESS);
    double margin = hundredths(&context, FRAME_MARGIN) + thickness;
    struct tile *base = lay_out(node->base, context), *group = tile_new(code, TILE_GROUP);
    double bottom = -base->depth - margin, top = base->height + margin;
    group->width = length_plus(base->width, 2 * margin);
    tile_place(group, base, ems(margin), 0);
    tile_place(group, tile_rule(code, group->width, thickness), ems(0), bottom);
    tile_place(group, tile_rule(code, group->width, thickness), ems(0), top - thickness);
    tile_place(group, tile_rule(code, ems(thickness), top - bottom), ems(0), bottom);
    tile_place(group, tile_rule(code, ems(thickness), top - bottom),
               length_plus(group->width, -thickness), bottom);
    return group;
}
