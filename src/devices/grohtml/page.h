/* The page being built, and the steps that build it. */
#ifndef GROHTML_PAGE_H
#define GROHTML_PAGE_H

#include "flow.h"

#include <string.h>

struct settings {
    const char *style_sheet; /* an address, or NULL for the built-in one */
    const char *manual_pattern;
    const char *language;
    bool is_fragment;
    bool omits_contents;
    bool refuses_raw;
};

struct note {
    struct name_key key;
    struct node *body;
    struct node *place;  /* the run that it was called after, or NULL */
    size_t place_length; /* of that run then */
};

struct page {
    struct settings settings;
    struct driver *driver;
    struct tree tree;
    struct node *root;
    const char *title;  /* or NULL */
    struct buffer head; /* raw markup */
    struct voice voice; /* that of its first text */
    bool has_voice;
    bool is_manual, is_xml, has_failed;
    struct node *contents; /* where the document wants them, or NULL */

    struct name_table notes_by_key;
    struct note **notes; /* those with a body, in order */
    size_t note_count, note_capacity;

    struct flow body, note, *flow;
    struct line line;
    int bottom;        /* of the line before */
    int cursor;        /* the right edge of the last thing placed */
    bool owes_space;   /* a word space has been passed since then */
    bool wants_term;   /* the next text of this line is a term */
    bool skips_glyphs; /* they stand in for an equation */
    struct link *link; /* that is open */
    bool link_has_text;
    bool is_quoting;        /* two left quotes have been joined, and two right ones are due */
    struct node *anchors;   /* its children wait for the next text */
    struct node *last_run;  /* of the body */
    struct location source; /* of the control being obeyed; its file may be NULL */
    struct buffer scratch;
};

/* page.c */
extern const struct driver_calls page_calls;
void page_start(struct page *page, struct driver *driver);
void page_free(struct page *page);

/* characters.c */
void page_place_glyph(struct page *page, const struct piece *piece);
/* The block for something at `x`, with the space before it added. */
RETURNS_NONNULL struct node *page_advance(struct page *page, int x, struct style style);

/* controls.c */
void page_obey(struct page *page, const struct piece *piece);

/* pictures.c: read the file that is the image's `src`, fit its width to both of its sizes, and
 * replace `*source` if it has to be converted. Returns why it cannot be shown, or NULL. */
const char *page_open_picture(struct page *page, struct node *image, const char **source);

/* Once all is read, in this order. */
void notes_finish(struct page *page);
void lists_finish(struct page *page);
void tables_finish(struct page *page);
void displays_finish(struct page *page);
void headings_finish(struct page *page);
void outline_finish(struct page *page);
void links_finish(struct page *page);
void page_write(struct page *page);

/* style.c: the lines of the built-in style sheet, ending with NULL. */
extern const char *const style_sheet[];

#endif
