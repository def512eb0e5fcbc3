/* The space that goes between neighbours in a list, by their roles. */
#ifndef CROFF_EQN_SPACING_H
#define CROFF_EQN_SPACING_H

#include "tree.h"

/* Set `gap` in every item of every list below `root`. In TeX, a binary operator that ends its
 * list is a sign too. */
void spacing_assign(struct node *root, bool as_in_tex);
/* TeX's gap between two neighbours. It differs from eqn's before punctuation. */
enum gap spacing_as_in_tex(enum role left, enum role right, bool in_script);

#endif
