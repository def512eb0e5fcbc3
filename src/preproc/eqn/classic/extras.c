/* What the constructs that come with math fonts and TeX notation are without a math font. */
#include "typeset.h"

#include "../numbers.h"

struct box typeset_group(struct code *code, const struct node *node, struct style style)
{
    struct box box = typeset(code, node->base, style_of_base(style));
    return node->text ? typeset_enclose(box, code_format(code, "\\m[%s]", node->text), "\\m[]")
                      : box;
}

/* The box, drawn at `offset` from a point that it does not move. */
static struct box without_width(struct code *code, struct box box, const char *offset)
{
    box = typeset_enclose(box, code_format(code, "\\Z" QUOTE "\\h'%s'", offset), QUOTE);
    box.width = box.kern = "0";
    box.mark = NULL;
    return box;
}

struct box typeset_phantom(struct code *code, const struct node *node, struct style style)
{
    struct box box = typeset(code, node->base, style_within(style));
    if (!(node->keeps & KEEPS_INK)) {
        box.text.length = 0;
        box_format(&box, "\\h'%s'", box.width);
    }
    if (!(node->keeps & KEEPS_WIDTH))
        box = without_width(code, box, code_format(code, "-%s*%du/2u", box.width, node->alignment));
    box.height = node->keeps & KEEPS_HEIGHT ? box.height : "0";
    box.depth = node->keeps & KEEPS_DEPTH ? box.depth : "0";
    return box;
}

struct box typeset_margin(struct code *code, const struct node *node, struct style style)
{
    struct box box = typeset(code, node->base, style_within(style));
    return without_width(code, box,
                         code_format(code, "%s-%s", margin_distance(node),
                                     node->alignment == ALIGN_RIGHT ? box.width : "0"));
}

struct box typeset_frame(struct code *code, const struct node *node, struct style style)
{
    struct box box = typeset(code, node->base, style_within(style));
    box.width = code_compute(code, "%s+%dM", box.width, 2 * FRAME_MARGIN);
    box.height = code_compute(code, "%s+%dM", box.height, FRAME_MARGIN);
    box.depth = code_compute(code, "%s+%dM", box.depth, FRAME_MARGIN);
    const char *side = code_format(code, "(%s+%s)", box.height, box.depth);
    return typeset_enclose(
        box,
        code_format(code, "\\Z" QUOTE "\\v'%s'\\D'p %s 0 0 -%s -%s 0'" QUOTE "\\h'%dM'", box.depth,
                    box.width, side, box.width, FRAME_MARGIN),
        code_format(code, "\\h'%dM'", FRAME_MARGIN));
}

/* The degree is a superscript of nothing, which the sign tucks under. */
struct box typeset_root_with_degree(struct code *code, const struct node *node, struct style style)
{
    struct node nothing = {.kind = NODE_LIST}, root = *node;
    struct node tucked = {.kind = NODE_FORWARD, .base = &root, .amount = -35};
    struct node script = {
        .kind = NODE_SCRIPTS, .base = &nothing, .upper = node->upper, .next = &tucked};
    root.upper = NULL;
    return typeset_list(code, &(struct node){.kind = NODE_LIST, .first = &script, .last = &tucked},
                        style);
}
