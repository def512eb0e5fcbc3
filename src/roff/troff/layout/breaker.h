/* Choosing where a filled line ends: the last place that fits. */
#ifndef TROFF_LAYOUT_BREAKER_H
#define TROFF_LAYOUT_BREAKER_H

#include "troff.h"

struct breakpoint {
    size_t index; /* of the space that goes, or of the item that the hyphen follows or splits */
    bool has_hyphen;
    int letters;    /* of a ligature that stay on the line, or 0 to keep the whole item */
    distance width; /* of the line that it makes */
    bool fits;
};

/* Choose a break among the items for a line with this much room. False if there is none. */
bool breaker_choose(struct troff *troff, const struct item *items, size_t count, distance width,
                    units room, struct breakpoint *chosen);

static inline bool is_breaking_space(const struct item *items, size_t index)
{
    int kind = items[index].kind;
    return (kind == ITEM_WORD_SPACE || kind == ITEM_BREAK_POINT) &&
           !(index > 0 && item_stretches(&items[index - 1]));
}

size_t items_count_stretching(const struct item *items, size_t count);

#endif
