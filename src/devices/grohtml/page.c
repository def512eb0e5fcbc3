/* Placing each line's characters, and the spaces between them, in blocks. */
#include "page.h"

#include "text.h"

#include <stdlib.h>

enum { SPACES_MAX = 200, FILLED_SPACES_MAX = 8, CELL_JUMP_INCHES = 100, CELL_JUMPS_MAX = 50 };

static int cell_width(const struct page *page)
{
    int cell = page->driver->device->resolution / 10;
    return cell > 0 ? cell : 1;
}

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
    if ((style.flags & STYLE_CODE) || (!is_first && cells > (page->owes_space ? 2 : 1)))
        node_set(&page->tree, block, "class", NULL);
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
        return code == 0x2212 || code == 0x2010 ? '-' : code;
    return code == '\'' ? 0x2019 : code == '`' ? 0x2018 : code;
}

static void place_glyph(struct page *page, const struct piece *piece)
{
    struct style style = piece->style;
    style.link = page->link;
    struct node *block = page_advance(page, piece->x, style);
    bool is_literal = page->is_manual || (style.flags & STYLE_CODE) || block->tag == TAG_PRE;
    page->scratch.length = 0;
    text_add_code(&page->scratch, typed_form(piece->code, is_literal));
    struct node *run = node_add_text(
        &page->tree, block, (struct span){page->scratch.data, page->scratch.length}, style);
    if (page->flow == &page->body && block->tag != TAG_TEXT)
        page->last_run = run;
    page->cursor = piece->x + piece->width;
}

/* In a table, tabs to very distant stops part the cells. */
static void jump_cells(struct page *page, int x)
{
    long long jump = (long long)CELL_JUMP_INCHES * page->driver->device->resolution;
    if (x - page->cursor < jump / 2 || !flow_is_in(page->flow, TAG_TR))
        return;
    long long count = (x - page->cursor + jump / 2) / jump;
    for (int i = 0; i < count && i < CELL_JUMPS_MAX; i++)
        flow_open(page->flow, TAG_TD);
    page->cursor = x;
}

static void place_pieces(struct page *page)
{
    const struct line *line = &page->line;
    size_t body = line_find_body(line, cell_width(page));
    page->wants_term = body && !(page->flow->block && page->flow->block->tag > TAG_PRE);
    for (size_t i = 0; i < line->count; i++) {
        const struct piece *piece = &line->pieces[i];
        if (body && i == body) {
            flow_close_term(page->flow);
            page->owes_space = true;
        }
        page->owes_space |= piece->follows_space && !page->skips_glyphs;
        jump_cells(page, piece->x);
        if (piece->kind == PIECE_CONTROL)
            page_obey(page, piece);
        else if (!page->skips_glyphs && line->shape.manner != MANNER_RUNNING)
            place_glyph(page, piece);
    }
}

static void end_line(struct driver *driver)
{
    struct page *page = driver->context;
    struct line *line = &page->line;
    line_finish(line, driver);
    /* Any space of a point and a half or more parts paragraphs, and so does a jump upwards. */
    long long gap = (long long)line->baseline - driver->space_before - page->bottom;
    page->flow->follows_gap |=
        gap * 48 >= driver->device->resolution || gap < -2LL * driver->space_before;
    page->bottom = (int)((unsigned)line->baseline + (unsigned)driver->space_after);
    page->body.shape = page->note.shape = line->shape;
    page->cursor = line->shape.start;

    if (!line_is_rule(line))
        place_pieces(page);
    else if (line->shape.manner != MANNER_RUNNING && !flow_is_in(page->flow, TAG_SVG))
        flow_open(page->flow, TAG_HR);
    /* An empty unfilled line is a blank one. */
    if (!line->count && line->shape.manner == MANNER_NOFILL && page->flow->block)
        page->flow->follows_gap = true;
    flow_end_line(page->flow);
    page->wants_term = page->owes_space = page->skips_glyphs = false;
    line_clear(line);
}

static void begin_document(struct driver *driver)
{
    struct page *page = driver->context;
    page->is_xml |= strcmp(driver->device->name, "xhtml") == 0;
    flow_start(&page->body, &page->tree, page->root, cell_width(page));
}

static void end_document(struct driver *driver)
{
    struct page *page = driver->context;
    end_line(driver);
    notes_finish(page);
    lists_finish(page);
    tables_finish(page);
    outline_finish(page);
    links_finish(page);
    page_write(page);
}

static void begin_page(struct driver *driver)
{
    struct page *page = driver->context;
    page->flow->follows_gap = true;
    page->bottom = 0;
}

static void take_glyphs(struct driver *driver, const struct placed_glyph *glyphs, size_t count)
{
    struct page *page = driver->context;
    for (size_t i = 0; i < count; i++)
        line_add_glyph(&page->line, driver, &glyphs[i]);
}

static void take_drawing(struct driver *driver, const struct drawing *drawing)
{
    struct page *page = driver->context;
    line_add_drawing(&page->line, driver, drawing);
}

static void take_control(struct driver *driver, const char *text)
{
    struct page *page = driver->context;
    line_add_control(&page->line, driver, text);
}

static void take_space(struct driver *driver)
{
    struct page *page = driver->context;
    page->line.owes_space = true;
}

const struct driver_calls page_calls = {
    .begin_document = begin_document,
    .end_document = end_document,
    .begin_page = begin_page,
    .glyphs = take_glyphs,
    .draw = take_drawing,
    .control = take_control,
    .word_space = take_space,
    .line_break = end_line,
};

void page_start(struct page *page, struct driver *driver)
{
    page->driver = driver;
    tree_start(&page->tree);
    page->root = node_new(&page->tree, NULL, TAG_MAIN);
    page->anchors = node_new(&page->tree, NULL, TAG_P);
    page->notes_by_key.entry_size = sizeof(struct note);
    page->flow = &page->body;
}

void page_free(struct page *page)
{
    line_free(&page->line);
    buffer_free(&page->scratch);
    buffer_free(&page->head);
    free(page->notes);
    name_table_free(&page->notes_by_key);
    tree_free(&page->tree);
}
