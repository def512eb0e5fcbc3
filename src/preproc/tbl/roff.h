/* Writing the troff input that sets a table.
 *
 * tbl knows no fonts, so troff does the arithmetic, in three steps: measure the entries and format
 * the text blocks (roff_columns.c), then set the rows (roff_rows.c, roff_cells.c, roff_rules.c),
 * which call a few macros that deal with pages (roff_macros.c).
 *
 * Every name starts with 3. Registers for columns are counted from 0:
 *   3wC, 3wC-D  the width of column C, or of the span from C to D
 *   3uC, 3fC    the widest units and fraction of its numbers; 3aC, its widest alphabetic entry
 *   3lC, 3rC    the left and right edges of its text
 *   3dC         the boundary to its left, where rules go
 * Registers for a cell end with ROW,COLUMN:
 *   3x          the width of a text block or of a number's units
 *   3h          the height of a text block, which is itself the diversion 3b
 * 3room is the width that the table may fill, and 3pad what a terminal adds to its left margin.
 * 3tR is the top of the text in row R, and 3yT,R where its vertical rules start in table T. */
#ifndef CROFF_TBL_ROFF_H
#define CROFF_TBL_ROFF_H

#include "base/edition.h"
#include "code.h"
#include "verticals.h"

void roff_write_table(struct code *code, const struct table *table);

/* The rest is shared by the roff_ files alone. */

/* For .nn, to suspend the numbering of lines. */
#define MANY_LINES "1000000000"

/* The "C" or "C-D" that ends the name of a register for some columns. */
struct columns_name {
    char text[2 * INTEGER_TEXT_SIZE];
};

struct columns_name name_columns(int first, int last);

static inline struct columns_name name_columns_of(const struct cell *cell)
{
    return name_columns(cell->column, cell->last_column);
}

void write_macros(struct code *code, const struct table *table, bool has_verticals);
void write_columns(struct code *code, const struct table *table);
void write_rows(struct code *code, const struct table *table, const struct verticals *verticals);

/* A numeric expression for the width of `text` in a descriptor's font and size. */
void write_width(struct code *code, const struct descriptor *descriptor, struct span text);
/* A cell other than a text block, within an output line. */
void write_cell(struct code *code, const struct table *table, const struct cell *cell);
/* A text block, at the current height. */
void write_block(struct code *code, const struct cell *cell);

/* A rule across the table above `row`, which may be the row count. */
void write_horizontal(struct code *code, const struct table *table, int row, int strokes);
void write_rule_cell(struct code *code, const struct table *table, const struct cell *cell);
/* Draw a rule from the current height up to where it started on this page. */
void write_vertical(struct code *code, const struct table *table, const struct vertical *rule);

#endif
