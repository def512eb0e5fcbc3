#include "page.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

uint32_t page_ink(struct page *page, struct ink ink)
{
    if (!page->ink_count || memcmp(&page->inks[page->ink_count - 1], &ink, sizeof ink) != 0) {
        ARRAY_RESERVE(page->inks, page->ink_capacity, page->ink_count + 1);
        page->inks[page->ink_count++] = ink;
    }
    return (uint32_t)page->ink_count - 1;
}

/* The character for a cell with these arms, of which either set may be empty. */
static uint32_t rule_character(bool is_unicode, int horizontal, int vertical)
{
    static const uint16_t box_drawing[4][4] = {{0, 0x2500, 0x2500, 0x2500},
                                               {0x2502, 0x2518, 0x2514, 0x2534},
                                               {0x2502, 0x2510, 0x250C, 0x252C},
                                               {0x2502, 0x2524, 0x251C, 0x253C}};
    if (is_unicode)
        return box_drawing[vertical][horizontal];
    return !vertical ? '-' : !horizontal ? '|' : '+';
}

static void add_cell(struct page *page, struct mark cell)
{
    cell.key = (uint32_t)(cell.column - COLUMN_FIRST) * MARK_RANKS + mark_rank(&cell);
    mark_list_add(&page->cells, cell);
}

/* A rule's first cell has only the arms that its mark has; its last has no arm forward. */
static uint8_t arms_of(uint8_t first_arms, bool is_first, bool is_last)
{
    return is_first ? first_arms : is_last ? ARM_BACK : ARM_BACK | ARM_FORWARD;
}

/* Only the last horizontal rule in a cell counts, so a row keeps one for each column. */
static void add_horizontal_cell(struct page *page, struct mark cell)
{
    if (!page->rule_cells)
        page->rule_cells = memory_zeroed(COLUMN_LAST - COLUMN_FIRST + 1, sizeof *page->rule_cells);
    uint32_t *place = &page->rule_cells[cell.column - COLUMN_FIRST];
    struct mark *earlier = *place < page->cells.count ? &page->cells.marks[*place] : NULL;
    if (earlier && earlier->kind == MARK_HORIZONTAL && earlier->column == cell.column) {
        earlier->arms = cell.arms;
        earlier->ink = cell.ink;
    } else {
        *place = (uint32_t)page->cells.count;
        add_cell(page, cell);
    }
}

static void split_into_cells(struct page *page, const struct mark *mark)
{
    if (mark->kind != MARK_TEXT && mark->kind != MARK_HORIZONTAL) {
        add_cell(page, *mark);
        return;
    }
    struct mark cell = *mark;
    cell.length = 1;
    for (uint32_t i = 0; i < mark->length; i++, cell.column++, cell.code++) {
        cell.arms = arms_of(mark->arms, i == 0, i + 1 == mark->length);
        if (cell.kind == MARK_HORIZONTAL)
            add_horizontal_cell(page, cell);
        else
            add_cell(page, cell);
    }
}

/* Give the row its piece of each vertical rule, and drop the rules that end here. */
static void advance_verticals(struct page *page)
{
    struct mark_list *rules = &page->verticals;
    mark_list_sort(rules, &page->spare);
    size_t kept = 0;
    for (size_t i = 0; i < rules->count; i++) {
        struct mark rule = rules->marks[i], cell = rule;
        cell.length = 1;
        add_cell(page, cell);
        rule.arms = arms_of(0, false, --rule.length == 1);
        if (rule.length)
            rules->marks[kept++] = rule;
    }
    rules->count = kept;
}

/* Join the rules in one cell, from `*next` on, into a glyph. Of several vertical ones,
 * the first decides its shape. */
static struct mark join_rules(const struct mark **next, const struct mark *end, bool is_unicode)
{
    struct mark glyph = **next;
    int horizontal = 0, vertical = 0;
    for (const struct mark *rule = *next; rule < end && rule->column == glyph.column; rule++) {
        if (rule->kind == MARK_HORIZONTAL)
            horizontal = rule->arms;
        else if (rule->kind != MARK_VERTICAL)
            break;
        else if (!vertical)
            vertical = rule->arms;
        glyph.ink = rule->ink;
        *next = rule + 1;
    }
    glyph.kind = MARK_GLYPH;
    glyph.code = rule_character(is_unicode, horizontal, vertical);
    return glyph;
}

/* Write marks that are in order, and share cells only if they are one cell long. */
static void write_marks(const struct page *page, struct terminal *terminal, const struct mark *next,
                        const struct mark *end)
{
    while (next < end) {
        struct mark joined;
        const struct mark *mark = next;
        if (mark->kind == MARK_HORIZONTAL || mark->kind == MARK_VERTICAL) {
            joined = join_rules(&next, end, terminal->is_unicode);
            mark = &joined;
        } else {
            next++;
        }
        if (mark->kind == MARK_UNDERLINE)
            terminal->underlines_spaces = mark->code;
        else if (mark->kind == MARK_LINK)
            terminal_put_link(terminal, mark);
        else if (page->overstrikes || next == end || next->column != mark->column ||
                 (mark->kind == MARK_GLYPH && !mark->length))
            terminal_put(terminal, mark);
    }
}

/* Whether the row is words from left to right, as nearly all are. */
static bool is_plain(const struct mark *mark, const struct mark *end)
{
    for (int free_from = COLUMN_FIRST; mark < end; mark++) {
        if (mark->column < free_from || mark->kind == MARK_HORIZONTAL ||
            mark->kind == MARK_VERTICAL)
            return false;
        bool is_switch = mark->kind == MARK_INK || mark->kind == MARK_LINK;
        free_from = mark->column + (mark->length ? (int)mark->length : !is_switch);
    }
    return true;
}

static void write_row(struct page *page, struct terminal *terminal, const struct mark *first,
                      const struct mark *end)
{
    if (page->verticals.count || !is_plain(first, end)) {
        page->cells.count = 0;
        for (const struct mark *mark = first; mark < end; mark++)
            if (mark->kind == MARK_VERTICAL) {
                struct mark rule = *mark;
                rule.key = rule.code;
                mark_list_add(&page->verticals, rule);
            } else {
                split_into_cells(page, mark);
            }
        advance_verticals(page);
        mark_list_sort(&page->cells, &page->spare);
        first = page->cells.marks;
        end = first + page->cells.count;
    }
    write_marks(page, terminal, first, end);
    terminal_end_line(terminal);
}

uint32_t page_write(struct page *page, struct terminal *terminal, uint32_t rows)
{
    buffer_reserve(&page->text, TEXT_PADDING);
    terminal->text = page->text.data;
    terminal->links = page->links.data;
    terminal->inks = page->inks;
    mark_list_sort(&page->marks, &page->spare);

    const struct mark *marks = page->marks.marks;
    uint32_t written = 0;
    for (size_t next = 0; next < page->marks.count || page->verticals.count;) {
        uint32_t row = page->verticals.count ? written + 1 : marks[next].key;
        terminal_repeat(terminal, '\n', row - written - 1);
        size_t first = next;
        while (next < page->marks.count && marks[next].key == row)
            next++;
        write_row(page, terminal, marks + first, marks + next);
        written = row;
    }
    if (written < rows)
        terminal_repeat(terminal, page->uses_form_feeds ? '\f' : '\n',
                        page->uses_form_feeds ? 1 : rows - written);
    page->marks.count = page->text.length = page->links.length = page->ink_count = 0;
    return written < rows ? rows : written;
}

void page_free(struct page *page)
{
    free(page->marks.marks);
    free(page->verticals.marks);
    free(page->cells.marks);
    free(page->spare.marks);
    free(page->inks);
    free(page->rule_cells);
    buffer_free(&page->text);
    buffer_free(&page->links);
}
