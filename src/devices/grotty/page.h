/* A page of marks, kept in the order they came and written row by row. A word or a rule is one
 * mark, so memory follows the size of the input and not that of the page. */
#ifndef CROFF_GROTTY_PAGE_H
#define CROFF_GROTTY_PAGE_H

#include "base/buffer.h"
#include "terminal.h"

/* Marks must lie between these columns. */
enum { COLUMN_FIRST = -32768, COLUMN_LAST = 32767 };

/* A zeroed struct is an empty page. */
struct page {
    bool overstrikes;     /* or else the last glyph in a cell hides the others */
    bool uses_form_feeds; /* in place of blank lines at the foot */

    struct mark_list marks; /* the key is the row */
    struct buffer text, links;
    struct ink *inks;
    size_t ink_count, ink_capacity;

    struct mark_list verticals; /* the rules that cross the row being written */
    struct mark_list cells, spare;
    uint32_t *rule_cells; /* by column, where in `cells` its horizontal rule may be */
};

/* The index by which marks refer to this ink. */
uint32_t page_ink(struct page *page, struct ink ink);
/* Write the page, at least `rows` long, and empty it. Returns its length. */
uint32_t page_write(struct page *page, struct terminal *terminal, uint32_t rows);
void page_free(struct page *page);

#endif
