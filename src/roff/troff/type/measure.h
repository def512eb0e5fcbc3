/* What items measure, beyond their widths. */
#ifndef TROFF_TYPE_MEASURE_H
#define TROFF_TYPE_MEASURE_H

#include "troff.h"

/* A range of vertical positions; down is positive. */
struct extent {
    distance top, bottom;
};

struct extent item_extent(const struct item *item);
/* How far down the item moves the baseline. */
distance item_drop(const struct item *item);
units item_italic_correction(const struct item *item);
/* How far right of the centre an accent belongs. */
units item_skew(const struct item *item);
/* The last glyph or defined character of a list, or NULL. */
const struct item *items_last_character(const struct items *items);
/* Whether the items before index `end` finish a sentence. */
bool items_end_sentence(const struct items *items, size_t end);

/* Set the registers of \w. */
void measure_items(struct troff *troff, const struct items *items);

#endif
