/* Placing characters, and the spaces between them, in blocks. */
#include "page.h"

#include "text.h"

enum { SPACES_MAX = 200, FILLED_SPACES_MAX = 8 };
enum { HYPHEN = 0x2010, LEFT_QUOTE = 0x2018, RIGHT_QUOTE = 0x2019, MINUS_SIGN = 0x2212 };

/* A space takes only what the text on both sides of it has in common. */
static void add_spaces(struct page *page, struct node *block, const char *space, int count,
                       struct style next)
{
    struct style before = block->last ? block->last->style : (struct style){0};
    struct style style = {before.flags & next.flags, before.color == next.color ? next.color : 0,
                          before.link == next.link ? next.link : NULL};
    while (count-- > 0)
        node_add_text(&page->tree, block, span_of(space), style);
}

/* Lines that are laid out in columns or in a fixed-width font need one in the browser too. */
static void space_unfilled(struct page *page, struct node *block, int cells, bool is_first,
                           struct style style)
{
    if (style.flags & STYLE_CODE)
        node_set(&page->tree, block, "class", NULL);
    else if (!is_first && cells > (page->owes_space ? 2 : 1) && node_has_class(block, "lines"))
        node_set(&page->tree, block, "class", "columns");
    if (cells < 1 && !is_first)
        cells = page->owes_space || cells < -1;
    add_spaces(page, block, " ", cells < SPACES_MAX ? cells : SPACES_MAX, style);
}

static void space_filled(struct page *page, struct node *block, int cells, bool is_first,
                         struct style style)
{
    if (is_first && (block->tag != TAG_P || page->flow->shape.manner != MANNER_FILL ||
                     page->flow->frames[page->flow->depth - 1].node->tag >= TAG_TD))
        return;
    if (!is_first && (page->owes_space || cells < -1)) {
        add_spaces(page, block, " ", 1, style);
        return;
    }
    bool may_break = cells > 2 && !is_first;
    add_spaces(page, block, HARD_SPACE,
               (cells < FILLED_SPACES_MAX ? cells : FILLED_SPACES_MAX) - may_break, style);
    add_spaces(page, block, " ", may_break, style);
}

struct node *page_advance(struct page *page, int x, struct style style)
{
    struct flow *flow = page->flow;
    if (page->wants_term)
        flow_open_term(flow);
    bool is_first = page->wants_term || !flow->is_in_line || !flow->block || !flow->block->first;
    struct node *block = flow_block(flow);
    if (is_first && block->tag == TAG_PRE)
        page->cursor = flow->block_shape.start < flow->block_shape.margin
                           ? flow->block_shape.start
                           : flow->block_shape.margin;
    int cells = (x - page->cursor) / flow->cell;
    if (block->tag == TAG_PRE)
        space_unfilled(page, block, cells, is_first, style);
    else if (cells || page->owes_space)
        space_filled(page, block, is_first && page->owes_space ? 0 : cells, is_first, style);
    while (page->anchors->first && block->tag != TAG_TEXT)
        node_move(page->anchors->first, block, NULL);
    page->wants_term = page->owes_space = false;
    page->link_has_text = true;
    page->cursor = x;
    return block;
}

/* What may be copied into a terminal stays ASCII, and prose gets the quotes that troff gives it. */
static uint32_t typed_form(uint32_t code, bool is_literal)
{
    if (is_literal)
        return code == MINUS_SIGN || code == HYPHEN ? '-' : code;
    return code == '\'' ? RIGHT_QUOTE : code == '`' ? LEFT_QUOTE : code;
}

/* troff documents make a double quote of two single ones. Takes back the first, if it is there. */
static uint32_t paired_quote(struct page *page, struct node *block, uint32_t code)
{
    enum { TO_DOUBLE = 4 };
    if (code != LEFT_QUOTE && !(code == RIGHT_QUOTE && page->is_quoting))
        return code;
    const char *single = code == LEFT_QUOTE ? "‘" : "’";
    size_t length = strlen(single);
    struct node *run = block->last;
    if (!run || run->tag != TAG_RUN || run->text.length < length ||
        memcmp(run->text.data + run->text.length - length, single, length) != 0)
        return code;
    run->text.length -= length;
    page->is_quoting = code == LEFT_QUOTE;
    return code + TO_DOUBLE;
}

void page_place_glyph(struct page *page, const struct piece *piece)
{
    struct style style = piece->style;
    style.link = page->link;
    struct node *block = page_advance(page, piece->x, style);
    bool is_literal = page->is_manual || (style.flags & STYLE_CODE) || block->tag == TAG_PRE;
    uint32_t code = typed_form(piece->code, is_literal);
    page->scratch.length = 0;
    text_add_code(&page->scratch, is_literal ? code : paired_quote(page, block, code));
    if (!(style.flags & (STYLE_RAISED | STYLE_LOWERED)))
        block->size = piece->size;
    struct node *run = node_add_text(
        &page->tree, block, (struct span){page->scratch.data, page->scratch.length}, style);
    if (page->flow == &page->body && block->tag != TAG_TEXT)
        page->last_run = run;
    page->cursor = piece->x + piece->width;
}
