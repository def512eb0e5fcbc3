/* The choice of layout by kind of node, and the nodes that only modify one operand. */
#include "typeset.h"

#include <string.h>

struct style style_within(struct style style)
{
    style.allows_tabs = style.wants_kern = style.wants_skew = false;
    style.follows_letter = style.precedes_letter = false;
    return style;
}

struct style style_of_base(struct style style)
{
    style.follows_letter = style.precedes_letter = false;
    return style;
}

struct style style_of_cell(struct style style)
{
    style.wants_kern = style.wants_skew = false;
    return style_of_base(style);
}

struct box typeset_text(struct code *code, const char *text, struct style style)
{
    struct box box = box_empty();
    buffer_add_string(&box.text, text);
    box.width = code_width(code, style.font_escapes, text);
    box.height = code_compute(code, "0>?\\n[rst]");
    box.depth = code_compute(code, "0-\\n[rsb]>?0");
    if (style.wants_kern)
        box.kern = code_compute(code, "0-\\n[ssc]>?0");
    if (style.wants_skew)
        box.skew = code_compute(code, "\\n[skw]");
    return box;
}

const char *typeset_rule(struct code *code, const char *length)
{
    if (code->settings->parameters.draw_lines)
        return code_format(code, "\\D'l%s 0'", length);
    return code_format(code, "\\l'%s\\&\\[ru]'", length);
}

struct box typeset_enclose(struct box inner, const char *before, const char *after)
{
    struct box box = inner;
    box.text = (struct buffer){0};
    buffer_add_string(&box.text, before);
    box_take_text(&box, &inner);
    buffer_add_string(&box.text, after);
    return box;
}

static struct box typeset_font(struct code *code, const struct node *node, struct style style)
{
    const char *change = code_font_escape(code, node->text);
    struct style inner = style_of_base(style);
    inner.font = inner.roman_font = node->text;
    /* troff stays in the old font if it does not know the new one. */
    bool is_sure = strlen(node->text) == 1 && strchr("RIB", *node->text);
    inner.font_escapes = is_sure ? change : code_format(code, "%s%s", style.font_escapes, change);
    return typeset_enclose(typeset(code, node->base, inner), change, style.font_escapes);
}

static struct box typeset_at_size(struct code *code, const struct node *node, const char *size,
                                  struct style style)
{
    struct style inner = style_of_base(style);
    code_blame(code);
    code_line(code, ".ps %s", size);
    inner.size = code_compute(code, "\\n[.ps]");
    struct box box = typeset(code, node, inner);
    code_line(code, ".ps %s", style.size);
    return typeset_enclose(box, code_format(code, "\\s[%s]", inner.size),
                           code_format(code, "\\s[%s]", style.size));
}

static struct box typeset_fat(struct code *code, const struct node *node, struct style style)
{
    int offset = code->settings->parameters.fat_offset;
    struct box box = typeset(code, node->base, style_of_base(style));
    struct buffer copy = {0};
    buffer_format(&copy, "\\h'-%s'\\h'%dM'%s", box.width, offset, buffer_string(&box.text));
    buffer_add(&box.text, copy.data, copy.length);
    buffer_free(&copy);
    box.width = code_compute(code, "%s+%dM", box.width, offset);
    return box;
}

static struct box typeset_forward(struct code *code, const struct node *node, struct style style)
{
    struct box box = typeset(code, node->base, style_of_base(style));
    box.width = code_compute(code, "%s+%dM", box.width, node->amount);
    if (box.mark)
        box.mark = code_compute(code, "%s+%dM", box.mark, node->amount);
    return typeset_enclose(box, code_format(code, "\\h'%dM'", node->amount), "");
}

static struct box typeset_up(struct code *code, const struct node *node, struct style style)
{
    struct box box = typeset(code, node->base, style_of_base(style));
    if (node->amount > 0)
        box.height = code_compute(code, "%s+%dM", box.height, node->amount);
    else
        box.depth = code_compute(code, "%s+%dM>?0", box.depth, -node->amount);
    return typeset_enclose(box, code_format(code, "\\v'%dM'", -node->amount),
                           code_format(code, "\\v'%dM'", node->amount));
}

static struct box typeset_vcenter(struct code *code, const struct node *node, struct style style)
{
    struct box box = typeset(code, node->base, style_of_base(style));
    quantity rise = code_compute(code, "%s-%s/2+%dM", box.depth, box.height,
                                 code->settings->parameters.axis_height);
    box.height = code_compute(code, "%s+%s>?0", box.height, rise);
    box.depth = code_compute(code, "%s-%s>?0", box.depth, rise);
    return typeset_enclose(box, code_format(code, "\\v'-%s'", rise),
                           code_format(code, "\\v'%s'", rise));
}

/* The macro runs in the equation's font, and may rely on that to measure the string 0s. */
static void call_in_font(struct code *code, const char *macro, const char *font)
{
    code_line(code, ".nr 0font \\n[.f]\n.ft\n.nr 0previous \\n[.f]\n.ft %s", font);
    code_blame(code);
    code_line(code, ".%s\n.ft \\n[0previous]\n.ft \\n[0font]", macro);
}

static struct box typeset_special(struct code *code, const struct node *node, struct style style)
{
    struct style inner = style_of_base(style);
    inner.wants_kern = inner.wants_skew = true;
    struct box box = typeset(code, node->base, inner);
    code_line(code, ".ds 0s \"%s", buffer_string(&box.text));
    code_line(code, ".nr 0w 0%s\n.nr 0h 0%s\n.nr 0d 0%s\n.nr 0skern 0%s\n.nr 0skew 0%s", box.width,
              box.height, box.depth, box.kern, box.skew);
    call_in_font(code, node->text, style.font);
    const char *result = code_name(code);
    code_line(code, ".rn 0s %s", result);
    box.text.length = 0;
    box_format(&box, "\\*[%s]", result);
    box.width = code_compute(code, "\\n[0w]");
    box.height = code_compute(code, "0>?\\n[0h]");
    box.depth = code_compute(code, "0>?\\n[0d]");
    box.kern = code_compute(code, "0>?\\n[0skern]");
    box.skew = code_compute(code, "\\n[0skew]");
    return box;
}

static struct box typeset_mark(struct code *code, const struct node *node, struct style style)
{
    struct box box = typeset(code, node->base, style_of_base(style));
    box.mark = "0";
    box.lines_up = node->kind == NODE_LINEUP;
    return box;
}

static struct box typeset_tab(struct code *code, const struct node *node, struct style style)
{
    struct box box = box_empty();
    if (style.allows_tabs)
        buffer_add_string(&box.text, node->text);
    else
        report_warning(&code->location, "ignoring a tab inside a construct of the equation");
    return box;
}

struct box typeset(struct code *code, const struct node *node, struct style style)
{
    switch (node->kind) {
    case NODE_CHARACTER:
    case NODE_GLYPH:
    case NODE_TEXT:
    case NODE_HALF_SPACE:
    case NODE_FULL_SPACE:
    case NODE_KERN:
        return typeset_atom(code, node, style);
    case NODE_TAB:
        return typeset_tab(code, node, style);
    case NODE_LIST:
        return typeset_list(code, node, style);
    case NODE_SCRIPTS:
        return typeset_scripts(code, node, style);
    case NODE_LIMITS:
        return typeset_limits(code, node, style);
    case NODE_FRACTION:
        return typeset_fraction(code, node, style);
    case NODE_ROOT:
        return node->upper ? typeset_root_with_degree(code, node, style)
                           : typeset_root(code, node, style);
    case NODE_FENCE:
        return typeset_fence(code, node, style);
    case NODE_COLUMN:
    case NODE_MATRIX:
        return typeset_table(code, node, style);
    case NODE_ACCENT:
        return typeset_accent(code, node, style);
    case NODE_OVERLINE:
        return typeset_overline(code, node, style);
    case NODE_UNDERLINE:
        return typeset_underline(code, node, style);
    case NODE_PRIME:
        return typeset_prime(code, node, style);
    case NODE_FONT:
        return typeset_font(code, node, style);
    case NODE_SIZE:
        return typeset_at_size(code, node->base, node->text, style);
    case NODE_FAT:
        return typeset_fat(code, node, style);
    case NODE_FORWARD:
        return typeset_forward(code, node, style);
    case NODE_UP:
        return typeset_up(code, node, style);
    case NODE_VCENTER:
        return typeset_vcenter(code, node, style);
    case NODE_SPECIAL:
        return typeset_special(code, node, style);
    case NODE_MARK:
    case NODE_LINEUP:
        return typeset_mark(code, node, style);
    case NODE_GROUP:
        return typeset_group(code, node, style);
    case NODE_PHANTOM:
        return typeset_phantom(code, node, style);
    case NODE_FRAME:
        return typeset_frame(code, node, style);
    case NODE_MARGIN:
        return typeset_margin(code, node, style);
    }
    return box_empty();
}

struct box typeset_equation(struct code *code, const struct node *root, quantity size)
{
    const struct settings *settings = code->settings;
    struct style style = {
        .font = settings->fonts[FACE_ITALIC],
        .font_escapes = code_font_escape(code, settings->fonts[FACE_ITALIC]),
        .roman_font = settings->fonts[FACE_ROMAN],
        .size = size,
        .allows_tabs = true,
    };
    if (settings->global_size)
        return typeset_at_size(code, root, code_format(code, "%d", settings->global_size), style);
    return typeset(code, root, style);
}
