/* An equation as MathML Core. */
#ifndef CROFF_EQN_MATHML_H
#define CROFF_EQN_MATHML_H

#include "../tree.h"
#include "base/buffer.h"

/* Append one math element, in ASCII and on one line. */
void mathml_write(struct buffer *text, const struct equation *equation);

#endif
