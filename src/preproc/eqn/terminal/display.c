/* The layout of each construct in two dimensions. What fits on one row is left to
 * line.c. */
#include "display.h"

#include "../bracket.h"
#include "../plain.h"

enum { LEFT_ARROW = 0x2190, RIGHT_ARROW = 0x2192 };

/* Whether a node is more than a line can show as it stands. */
static bool needs_block(const struct code *code, const struct node *node, struct cell_style style)
{
    switch (node->kind) {
    case NODE_CHARACTER:
    case NODE_GLYPH:
    case NODE_TEXT:
    case NODE_HALF_SPACE:
    case NODE_FULL_SPACE:
    case NODE_KERN:
    case NODE_TAB:
        return false;
    case NODE_LIST:
        for (const struct node *item = node->first; item; item = item->next)
            if (needs_block(code, item, style))
                return true;
        return false;
    case NODE_FRACTION:
        return !style.in_script;
    case NODE_SCRIPTS:
        return !line_has_small_scripts(code, node) || needs_block(code, node->base, style);
    case NODE_UP:
        return terminal_rise(node) || needs_block(code, node->base, style);
    case NODE_FORWARD:
        return node->amount >= HUNDREDTHS_PER_CELL || needs_block(code, node->base, style);
    case NODE_PHANTOM:
        return node->keeps & KEEPS_INK && needs_block(code, node->base, style);
    case NODE_GROUP:
    case NODE_FENCE:
    case NODE_PRIME:
    case NODE_FONT:
    case NODE_SIZE:
    case NODE_FAT:
    case NODE_VCENTER:
    case NODE_SPECIAL:
        return needs_block(code, node->base, style);
    default:
        return true;
    }
}

/* Whether a node's rows would merge with a neighbour's if nothing came between. */
static bool stands_apart(const struct node *node, struct cell_style style)
{
    enum node_kind kind = plain_node(node)->kind;
    return kind == NODE_COLUMN || kind == NODE_MATRIX || kind == NODE_LIMITS ||
           (kind == NODE_FRACTION && !style.in_script);
}

static struct block display_list(struct code *code, const struct node *list,
                                 struct cell_style style)
{
    struct block block = block_empty();
    struct line line = {.code = code};
    struct spacer spacer = {0};
    const struct node *shown = NULL; /* the last item that was not a space */
    for (const struct node *item = list->first; item; item = item->next) {
        const struct node *previous = spacer.previous;
        bool must_part = previous && previous == shown && item->role != ROLE_SUPPRESS &&
                         (stands_apart(previous, style) || stands_apart(item, style));
        if (line_wants_blank(&spacer, item, style) || must_part)
            line_add_literal(&line, " ", style);
        if (needs_block(code, item, style)) {
            block_append(code, &block, block_of_line(&line));
            block_append(code, &block, display(code, item, style));
        } else {
            line_add_item(&line, shown, item, style);
        }
        if (!spacer.space_count)
            shown = item;
    }
    block_append(code, &block, block_of_line(&line));
    return block;
}

static struct block tall_bracket(struct code *code, const struct bracket *bracket,
                                 const struct block *like, struct cell_style style)
{
    bool is_unicode = terminal_has_unicode(code);
    if (!bracket)
        return block_empty();
    if (!like->above && !like->below)
        return block_of_literal(code, is_unicode ? bracket->character : bracket->ascii, style);
    return block_of_tall_sign(code, is_unicode ? bracket->cells : bracket->ascii_cells, like,
                              style);
}

static struct block fenced(struct code *code, struct block base, const struct bracket *left,
                           const struct bracket *right, struct cell_style style)
{
    struct block block = tall_bracket(code, left, &base, style);
    struct block end = tall_bracket(code, right, &base, style);
    block_append(code, &block, base);
    block_append(code, &block, end);
    return block;
}

static struct block display_script(struct code *code, const struct node *script, bool is_small,
                                   bool is_upper, struct cell_style style)
{
    if (!script)
        return block_empty();
    style.in_script = true;
    if (!is_small)
        return display(code, script, style);
    struct line line = {.code = code};
    line_add_small_script(&line, script, is_upper, style);
    return block_of_line(&line);
}

/* Scripts go at the corners of a tall base, and on the next rows beside any other. */
static struct block display_scripts(struct code *code, const struct node *node,
                                    struct cell_style style)
{
    struct block block = display(code, node->base, style);
    enum node_kind kind = plain_node(node->base)->kind;
    if (kind == NODE_FRACTION || kind == NODE_ROOT)
        block =
            fenced(code, block, bracket_find("(", SIDE_LEFT), bracket_find(")", SIDE_RIGHT), style);
    bool is_small = line_has_small_scripts(code, node);
    struct block lower = display_script(code, node->lower, is_small, false, style);
    struct block upper = display_script(code, node->upper, is_small, true, style);
    bool is_accented = kind == NODE_ACCENT || kind == NODE_OVERLINE || kind == NODE_UNDERLINE;
    if (is_small && is_accented) {
        block_append(code, &block, lower);
        block_append(code, &block, upper);
        return block;
    }
    int down = larger(block.below, !is_small) + lower.above;
    int up = larger(block.above, !is_small || (node->lower && !down)) + upper.below;
    block_width(code, &block);
    const char *width =
        code_format(code, "%s>?%s", block_width(code, &lower), block_width(code, &upper));
    if (node->lower)
        block_place(code, &block, lower, "0", down);
    if (node->upper)
        block_place(code, &block, upper, "0", -up);
    block_advance(code, &block, width);
    return block;
}

static struct block display_limits(struct code *code, const struct node *node,
                                   struct cell_style style)
{
    struct block base = display(code, node->base, style);
    struct block lower = display_script(code, node->lower, false, false, style);
    struct block upper = display_script(code, node->upper, false, true, style);
    uint32_t arrow = node->base->is_wide ? plain_character(node->base) : 0;
    if (arrow == LEFT_ARROW || arrow == RIGHT_ARROW) {
        quantity width = block_width(code, &lower);
        width = code_compute(code, "%s>?%s+\\n[.H]", width, block_width(code, &upper));
        struct block shaft =
            block_of_rule(code, terminal_has_unicode(code) ? "─" : "-", width, style);
        block_append(code, arrow == LEFT_ARROW ? &base : &shaft,
                     arrow == LEFT_ARROW ? shaft : base);
        base = arrow == LEFT_ARROW ? base : shaft;
    }
    return block_stack(code, node->upper ? &upper : NULL, &base, node->lower ? &lower : NULL);
}

/* The bar overhangs a single character, so as not to look like a minus sign, and a tall operand,
 * so that it is plain which of several bars is the main one. */
static struct block display_fraction(struct code *code, const struct node *node,
                                     struct cell_style style)
{
    struct block upper = display(code, node->upper, style);
    struct block lower = display(code, node->lower, style);
    if (node->has_no_rule) {
        struct block gap = block_empty();
        return block_stack(code, &upper, &gap, &lower);
    }
    bool overhangs = upper.below > 0 || (lower.above > 0 && lower.below > 0);
    quantity width = block_width(code, &upper);
    width = code_compute(code, "%s>?%s>?\\n[.H]", width, block_width(code, &lower));
    width = code_compute(code, "%s=\\n[.H]:%d*2*\\n[.H]+%s", width, overhangs, width);
    struct block bar = block_of_rule(code, terminal_has_unicode(code) ? "─" : "-", width, style);
    return block_stack(code, &upper, &bar, &lower);
}

static struct block with_overline(struct code *code, struct block base, struct cell_style style)
{
    struct block line = block_of_rule(code, "_", block_width(code, &base), style);
    return block_stack(code, &line, &base, NULL);
}

static struct block display_root(struct code *code, const struct node *node,
                                 struct cell_style style)
{
    struct block base = display(code, node->base, style);
    bool is_unicode = terminal_has_unicode(code);
    struct block block;
    if (base.above || base.below)
        block = block_of_tall_sign(code, is_unicode ? " │, │,╲│, │" : " |, |,\\|, |", &base, style);
    else
        block = block_of_literal(code, is_unicode ? "√" : "\\/", style);
    block_append(code, &block, with_overline(code, base, style));
    if (!node->upper)
        return block;
    bool is_small = line_has_small_scripts(code, node);
    struct block whole = block_empty(),
                 degree = display_script(code, node->upper, is_small, true, style);
    quantity width = block_width(code, &degree);
    block_place(code, &whole, degree, "0", is_small ? 0 : -1 - degree.below);
    block_advance(code, &whole, width);
    block_append(code, &whole, block);
    return whole;
}

static struct block display_accent(struct code *code, const struct node *node,
                                   struct cell_style style)
{
    struct block base = display(code, node->base, style), mark;
    const struct accent *accent = plain_accent(node);
    const char *sign = !accent ? NULL : terminal_has_unicode(code) ? accent->sign : accent->ascii;
    if (!accent)
        mark = display(code, node->upper ? node->upper : node->lower, style);
    else if (accent->is_brace)
        mark = block_of_wide_sign(code, sign, block_width(code, &base), style);
    else if (node->kind == NODE_ACCENT)
        mark = block_of_literal(code, sign, style);
    else
        mark = block_of_rule(code, sign, block_width(code, &base), style);
    bool is_over = node->upper || node->kind == NODE_OVERLINE;
    return block_stack(code, is_over ? &mark : NULL, &base, is_over ? NULL : &mark);
}

static struct block display_frame(struct code *code, const struct node *node,
                                  struct cell_style style)
{
    bool is_unicode = terminal_has_unicode(code);
    struct block base = block_of_literal(code, " ", style);
    block_append(code, &base, display(code, node->base, style));
    block_append(code, &base, block_of_literal(code, " ", style));
    struct block top = block_of_rule(code, is_unicode ? "─" : "-", block_width(code, &base), style);
    struct block bottom =
        block_of_rule(code, is_unicode ? "─" : "-", block_width(code, &base), style);
    base = block_stack(code, &top, &base, &bottom);
    struct block block = block_of_tall_sign(code, is_unicode ? "┌,│,└,│" : "+,|,+,|", &base, style);
    struct block end = block_of_tall_sign(code, is_unicode ? "┐,│,┘,│" : "+,|,+,|", &base, style);
    block_append(code, &block, base);
    block_append(code, &block, end);
    return block;
}

static struct block display_moved(struct code *code, const struct node *node,
                                  struct cell_style style)
{
    struct block block = block_empty(), base = display(code, node->base, style);
    if (node->kind == NODE_FORWARD && node->amount > 0)
        block_advance(code, &block,
                      code_format(code, "%du*\\n[.H]u", node->amount / HUNDREDTHS_PER_CELL));
    quantity width = block_width(code, &base);
    block_place(code, &block, base, "0", node->kind == NODE_UP ? -terminal_rise(node) : 0);
    block_advance(code, &block, width);
    return block;
}

struct block display(struct code *code, const struct node *node, struct cell_style style)
{
    struct block block;
    if (!needs_block(code, node, style)) {
        struct line line = {.code = code};
        line_add(&line, node, style);
        return block_of_line(&line);
    }
    switch (node->kind) {
    case NODE_LIST:
        return display_list(code, node, style);
    case NODE_SCRIPTS:
        return display_scripts(code, node, style);
    case NODE_LIMITS:
        return display_limits(code, node, style);
    case NODE_FRACTION:
        return display_fraction(code, node, style);
    case NODE_ROOT:
        return display_root(code, node, style);
    case NODE_FENCE:
        return fenced(code, display(code, node->base, style), node->left, node->right, style);
    case NODE_COLUMN:
    case NODE_MATRIX:
        return display_table(code, node, style);
    case NODE_ACCENT:
    case NODE_OVERLINE:
    case NODE_UNDERLINE:
        return display_accent(code, node, style);
    case NODE_FRAME:
        return display_frame(code, node, style);
    case NODE_MARGIN:
        return display_margin(code, node, style);
    case NODE_FORWARD:
    case NODE_UP:
        return display_moved(code, node, style);
    case NODE_PRIME:
        block = display(code, node->base, style);
        block_append(code, &block, display(code, node->upper, style));
        return block;
    case NODE_MARK:
    case NODE_LINEUP:
        block = display(code, node->base, style);
        block.box.mark = "0";
        block.box.lines_up = node->kind == NODE_LINEUP;
        return block;
    default:
        return display(code, node->base, terminal_style_below(code, node, style));
    }
}

/* The whole is one motion to troff, so that no line is broken or hyphenated within it. */
struct block terminal_display(struct code *code, const struct node *root)
{
    struct block whole = block_empty(), block = display(code, root, terminal_style(code));
    quantity width = block_width(code, &block);
    if (!block.above && !block.below)
        return block;
    block_place(code, &whole, block, "0", 0);
    block_advance(code, &whole, width);
    return whole;
}
