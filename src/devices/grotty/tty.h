/* The terminal driver: it turns what the driver library reports into marks on a page. */
#ifndef CROFF_GROTTY_TTY_H
#define CROFF_GROTTY_TTY_H

#include "driver/driver.h"
#include "page.h"

struct tty {
    struct terminal terminal;
    struct page page;

    /* From the command line. */
    bool ignores_drawing;
    bool has_direct_color;
    unsigned hidden_styles;     /* when overstriking */
    unsigned bold_italic_style; /* likewise, what stands for both */

    int cell_width, cell_height;
    int last_y, last_row;        /* saves a division for each word */
    uint32_t text_ink, rule_ink; /* indexes on this page; rules are never links */
    uint32_t link_offset;        /* as in struct ink */
    struct buffer link;          /* the OSC 8 text of the open link */
    uint32_t vertical_count;
    long long filler, filler_limit; /* cells and rows that no text accounts for */
};

/* The driver's context must be a struct tty. */
extern const struct driver_calls tty_calls;

void tty_free(struct tty *tty);

#endif
