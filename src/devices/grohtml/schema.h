/* The attributes that a document may give to elements, and the values that each takes. */
#ifndef GROHTML_SCHEMA_H
#define GROHTML_SCHEMA_H

#include "base/buffer.h"

/* Whether `element` may have the attribute with this value. An address is not checked; see url.h.
 */
bool schema_allows(const char *element, struct span name, const char *value);

#endif
