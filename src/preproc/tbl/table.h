/* A table as the user described it: a grid of cells, and what stands between its rows. */
#ifndef CROFF_TBL_TABLE_H
#define CROFF_TBL_TABLE_H

#include "base/buffer.h"
#include "base/diagnostic.h"
#include "base/memory.h"
#include "base/utf8.h"

enum frame { FRAME_NONE, FRAME_SINGLE, FRAME_DOUBLE };

/* One UTF-8 character, as a string. */
struct character {
    char bytes[UTF8_LONGEST + 1];
};

struct table_options {
    enum frame frame;
    bool boxes_cells;
    bool is_centred;
    bool is_expanded;
    bool has_no_keeps;
    bool trims_spaces;
    bool is_quiet;
    int line_size; /* in points; 0 for the type size */
    struct character tab;
    struct character decimal_point;
    struct character equation_opener; /* empty if there are no delimiters */
    struct character equation_closer;
};

enum key {
    KEY_LEFT,
    KEY_CENTRE,
    KEY_RIGHT,
    KEY_NUMERIC,
    KEY_ALPHABETIC,
    KEY_SPAN_LEFT,
    KEY_SPAN_UP,
    KEY_RULE,
    KEY_DOUBLE_RULE
};

enum vertical_alignment { ALIGN_MIDDLE, ALIGN_TOP, ALIGN_BOTTOM };

/* One key of the format, with the modifiers that concern a single cell. Strings may be NULL. */
struct descriptor {
    enum key key;
    enum vertical_alignment vertical_alignment;
    const char *font;
    const char *size;    /* "12" or "+2" */
    const char *spacing; /* likewise */
    const char *macro;
    bool is_staggered;
    bool is_unmeasured;
    int bars_before; /* 0, 1 or 2 */
};

/* One line of the format. Read it with format_descriptor and format_bars. */
struct row_format {
    struct descriptor *descriptors;
    int count;
    int bars_after;
};

enum { DEFAULT_SEPARATION = 3 };

struct column {
    const char *minimum_width; /* a troff expression in ens, or NULL */
    int separation;            /* ens before the next column */
    bool has_separation;
    bool is_equal;
    bool is_expanded;
};

enum content {
    CONTENT_NONE,
    CONTENT_TEXT,
    CONTENT_BLOCK,
    CONTENT_REPEAT,    /* `text` is the glyph */
    CONTENT_RULE,      /* joins its neighbours */
    CONTENT_SHORT_RULE /* as wide as the column's text */
};

/* Covers the rectangle from (row, column) to (last_row, last_column). */
struct cell {
    enum content content;
    enum key alignment;
    int strokes; /* of a rule: 1 or 2 */
    int row, last_row;
    int column, last_column;
    const struct descriptor *descriptor;
    struct span text;
    bool is_long;     /* text that could be set on several lines, and is worth the code for that */
    size_t units_end; /* with KEY_NUMERIC, the offset in `text` that lines up */
    struct location location;
};

/* A rule across the table, or a troff control line, that stands before a row. */
struct interlude {
    struct interlude *next;
    int strokes;      /* 0 for a control line */
    struct span text; /* followed by a NUL */
    struct location location;
};

struct row {
    const struct row_format *format;
    struct cell **cells; /* for each column, the cell that covers it */
    struct interlude *before;
    struct location location;
};

/* A zeroed struct is an empty table. */
struct table {
    struct location location;
    struct table_options options;
    struct column *columns;
    int column_count;
    size_t column_capacity;
    struct row *rows;
    int row_count;
    size_t row_capacity;
    struct interlude *after; /* what follows the last row */
    bool has_braces;         /* \{ or \}, anywhere in it */
    struct arena arena;
};

const struct descriptor *format_descriptor(const struct row_format *format, int column);
/* Boundary n lies to the left of column n. */
int format_bars(const struct row_format *format, int boundary);

/* The cell whose top left corner is here, or NULL if this place is spanned. */
static inline const struct cell *table_cell_from(const struct table *table, int row, int column)
{
    const struct cell *cell = table->rows[row].cells[column];
    return cell->row == row && cell->column == column ? cell : NULL;
}

/* `row` may be the row count, for what follows the last row. */
const struct interlude *table_interludes(const struct table *table, int row);
/* Whether a cell lies across this boundary. */
bool table_spans_boundary(const struct table *table, int row, int boundary);
/* Whether a cell reaches into this row from above. */
bool table_row_is_joined(const struct table *table, int row);
/* If the row has rules and no text, the most strokes in any of them; otherwise 0. */
int table_row_strokes(const struct table *table, int row);
void table_free(struct table *table);

#endif
