/* People's names as BibTeX has them: "First von Last", "von Last, First" or
 * "von Last, Jr, First", with "and" between one and the next. Braces bind words together. */
#ifndef CROFF_REFER_BIBTEX_NAMES_H
#define CROFF_REFER_BIBTEX_NAMES_H

#include "base/buffer.h"
#include "base/names.h"

struct span bibtex_take_name(struct span *list);
/* Whether the name is all in braces, as that of an institution is. */
bool bibtex_name_is_whole(struct span name);
/* Append the name in refer's form. The spaces of its surname, particles included, become \~. */
void bibtex_add_name(struct buffer *roff, struct span name, const struct name_table *macros);

#endif
