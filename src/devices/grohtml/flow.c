#include "flow.h"

#include <stdlib.h>

/* The frames that one step may need: a row, a cell, an indent, a list and an item. */
enum { FRAMES_SPARE = 8 };

static struct frame *top(struct flow *flow)
{
    return &flow->frames[flow->depth - 1];
}

static bool has_room(const struct flow *flow)
{
    return flow->depth + FRAMES_SPARE < FLOW_DEPTH_MAX;
}

static int left_edge(struct shape_of_line shape)
{
    return shape.start < shape.margin ? shape.start : shape.margin;
}

static void end_block(struct flow *flow)
{
    flow->block = NULL;
    flow->is_in_line = false;
}

static void pop_to(struct flow *flow, size_t depth)
{
    flow->depth = depth;
    end_block(flow);
}

static struct frame *push(struct flow *flow, enum tag tag, bool is_explicit)
{
    struct node *node = node_new(flow->tree, top(flow)->node, tag);
    int edge = left_edge(flow->shape);
    flow->frames[flow->depth++] = (struct frame){node, is_explicit, true, edge, edge};
    end_block(flow);
    return top(flow);
}

/* The depth at which the innermost explicit element of this kind is the top, or 0. */
static size_t find(const struct flow *flow, enum tag tag)
{
    size_t depth = flow->depth;
    while (depth > 1 &&
           !(flow->frames[depth - 1].is_explicit && flow->frames[depth - 1].node->tag == tag))
        depth--;
    return depth > 1 ? depth : 0;
}

bool flow_is_in(const struct flow *flow, enum tag tag)
{
    return find(flow, tag);
}

void flow_start(struct flow *flow, struct tree *tree, struct node *root, int cell)
{
    *flow = (struct flow){.tree = tree, .cell = cell, .depth = 1, .follows_gap = true};
    flow->frames[0] = (struct frame){.node = root, .is_explicit = true, .has_margin = true};
}

/* Make the top of the stack an element that can hold blocks. */
static void reach_container(struct flow *flow)
{
    if (find(flow, TAG_SVG))
        pop_to(flow, find(flow, TAG_SVG) - 1);
    if (top(flow)->node->tag == TAG_TABLE)
        push(flow, TAG_TR, true);
    if (top(flow)->node->tag == TAG_TR)
        push(flow, TAG_TD, true);
}

/* Close the indents and items that the current line lies outside. A term keeps its list open. */
static void leave_indents(struct flow *flow, bool is_term)
{
    int edge = left_edge(flow->shape);
    reach_container(flow);
    for (; !top(flow)->is_explicit; pop_to(flow, flow->depth - 1)) {
        const struct frame *frame = top(flow);
        bool is_list = frame->node->tag == TAG_DL;
        /* Numbers may be set flush right. */
        if (is_term && frame->node->tag == TAG_DD && edge <= frame->floor - 1 + flow->cell)
            continue;
        if (is_list ? is_term && abs(edge - frame->margin) <= flow->cell
                    : edge + (is_term ? flow->cell : 0) >= frame->floor)
            break;
    }
}

static void enter_indent(struct flow *flow)
{
    struct frame *frame = top(flow);
    int edge = left_edge(flow->shape);
    if (!frame->has_margin) {
        frame->has_margin = true;
        frame->margin = edge;
    }
    if (edge > frame->margin + flow->cell && has_room(flow))
        node_add_class(flow->tree, push(flow, TAG_DIV, false)->node, "indent");
}

static struct node *begin_block(struct flow *flow, struct node *parent, enum tag tag)
{
    flow->block = node_new(flow->tree, parent, tag);
    flow->block->is_tight = !flow->follows_gap;
    flow->block_shape = flow->shape;
    flow->follows_gap = false;
    flow->is_in_line = true;
    return flow->block;
}

static void begin_paragraph(struct flow *flow)
{
    struct shape_of_line shape = flow->shape;
    enum tag tag = shape.manner == MANNER_NOFILL ? TAG_PRE : TAG_P;
    /* Text that strays into a picture goes below it. */
    if (find(flow, TAG_SVG)) {
        begin_block(flow, flow->frames[find(flow, TAG_SVG) - 2].node, tag);
        return;
    }
    leave_indents(flow, false);
    if (shape.manner != MANNER_CENTER && shape.manner != MANNER_RIGHT)
        enter_indent(flow);
    struct node *block = begin_block(flow, top(flow)->node, tag);
    if (tag == TAG_PRE)
        node_add_class(flow->tree, block, "lines");
    else if (shape.manner == MANNER_CENTER || shape.manner == MANNER_RIGHT)
        node_add_class(flow->tree, block, shape.manner == MANNER_CENTER ? "center" : "right");
    else if (shape.start != shape.margin)
        node_add_class(flow->tree, block, shape.start < shape.margin ? "hang" : "first-indent");
}

static bool continues_block(const struct flow *flow)
{
    struct shape_of_line now = flow->shape, before = flow->block_shape;
    if (flow->block->tag != TAG_P && flow->block->tag != TAG_PRE)
        return true;
    if (now.manner != before.manner)
        return false;
    if (now.manner == MANNER_NOFILL)
        return flow->follows_gap ? left_edge(now) == left_edge(before)
                                 : left_edge(now) >= left_edge(before);
    return !flow->follows_gap && now.margin == before.margin && now.start == now.margin &&
           before.start >= before.margin;
}

struct node *flow_block(struct flow *flow)
{
    if (flow->block && flow->is_in_line)
        return flow->block;
    if (!flow->block || !continues_block(flow)) {
        begin_paragraph(flow);
        return flow->block;
    }
    struct node *block = flow->block;
    if (block->tag == TAG_PRE)
        node_add_text(flow->tree, block, span_of(flow->follows_gap ? "\n\n" : "\n"),
                      (struct style){0});
    else if (block->last && block->last->tag != TAG_SPAN && block->tag != TAG_TEXT)
        node_new(flow->tree, block, TAG_BR);
    flow->follows_gap = false;
    flow->is_in_line = true;
    return block;
}

void flow_end_line(struct flow *flow)
{
    struct node *block = flow->block;
    flow_close_term(flow);
    if (block && block->tag == TAG_HEADING && block->level > 1 && flow->is_in_line)
        flow_close_heading(flow);
    if (block && node_has_class(block, "equation"))
        end_block(flow);
    flow->is_in_line = false;
}

struct node *flow_open_equation(struct flow *flow)
{
    if (flow->block && (flow->is_in_line || flow->block->tag > TAG_PRE))
        return flow_block(flow);
    leave_indents(flow, false);
    node_add_class(flow->tree, begin_block(flow, top(flow)->node, TAG_P), "equation");
    return flow->block;
}

struct node *flow_open_heading(struct flow *flow, int level)
{
    if (find(flow, TAG_TABLE) || find(flow, TAG_SVG))
        return NULL;
    while (!top(flow)->is_explicit)
        flow->depth--;
    flow->follows_gap = true;
    begin_block(flow, top(flow)->node, TAG_HEADING)->level = level;
    flow->is_in_line = false;
    return flow->block;
}

void flow_close_heading(struct flow *flow)
{
    if (!flow->block || flow->block->tag != TAG_HEADING)
        return;
    if (flow->block->level > 1)
        flow->frames[0].margin = flow->shape.margin;
    end_block(flow);
    flow->follows_gap = true;
}

void flow_open_term(struct flow *flow)
{
    flow_close_term(flow);
    if (find(flow, TAG_SVG))
        return;
    leave_indents(flow, true);
    if (top(flow)->node->tag != TAG_DL) {
        if (!has_room(flow))
            return;
        enter_indent(flow);
        push(flow, TAG_DL, false);
    }
    begin_block(flow, top(flow)->node, TAG_DT);
}

void flow_close_term(struct flow *flow)
{
    if (!flow->block || flow->block->tag != TAG_DT)
        return;
    int edge = top(flow)->margin;
    struct frame *body = push(flow, TAG_DD, false);
    body->floor = edge + 1;
    body->margin = flow->shape.margin;
    body->has_margin = body->margin > edge;
    flow->shape.start = flow->shape.margin;
}

void flow_end_list(struct flow *flow)
{
    flow_close_term(flow);
    if (!top(flow)->is_explicit)
        leave_indents(flow, false);
}

static struct node *open_table_part(struct flow *flow, enum tag tag)
{
    size_t table = find(flow, TAG_TABLE);
    if (!table)
        return NULL;
    pop_to(flow, tag == TAG_TR || flow->depth == table ? table : table + 1);
    if (tag != TAG_TR && flow->depth == table)
        push(flow, TAG_TR, true);
    flow->follows_gap = false;
    return push(flow, tag, true)->node;
}

static struct node *open_picture_part(struct flow *flow, enum tag tag)
{
    if (!find(flow, TAG_SVG) || !has_room(flow))
        return NULL;
    end_block(flow);
    if (tag == TAG_G)
        return push(flow, tag, true)->node;
    if (tag == TAG_TEXT)
        return begin_block(flow, top(flow)->node, tag);
    return node_new(flow->tree, top(flow)->node, tag);
}

/* A caption is a child of a figure that has no other. */
static bool make_way_for_caption(struct flow *flow)
{
    if (!find(flow, TAG_FIGURE))
        return false;
    pop_to(flow, find(flow, TAG_FIGURE));
    for (const struct node *part = top(flow)->node->first; part; part = part->next)
        if (part->tag == TAG_FIGCAPTION)
            return false;
    return true;
}

struct node *flow_open(struct flow *flow, enum tag tag)
{
    flow_close_term(flow);
    if (tag == TAG_TR || tag == TAG_TD || tag == TAG_TH)
        return open_table_part(flow, tag);
    if (tag == TAG_TEXT || tag > TAG_SVG)
        return open_picture_part(flow, tag);
    if (tag == TAG_HEADER || tag == TAG_FOOTER || tag == TAG_NAV) {
        if (flow->frames[0].node->tag != TAG_MAIN)
            return NULL;
        pop_to(flow, 1);
    } else if (!has_room(flow)) {
        return NULL;
    }
    leave_indents(flow, false);
    if (tag == TAG_FIGCAPTION && !make_way_for_caption(flow))
        return NULL;
    if (tag == TAG_TABLE)
        enter_indent(flow);
    struct node *node = push(flow, tag, true)->node;
    if (tag == TAG_HR || tag == TAG_RAW)
        flow->depth--;
    else if (tag == TAG_BLOCKQUOTE || tag == TAG_DIV || tag == TAG_FIGURE || tag == TAG_FIGCAPTION)
        top(flow)->has_margin = false;
    return node;
}

/* HTML lets a caption be only the first or the last part of its figure. */
static bool caption_follows_content(const struct flow *flow)
{
    const struct node *caption = flow->frames[find(flow, TAG_FIGCAPTION) - 1].node;
    return caption->parent->first != caption;
}

void flow_close(struct flow *flow, enum tag tag)
{
    flow_close_term(flow);
    if (flow->block && flow->block->tag == tag) {
        end_block(flow);
    } else if (find(flow, tag)) {
        bool ends_figure = tag == TAG_FIGCAPTION && caption_follows_content(flow);
        pop_to(flow, find(flow, tag) - 1 - ends_figure);
        flow->follows_gap = true;
    }
}
