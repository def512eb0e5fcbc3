/* Automatic spacing, after chapter 18 of The TeXbook. */
#include "spacing.h"

/* The gap between a left neighbour (row) and a right one (column): t thin, m medium, k thick.
 * Only the thin gaps in capitals are kept in scripts. */
static const char gaps[ROLE_COUNT][ROLE_COUNT + 1] = {
    [ROLE_ORDINARY] = ".Tmk...t.",    [ROLE_OPERATOR] = "TT.k...t.", [ROLE_BINARY] = "mm..m..m.",
    [ROLE_RELATION] = "kk..k.kk.",    [ROLE_OPENING] = ".........",  [ROLE_CLOSING] = ".Tmk...t.",
    [ROLE_PUNCTUATION] = "tt.ttttt.", [ROLE_INNER] = "tTmkt.tt.",    [ROLE_SUPPRESS] = ".........",
};

static enum gap gap_between(enum role left, enum role right, bool in_script)
{
    char gap = gaps[left][right];
    if (gap == 'T')
        return GAP_THIN;
    if (gap == '.' || in_script)
        return GAP_NONE;
    return gap == 't' ? GAP_THIN : gap == 'm' ? GAP_MEDIUM : GAP_THICK;
}

enum gap spacing_as_in_tex(enum role left, enum role right, bool in_script)
{
    bool is_tight = left == ROLE_RELATION && right == ROLE_PUNCTUATION;
    return is_tight ? GAP_NONE : gap_between(left, right, in_script);
}

static bool ends_operand(const struct node *node)
{
    return node &&
           (node->role == ROLE_ORDINARY || node->role == ROLE_CLOSING || node->role == ROLE_INNER);
}

static bool ends_expression(const struct node *node, bool as_in_tex)
{
    while (node && node->kind == NODE_KERN)
        node = node->next;
    if (!node)
        return as_in_tex;
    return node->role == ROLE_RELATION || node->role == ROLE_CLOSING ||
           node->role == ROLE_PUNCTUATION;
}

/* A binary operator that lacks an operand is a sign, and counts as ordinary. */
static void space_list(struct node *list, bool in_script, bool as_in_tex)
{
    const struct node *previous = NULL;
    for (struct node *item = list->first; item; item = item->next) {
        if (item->kind == NODE_KERN)
            continue;
        if (item->role == ROLE_BINARY &&
            (!ends_operand(previous) || ends_expression(item->next, as_in_tex)))
            item->role = ROLE_ORDINARY;
        if (previous)
            item->gap = gap_between(previous->role, item->role, in_script);
        previous = item;
    }
}

static void assign(struct node *node, bool in_script, bool as_in_tex)
{
    if (!node)
        return;
    if (node->kind == NODE_LIST)
        space_list(node, in_script, as_in_tex);
    for (struct node *child = node->first; child; child = child->next)
        assign(child, in_script, as_in_tex);
    assign(node->base, in_script, as_in_tex);
    bool shrinks = node->kind == NODE_SCRIPTS || node->kind == NODE_LIMITS || node->is_small;
    assign(node->lower, in_script || shrinks, as_in_tex);
    assign(node->upper, in_script || shrinks, as_in_tex);
}

void spacing_assign(struct node *root, bool as_in_tex)
{
    assign(root, false, as_in_tex);
}
