/* How far punctuation stands out into the margins, under .phang. */
#ifndef TROFF_LAYOUT_HANGING_H
#define TROFF_LAYOUT_HANGING_H

#include "troff.h"

/* For a line that starts with these items. */
units hanging_left(const struct troff *troff, const struct item *items, size_t count);
/* For a line that ends with them. */
units hanging_right(const struct troff *troff, const struct item *items, size_t count);
/* For a line that ends with a hyphen added to this item. */
units hanging_hyphen(struct troff *troff, const struct item *item);

#endif
