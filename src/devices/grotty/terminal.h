/* Writing marks, from left to right, as characters and control sequences. */
#ifndef CROFF_GROTTY_TERMINAL_H
#define CROFF_GROTTY_TERMINAL_H

#include "base/output.h"
#include "mark.h"

#include <stdbool.h>

enum italic_form { ITALIC_UNDERLINED, ITALIC_SLANTED, ITALIC_REVERSED };

/* This many bytes may be read beyond the end of a page's text. */
enum { TEXT_PADDING = 16 };

struct terminal {
    struct output *output;
    bool is_unicode;
    bool uses_sgr; /* or else backspaces */
    bool uses_tabs;
    enum italic_form italic_form;

    /* Of the page being written. */
    const char *text, *links;
    const struct ink *inks;

    int column;
    bool underlines_spaces;
    bool is_bold, is_italic;
    bool is_in_link; /* of a MARK_LINK */
    struct ink ink;
};

/* Go to the mark's column and write it. A rule must have become a glyph by now. */
void terminal_put(struct terminal *terminal, const struct mark *mark);
void terminal_put_link(struct terminal *terminal, const struct mark *mark);
/* End the link of the last MARK_LINK, if it is open. */
void terminal_end_link(struct terminal *terminal);
void terminal_end_line(struct terminal *terminal);
void terminal_repeat(struct terminal *terminal, char byte, size_t count);

#endif
