/* Taking lines from the driver, and handing their pieces on to be placed or obeyed. */
#include "page.h"

#include <stdlib.h>

enum { CELL_JUMP_INCHES = 100, CELL_JUMPS_MAX = 50 };

static int cell_width(const struct page *page)
{
    int cell = page->driver->device->resolution / 10;
    return cell > 0 ? cell : 1;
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

static void place_pieces(struct page *page, size_t first, size_t end)
{
    const struct line *line = &page->line;
    size_t body = line_find_body(line, cell_width(page));
    page->wants_term = body && !(page->flow->block && page->flow->block->tag > TAG_PRE);
    for (size_t i = first; i < end; i++) {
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
            page_place_glyph(page, piece);
    }
}

/* The parts of a title are paragraphs, side by side. */
static void place_title(struct page *page)
{
    const struct line *line = &page->line;
    struct flow *flow = page->flow;
    struct node *row = flow_open(flow, TAG_DIV);
    if (!row) {
        place_pieces(page, 0, line->count);
        return;
    }
    node_add_class(&page->tree, row, "parts");
    row->is_tight = !flow->follows_gap;
    for (size_t first = 0; first < line->count;) {
        struct title_part part = line_title_part(line, first, cell_width(page));
        flow->shape.manner = part.manner;
        flow->follows_gap = true;
        page->cursor = line->pieces[first].x;
        place_pieces(page, first, part.end);
        flow_close(flow, TAG_P);
        first = part.end;
    }
    flow_close(flow, TAG_DIV);
    flow->follows_gap = false;
}

static void place_line(struct page *page)
{
    const struct line *line = &page->line;
    struct flow *flow = page->flow;
    bool is_in_picture = flow_is_in(flow, TAG_SVG);
    if (line_is_rule(line)) {
        if (line->shape.manner != MANNER_RUNNING && !is_in_picture)
            flow_open(flow, TAG_HR);
        return;
    }
    if (line->shape.manner == MANNER_TITLE && line->glyph_count && !is_in_picture &&
        !(flow->block && flow->block->tag > TAG_PRE)) {
        struct title_part part = line_title_part(line, 0, cell_width(page));
        if (part.end < line->count) {
            place_title(page);
            return;
        }
        flow->shape.manner = part.manner;
        page->cursor = line->pieces[0].x;
    }
    place_pieces(page, 0, line->count);
}

/* Give the blocks that were made after `older` the voice of the line, where that is not the page's.
 */
static void mark_voice(struct page *page, const struct node *older)
{
    const struct voice *voice = &page->line.voice;
    if (!page->has_voice && !page->settings.is_fragment)
        page->voice = *voice;
    page->has_voice = true;
    bool is_foreign = strcmp(voice->language, page->voice.language) != 0;
    bool is_turned = voice->is_right_to_left != page->voice.is_right_to_left;
    for (struct node *node = page->tree.newest; (is_foreign || is_turned) && node != older;
         node = node->made_before) {
        struct node *block = node->tag == TAG_RUN ? node->parent : NULL;
        if (!block || block->first != node || block->tag == TAG_TEXT)
            continue;
        if (is_foreign)
            node_set(&page->tree, block, "lang", tree_format(&page->tree, "%s", voice->language));
        if (is_turned)
            node_set(&page->tree, block, "dir", voice->is_right_to_left ? "rtl" : "ltr");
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

    const struct node *older = page->tree.newest;
    place_line(page);
    if (line->glyph_count && line->shape.manner != MANNER_RUNNING)
        mark_voice(page, older);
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
    displays_finish(page);
    headings_finish(page);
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
