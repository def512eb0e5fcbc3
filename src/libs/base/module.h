/* croff's modules, which link the libraries that most documents do without. */
#ifndef CROFF_BASE_MODULE_H
#define CROFF_BASE_MODULE_H

/* The table that the module in `file` exports as `symbol`, or NULL. Its first member is the text of
 * croff's version, since the rest may differ in any other. */
const void *module_load(const char *file, const char *symbol);

#endif
