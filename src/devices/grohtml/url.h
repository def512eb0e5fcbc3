/* Which addresses a page may lead to. */
#ifndef GROHTML_URL_H
#define GROHTML_URL_H

#include "tree.h"

/* The address, percent-encoded; NULL if it is malformed or its scheme is not a safe one. */
const char *url_checked(struct tree *tree, const char *address);
/* The address of a place in this page. */
RETURNS_NONNULL const char *url_of_id(struct tree *tree, const char *id);
/* The address of a manual page: `pattern` with %N and %S replaced. NULL as for url_checked. */
const char *url_of_manual(struct tree *tree, const char *pattern, struct span name,
                          struct span section);

#endif
