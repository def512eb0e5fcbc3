/* The attributes that a document may give to elements, and the values that each takes. */
#ifndef GROHTML_SCHEMA_H
#define GROHTML_SCHEMA_H

#include "base/buffer.h"

/* The attribute's name as a lasting string, or NULL unless `element` may have it with this value.
 * An address is not checked here; see url.h. */
const char *schema_attribute(const char *element, struct span name, const char *value);

/* Whether `word` is among the space-separated `words`. */
bool schema_lists(const char *words, struct span word);

#endif
