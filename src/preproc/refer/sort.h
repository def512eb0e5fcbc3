/* Putting references in order, by keys that compare as bytes. */
#ifndef CROFF_REFER_SORT_H
#define CROFF_REFER_SORT_H

#include "reference.h"

/* Equal references keep their order. If the first key is `A+`, this also works out how much of
 * each one's authors a label needs. */
void sort_references(struct reference **references, size_t count, const struct settings *settings);
/* Append a form of the authors that is the same for lists that sort alike. */
void add_authors_key(struct buffer *key, const struct record *record);

#endif
