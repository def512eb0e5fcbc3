/* Writing the troff input that sets a table.
 *
 * tbl knows no fonts, so troff does the arithmetic, in three steps: measure the entries and format
 * the text blocks (roff_columns.c), then set the rows (roff_rows.c, roff_cells.c, roff_rules.c),
 * which call a few macros that deal with pages (roff_macros.c).
 *
 * Every name starts with 3. Registers for columns are counted from 0:
 *   3wC, 3wC-D  the width of column C, or of the span from C to D
 *   3mC         what it holds that cannot wrap
 *   3uC, 3fC    the widest units and fraction of its numbers; 3aC, its widest alphabetic entry
 *   3lC, 3rC    the left and right edges of its text
 *   3dC         the boundary to its left, where rules go
 * Registers for a cell end with ROW,COLUMN:
 *   3x          the width of a text block or of a number's units
 *   3h          the height of a text block, which is itself the diversion 3b
 * 3room is the width that the table may fill, and 3pad what a terminal adds to its left margin.
 * 3narrow is set if fit.tmac has narrowed the table (roff_fit.c). It then lowers 3widest, the limit
 * on gaps, which saves 3saved in all, and 3line-length, of which text blocks take their shares.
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

/* Columns that some cell covers, and the kinds of entry they hold. */
struct extent {
    int first, last;
    bool has_numbers, has_alphabetic;
};

struct layout {
    struct code *code;
    const struct table *table;
    struct extent *extents; /* the single columns, then the spans, narrow before wide */
    size_t extent_count, extent_capacity;
    int expanded_count;
    int left_margin, right_margin; /* ens between a rule at the edge and the text */
    long long separation;          /* ens in all gaps and margins */
};

/* Whether the gaps stretch to fill the line, in which case spans cannot count on them. */
static inline bool has_elastic_gaps(const struct layout *layout)
{
    return layout->table->options.is_expanded && !layout->expanded_count;
}

void write_macros(struct code *code, const struct table *table, bool has_verticals);
void write_columns(struct code *code, const struct table *table);
void write_rows(struct code *code, const struct table *table, const struct verticals *verticals);

bool has_rule_across(const struct table *table);
/* A numeric expression for the length of a text block's lines. */
void write_block_length(const struct layout *layout, const struct cell *cell);

/* Whether an entry is set in filled lines when the table is narrowed. */
bool cell_may_wrap(const struct table *table, const struct cell *cell);
/* Have fit.tmac narrow the columns, once the entries have been measured. */
void write_fitting(const struct layout *layout);
/* Those entries of a row, from 3start down. */
void write_wrapped_entries(struct code *code, const struct table *table, int row);

/* A numeric expression for the width of `text` in a descriptor's font and size. */
void write_width(struct code *code, const struct descriptor *descriptor, struct span text);
void write_styled_text(struct code *code, const struct cell *cell);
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
