/* From a table's lines to its structure. Each step reports what it finds wrong, and returns false
 * only if the lines cannot be set as a table. */
#ifndef CROFF_TBL_PARSE_H
#define CROFF_TBL_PARSE_H

#include "source.h"
#include "table.h"

/* The lines of all format sections so far. Each serves one row, and the last all further rows. */
struct format {
    const struct row_format **rows; /* for the caller to free; they point into the table's arena */
    size_t count, capacity;
};

/* A few bytes can ask for many empty cells, so these add up from table to table. Each byte of a
 * table pays off one, which keeps ordinary tables from adding up. */
struct cell_budget {
    size_t spent, limit;
};

/* Read the options, if the current line holds any. */
void parse_options(struct source *source, struct table_options *options);
/* Add a section to `format`. The first one of a table fixes its columns. */
bool parse_format(struct source *source, struct table *table, struct format *format);
/* Read everything. The table's text points into `source`. */
bool parse_table(struct source *source, struct table *table, struct cell_budget *cells);

/* Decide what `cell` holds and how it is aligned, from its text and descriptor. */
void classify_entry(struct cell *cell, const struct table_options *options);

#endif
