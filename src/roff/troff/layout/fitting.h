/* What .fitlines does to keep text within the line, and examples fit for pasting. */
#ifndef TROFF_LAYOUT_FITTING_H
#define TROFF_LAYOUT_FITTING_H

#include "type/item.h"

struct character;
struct line;
struct troff;

struct fitting {
    bool is_on;
    units widest_word, widest_piece; /* from \w */
};

/* Where the last word starts, for a line as hyphenate_last_word takes it. */
size_t fitting_word_start(const struct line *line, size_t first, bool is_unfinished);
/* Whether the items from `start` on are an address or a path, which must get no hyphen. */
bool fitting_is_address(const struct line *line, size_t start);
/* Add the break points that those items need. */
void fitting_add_breaks(struct troff *troff, struct line *line, size_t start, bool is_address);
/* Take from the indent what a line of this width lacks, where that can hide no other text. Returns
 * whether it now fits. */
bool fitting_make_room(struct troff *troff, distance width);
/* Set the results of \w. */
void fitting_measure(struct troff *troff, const struct items *items);

/* Whether fitting_plain_form may replace this ordinary character. */
static inline bool fitting_respells(int code)
{
    return code == '\'' || code == '`' || code == '^' || code == '~';
}

/* In an example, the character that prints as this one is typed; elsewhere the same character. */
struct character *fitting_plain_form(struct troff *troff, struct character *character);

#endif
