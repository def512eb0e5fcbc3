/* The page: the outermost diversion, whose lines go to the output. */
#ifndef TROFF_LAYOUT_PAGE_H
#define TROFF_LAYOUT_PAGE_H

#include "layout/diversion.h"
#include "layout/traps.h"

/* How far the end of the document has got. */
struct ending {
    bool has_begun;
    int last_page; /* the count of pages when the input ended */
    bool macro_is_done, macro_began_page, ejector_was_seen;
};

struct page {
    struct diversion top;
    /* Setting the register nl below zero at the top of a page rewinds: the top comes again. */
    enum { PAGE_UNBEGUN, PAGE_BEGUN, PAGE_REWOUND } state;
    units length, offset, previous_offset;
    units baseline; /* the register nl */
    int count, number;
    bool has_next_number, is_ejecting;
    int next_number;
    struct ending ending;
};

void page_start(struct troff *troff);
/* Begin a page; `overshoot` is the space that was left over from the last. May end the run. */
void page_begin(struct troff *troff, units overshoot);
/* If a page must begin first, begin it and have the request run again after the top trap. */
bool page_defers_request(struct troff *troff, void (*request)(struct troff *troff));

void page_add_line(struct troff *troff, struct finished_line *line, struct leading leading);
void page_space(struct troff *troff, units amount, bool is_forced);
/* Start to eject the page at the end of input. */
void page_eject_last(struct troff *troff);

#endif
