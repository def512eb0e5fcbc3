/* A table's structure, as controls for grohtml around the troff text of its cells. */
#ifndef CROFF_TBL_HTML_H
#define CROFF_TBL_HTML_H

#include "code.h"

void html_write_table(struct code *code, const struct table *table);

#endif
