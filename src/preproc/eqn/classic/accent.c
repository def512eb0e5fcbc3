/* Accents, lines over and under, and primes. */
#include "typeset.h"

/* A line is drawn 3.5 rule thicknesses from its operand, and takes up 5. */
enum { LINE_DISTANCE_HALVES = 7, LINE_ROOM = 5 };

/* Centre `accent`, moved right by `skew`, on `base`; `down` is an expression for its shift. */
static struct box overlay(struct code *code, struct box base, struct box accent, quantity skew,
                          const char *down)
{
    struct box box = base;
    box.text = (struct buffer){0};
    box.mark = NULL;
    quantity centre = code_compute(code, "%s/2>?(%s/2-%s)", base.width, accent.width, skew);
    box.width = code_compute(code, "%s/2>?(%s/2+%s)+%s", base.width, accent.width, skew, centre);
    const char *indent = code_format(code, "%s-(%s/2u)", centre, base.width);
    box_take_mark(code, &box, &base, indent);
    box_format(&box, "\\Z" QUOTE "\\h'%s+%s-(%s/2u)'\\v'%s'", centre, skew, accent.width, down);
    box_take_text(&box, &accent);
    box_format(&box, QUOTE "\\Z" QUOTE "\\h'%s'", indent);
    box_take_text(&box, &base);
    box_format(&box, QUOTE "\\h'%s'", box.width);
    return box;
}

/* An accent is drawn at the right height for a letter such as x. */
static struct box accent_over(struct code *code, struct box base, struct box accent)
{
    quantity up = code_compute(code, "%s-%dM>?0", base.height, code->settings->parameters.x_height);
    struct box box = overlay(code, base, accent, base.skew, code_format(code, "-%s", up));
    box.height = code_compute(code, "%s+%s", accent.height, up);
    return box;
}

static struct box accent_under(struct code *code, struct box base, struct box accent)
{
    struct box box = overlay(code, base, accent, "0", base.depth);
    box.depth = code_compute(code, "%s+%s", base.depth, accent.depth);
    box.kern = "0";
    return box;
}

static struct box typeset_base(struct code *code, const struct node *node, struct style style)
{
    style = style_of_base(style);
    style.allows_tabs &= node->kind != NODE_ACCENT;
    style.wants_skew |= node->upper || node->kind == NODE_OVERLINE;
    return typeset(code, node->base, style);
}

/* In the standard fonts ^ and ~ are accents, but in others they are large signs on the axis. */
static struct box typeset_sign(struct code *code, const struct node *sign, struct style style)
{
    struct node copy = *sign, base;
    struct node *text = &copy;
    if (sign->kind == NODE_FONT) {
        base = *sign->base;
        text = copy.base = &base;
    }
    if (text->kind == NODE_TEXT && span_is_among(span_of(text->text), "^ ~") &&
        !is_terminal(code->settings->target))
        text->text = *text->text == '^' ? "\\[a^]" : "\\[a~]";
    return typeset(code, &copy, style_within(style));
}

struct box typeset_accent(struct code *code, const struct node *node, struct style style)
{
    struct box base = typeset_base(code, node, style);
    if (node->upper)
        return accent_over(code, base, typeset_sign(code, node->upper, style));
    return accent_under(code, base, typeset(code, node->lower, style_within(style)));
}

static const char *line_distance(struct code *code)
{
    return code_format(code, "%dM/2u",
                       LINE_DISTANCE_HALVES * code->settings->parameters.default_rule_thickness);
}

/* The short line that goes with a single character, at `down` from the baseline. */
static struct box short_line(struct code *code, const char *down, struct style style)
{
    const char *length = code_format(code, "%dM", code->settings->parameters.accent_width);
    const char *text =
        code_format(code, "\\v'%s'%s\\v'-(%s)'", down, typeset_rule(code, length), down);
    return typeset_text(code, text, style_within(style));
}

static struct box with_long_line(struct code *code, struct box base, const char *down)
{
    struct box box = base;
    box.text = (struct buffer){0};
    box_format(&box, "\\Z" QUOTE "\\v'%s'%s" QUOTE, down, typeset_rule(code, base.width));
    box_take_text(&box, &base);
    return box;
}

struct box typeset_overline(struct code *code, const struct node *node, struct style style)
{
    const struct parameters *set = &code->settings->parameters;
    style.is_cramped = true;
    struct box base = typeset_base(code, node, style);
    if (node_is_character(node->base)) {
        const char *down = code_format(code, "0-(%s)-%dM", line_distance(code), set->x_height);
        return accent_over(code, base, short_line(code, down, style));
    }
    struct box box =
        with_long_line(code, base, code_format(code, "-%s-(%s)", base.height, line_distance(code)));
    box.height = code_compute(code, "%s+%dM", base.height, LINE_ROOM * set->default_rule_thickness);
    return box;
}

struct box typeset_underline(struct code *code, const struct node *node, struct style style)
{
    const struct parameters *set = &code->settings->parameters;
    struct box base = typeset_base(code, node, style);
    if (node_is_character(node->base))
        return accent_under(code, base, short_line(code, line_distance(code), style));
    struct box box =
        with_long_line(code, base, code_format(code, "%s+(%s)", base.depth, line_distance(code)));
    box.depth = code_compute(code, "%s+%dM", base.depth, LINE_ROOM * set->default_rule_thickness);
    box.kern = "0";
    return box;
}

/* The kern takes in the prime's width, so that a subscript goes under the prime. */
struct box typeset_prime(struct code *code, const struct node *node, struct style style)
{
    struct box box = typeset(code, node->base, style_of_base(style));
    struct box prime = typeset(code, node->upper, style_within(style));
    box_take_text(&box, &prime);
    box.width = code_compute(code, "%s+%s", box.width, prime.width);
    box.height = code_compute(code, "%s>?%s", box.height, prime.height);
    box.depth = code_compute(code, "%s>?%s", box.depth, prime.depth);
    if (style.wants_kern)
        box.kern = code_compute(code, "%s+%s>?0", box.kern, prime.width);
    return box;
}
