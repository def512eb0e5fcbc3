/* The vertical rules of a table: where each one starts and ends, and how it meets other rules. */
#ifndef CROFF_TBL_VERTICALS_H
#define CROFF_TBL_VERTICALS_H

#include "table.h"

/* A small distance down the page, in units that only troff can add up. */
struct nudge {
    int points;
    int half_ems;
    int lines;
    int rule_strokes; /* the height of a row of rules with so many strokes */
};

struct vertical {
    int boundary;
    int strokes;
    int first_row, last_row;
    struct nudge top, bottom; /* from the edges of those rows */
};

/* In order of first row. */
struct verticals {
    struct vertical *rules;
    size_t count, capacity;
};

/* Free `rules` afterwards. */
struct verticals find_verticals(const struct table *table);

/* The strokes that the format's bars put at this boundary of a row. */
int bars_at(const struct table *table, int row, int boundary);

#endif
