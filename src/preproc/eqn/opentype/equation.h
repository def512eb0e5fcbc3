/* A whole equation in a math font. */
#ifndef CROFF_EQN_OPENTYPE_EQUATION_H
#define CROFF_EQN_OPENTYPE_EQUATION_H

#include "../code.h"

/* The text of the box looks after the font and size, and makes room for itself on the line. */
struct box opentype_box(struct code *code, const struct equation *equation);

#endif
