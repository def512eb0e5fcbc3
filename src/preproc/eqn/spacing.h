/* The space that goes between neighbours in a list, by their roles. */
#ifndef CROFF_EQN_SPACING_H
#define CROFF_EQN_SPACING_H

#include "tree.h"

/* Set `gap` in every item of every list below `root`. */
void spacing_assign(struct node *root);

#endif
