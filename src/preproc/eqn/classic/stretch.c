/* Square roots and brackets, which grow to fit their operand. Each first tries the larger glyphs
 * that a font may offer; then a root sign is enlarged, and a bracket is built from pieces.
 *
 * The scratch names: the string 0sign is the glyph being tried, with its width in the register
 * 0wide; 0tall is the height and depth of a bracket; 0count counts. */
#include "../bracket.h"
#include "../terminal/terminal.h"
#include "typeset.h"

/* The height and depth of whatever troff measured last. */
#define EXTENT "\\n[rst]-\\n[rsb]"

static void measure_sign(struct code *code, struct style style)
{
    code_line(code, ".nr 0wide 0\\w" QUOTE "%s\\*[0sign]" QUOTE, style.font_escapes);
}

/* Try `small`, then series0, series1 and so on, until the extent reaches `needed`. `on_larger`
 * is more requests to run for each of the series. */
static void choose_sign(struct code *code, const char *small, const char *series,
                        const char *needed, const char *on_larger, struct style style)
{
    code_line(code, ".ds 0sign %s\n.nr 0count 0", small);
    code_blame(code);
    measure_sign(code, style);
    code_line(code, ".while " EXTENT "<%s \\{.if !c\\[%s\\n[0count]] .break", needed, series);
    code_line(code, "%s.ds 0sign \\[%s\\n[0count]]\n.nr 0count +1", on_larger, series);
    measure_sign(code, style);
    code_line(code, ".\\}");
}

struct box typeset_root(struct code *code, const struct node *node, struct style style)
{
    const struct parameters *set = &code->settings->parameters;
    int rule = set->default_rule_thickness;
    struct style inner = style_of_base(style);
    inner.is_cramped = true;
    inner.allows_tabs = false;
    struct box base = typeset(code, node->base, inner);
    quantity inside = code_compute(code, "%s+%s+%dM+(%dM/4)", base.height, base.depth, rule,
                                   style.in_script ? rule : set->x_height);
    const char *needed = code_format(code, "(%s+%dM)", inside, rule);

    code_line(code, ".ds 0bar \\[sqrtex]");
    choose_sign(code, "\\[sqrt]", "sqrt", needed,
                ".if c\\[sqrtex\\n[0count]] .ds 0bar \\[sqrtex\\n[0count]]\n", style);
    code_line(code, ".while \\n[rst]&(" EXTENT "<%s)&(\\n[.psr]<1000z) \\{.ps +1", needed);
    measure_sign(code, style);
    code_line(code, ".\\}");

    struct box box = base;
    box.text = (struct buffer){0};
    box.mark = NULL;
    quantity size = code_compute(code, "\\n[.ps]");
    quantity sign_width = code_compute(code, "\\n[0wide]");
    quantity lack = code_compute(code, "%s-(" EXTENT ")", needed);
    quantity up = code_compute(code, "%s/2>?%s-\\n[rsb]-%s", lack, lack, base.depth);
    box.depth = code_compute(code, "-%s-\\n[rsb]>?%s", up, base.depth);
    quantity length =
        code_compute(code, "%s>?\\w" QUOTE "%s\\*[0bar]" QUOTE, base.width, style.font_escapes);
    box.width = code_compute(code, "%s+%s", sign_width, length);
    box.height = code_compute(code, "%s+\\n[rst]>?%s+%dM", up, base.height, rule);
    const char *sign = code_name(code);
    code_line(code, ".ds %s \\*[0sign]\\l'%s\\&\\*[0bar]'\n.ps %s", sign, length, style.size);

    box_take_mark(code, &box, &base, sign_width);
    box_format(&box, "\\Z" QUOTE "\\s[%s]\\v'-%s'\\*[%s]\\s[%s]" QUOTE, size, up, sign, style.size);
    box_format(&box, "\\Z" QUOTE "\\h'%s-%s/2u+%s'", length, base.width, sign_width);
    box_take_text(&box, &base);
    box_format(&box, QUOTE "\\h'%s'", box.width);
    return box;
}

/* Make the string `name` draw a piece below the one before; leave it empty if there is none. */
static void define_piece(struct code *code, const char *name, const char *glyph, struct style style)
{
    if (!glyph) {
        code_line(code, ".ds %s", name);
        return;
    }
    code_line(code, ".nr 0wide 0\\n[0wide]>?\\w'%s\\[%s]'", style.font_escapes, glyph);
    code_line(code, ".ds %s \\v'\\n[rst]u'\\Z'\\[%s]'\\v'-\\n[rsb]u'", name, glyph);
    code_line(code, ".nr 0tall +(" EXTENT ")");
}

/* Stack the ends, and as many extenders as it takes; with a middle, an equal run on each side. */
static void build_bracket(struct code *code, const struct bracket *bracket, const char *name,
                          quantity needed, struct style style)
{
    int runs = bracket->middle ? 2 : 1;
    code_line(code, ".if \\n[0tall]<%s .if c\\[%s] \\{.nr 0wide 0", needed, bracket->extender);
    define_piece(code, "0piece", bracket->extender, style);
    code_line(code, ".nr 0step " EXTENT ">?1\n.nr 0tall 0");
    define_piece(code, "0top", bracket->top, style);
    if (bracket->middle)
        define_piece(code, "0middle", bracket->middle, style);
    define_piece(code, "0bottom", bracket->bottom, style);
    code_line(code, ".nr 0count 0%s-\\n[0tall]/%d>?0+\\n[0step]-1/\\n[0step]", needed, runs);
    code_line(code, ".nr 0tall +(\\n[0count]*\\n[0step]*%d)\n.ds 0run", runs);
    code_line(code, ".while \\n[0count]>0 \\{.as 0run \\*[0piece]\n.nr 0count -1\n.\\}");
    code_line(code, ".ds %s \\v'%dM-(\\n[0tall]u/2u)'\\*[0top]\\*[0run]%s\\*[0bottom]\n.\\}", name,
              -code->settings->parameters.axis_height,
              bracket->middle ? "\\*[0middle]\\*[0run]" : "");
}

/* On a terminal, only equations of one row are laid out here. */
static quantity add_terminal_bracket(struct code *code, struct box *box,
                                     const struct bracket *bracket, struct style style)
{
    struct buffer text = {0};
    buffer_add_string(&text, code_font_escape(code, style.roman_font));
    terminal_add_literal(&text, terminal_has_unicode(code) ? bracket->character : bracket->ascii);
    box_format(box, "%s\\fP", buffer_string(&text));
    quantity width = code_width(code, "", buffer_string(&text));
    buffer_free(&text);
    return width;
}

/* Add a bracket, centred on the axis, to the end of `box`, and return its width. */
static quantity add_bracket(struct code *code, struct box *box, const struct bracket *bracket,
                            quantity needed, struct style style)
{
    if (!bracket)
        return "0";
    if (is_terminal(code->settings->target))
        return add_terminal_bracket(code, box, bracket, style);
    int axis = code->settings->parameters.axis_height;
    const char *name = code_name(code);
    const char *small =
        code_format(code, "%s%s\\fP", code_font_escape(code, style.roman_font), bracket->small);
    choose_sign(code, small, bracket->series, needed, "", style);
    code_line(code, ".ds %s \\v'\\n[rsb]u+\\n[rst]u/2u-%dM'\\*[0sign]", name, axis);
    code_line(code, ".nr 0tall " EXTENT);
    if (bracket->extender)
        build_bracket(code, bracket, name, needed, style);
    quantity width = code_compute(code, "\\n[0wide]");
    box->height = code_compute(code, "\\n[0tall]/2+%dM>?%s", axis, box->height);
    box->depth = code_compute(code, "\\n[0tall]/2-%dM>?%s", axis, box->depth);
    box_format(box, "\\Z" QUOTE "\\*[%s]" QUOTE "\\h'%s'", name, width);
    return width;
}

struct box typeset_fence(struct code *code, const struct node *node, struct style style)
{
    const struct parameters *set = &code->settings->parameters;
    struct box base = typeset(code, node->base, style_of_cell(style));
    if (node->sizing >= SIZING_BIG) /* as if it held something so many ems tall */
        base.height =
            code_compute(code, "%dM", set->axis_height + 30 * (node->sizing - SIZING_BIG + 2));
    quantity reach = code_compute(code, "%s-%dM>?(%s+%dM)", base.height, set->axis_height,
                                  base.depth, set->axis_height);
    quantity needed = code_compute(code, "%s*%d/500>?(%s*2-%dM)", reach, set->delimiter_factor,
                                   reach, set->delimiter_shortfall);
    struct box box = box_empty();
    box.height = base.height;
    box.depth = base.depth;
    quantity left = add_bracket(code, &box, node->left, needed, style);
    box_take_text(&box, &base);
    box_take_mark(code, &box, &base, left);
    quantity right = add_bracket(code, &box, node->right, needed, style);
    box.width = code_compute(code, "%s+%s+%s", left, base.width, right);
    return box;
}
