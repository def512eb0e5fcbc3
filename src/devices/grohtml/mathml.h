/* Equations arrive as markup, which a document could forge, so they are parsed and rewritten. */
#ifndef GROHTML_MATHML_H
#define GROHTML_MATHML_H

#include "base/buffer.h"

/* Append the attributes and content of the percent-encoded math element: everything after `<math`.
 * False if it is not the MathML that eqn writes. */
bool mathml_copy(struct buffer *markup, const char *encoded);

#endif
