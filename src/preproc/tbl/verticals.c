/* Joining the bars of each row, and the sides of boxes, into long rules. */
#include "verticals.h"

#include <stdlib.h>

int bars_at(const struct table *table, int row, int boundary)
{
    if (row < 0 || row >= table->row_count || table_spans_boundary(table, row, boundary))
        return 0;
    return format_bars(table->rows[row].format, boundary);
}

static int box_sides_at(const struct table *table, int row, int boundary)
{
    if (row < 0 || row >= table->row_count)
        return 0;
    if (boundary == 0 || boundary == table->column_count)
        return table->options.frame != FRAME_NONE;
    return table->options.boxes_cells && !table_spans_boundary(table, row, boundary);
}

/* The strokes of the rule in a cell, if it is one that reaches its neighbours. */
static int joining_strokes(const struct table *table, int row, int column)
{
    if (column < 0 || column >= table->column_count)
        return 0;
    const struct cell *cell = table->rows[row].cells[column];
    return cell->content == CONTENT_RULE && cell->row == cell->last_row ? cell->strokes : 0;
}

/* How horizontal rules in the cells either side of a boundary meet it. */
enum meeting { MEETS_NOTHING, MEETS_SINGLE, MEETS_DOUBLE_CORNER, MEETS_DOUBLE };

static enum meeting find_meeting(const struct table *table, int row, int boundary)
{
    int left = joining_strokes(table, row, boundary - 1);
    int right = joining_strokes(table, row, boundary);
    if (left == 2 || right == 2)
        return left == right ? MEETS_DOUBLE : MEETS_DOUBLE_CORNER;
    return left || right ? MEETS_SINGLE : MEETS_NOTHING;
}

/* What the nudges depend on in one row. Worked out once, it keeps their cost constant. */
struct row_facts {
    int strokes;       /* as table_row_strokes */
    bool follows_rule; /* a rule across the table stands somewhere before it */
    bool has_interlude;
    int leading_strokes; /* of the first thing that stands before it */
};

/* A rule reaches up to a horizontal rule in the row above; to the far stroke at a corner. */
static struct nudge nudge_top(const struct table *table, const struct row_facts *facts, int row,
                              int boundary)
{
    struct nudge nudge = {0};
    if (facts[row].strokes && row + 1 < table->row_count)
        nudge.rule_strokes = facts[row++].strokes;
    else if (!row || facts[row].follows_rule)
        return nudge;
    enum meeting meeting = find_meeting(table, row - 1, boundary);
    if (!facts[row - 1].strokes && meeting != MEETS_NOTHING) {
        nudge.half_ems = -1;
        nudge.points += (meeting == MEETS_DOUBLE) - (meeting == MEETS_DOUBLE_CORNER);
    } else if (facts[row - 1].strokes == 2) {
        nudge.points -= meeting == MEETS_DOUBLE_CORNER ? 2 : meeting == MEETS_SINGLE;
    }
    return nudge;
}

/* Likewise downwards. */
static struct nudge nudge_bottom(const struct table *table, const struct row_facts *facts, int row,
                                 int boundary)
{
    struct nudge nudge = {0};
    if (facts[row].strokes && row > 0) {
        row--;
    } else if (facts[row + 1].leading_strokes == 2) {
        return (struct nudge){.points = -2};
    } else if (facts[row + 1].leading_strokes || facts[row + 1].has_interlude ||
               row + 1 == table->row_count) {
        return nudge;
    } else if (facts[row + 1].strokes) {
        nudge.points = 2 * facts[row + 1].strokes;
    }
    enum meeting meeting = find_meeting(table, row + 1, boundary);
    if (!facts[row + 1].strokes && meeting != MEETS_NOTHING) {
        nudge.lines = 1;
        nudge.half_ems = -1;
        nudge.points += (meeting == MEETS_DOUBLE_CORNER) - (meeting == MEETS_DOUBLE);
    } else if (facts[row + 1].strokes == 2) {
        nudge.points -= meeting == MEETS_DOUBLE ? 2 : meeting == MEETS_SINGLE;
    }
    return nudge;
}

static struct row_facts *gather_facts(const struct table *table)
{
    struct row_facts *facts = memory_zeroed((size_t)table->row_count + 1, sizeof *facts);
    for (int row = 0; row <= table->row_count; row++) {
        const struct interlude *item = table_interludes(table, row);
        facts[row].strokes = row < table->row_count ? table_row_strokes(table, row) : 0;
        facts[row].has_interlude = item != NULL;
        facts[row].leading_strokes = item ? item->strokes : 0;
        for (; item; item = item->next)
            facts[row].follows_rule |= item->strokes > 0;
    }
    return facts;
}

struct verticals find_verticals(const struct table *table)
{
    int (*const sources[])(const struct table *, int, int) = {box_sides_at, bars_at};
    struct verticals verticals = {0};
    struct row_facts *facts = gather_facts(table);
    for (int row = 0; row < table->row_count; row++) {
        for (size_t i = 0; i < COUNT_OF(sources); i++) {
            for (int boundary = 0; boundary <= table->column_count; boundary++) {
                int strokes = sources[i](table, row, boundary);
                if (!strokes || sources[i](table, row - 1, boundary) == strokes)
                    continue;
                int last = row;
                while (sources[i](table, last + 1, boundary) == strokes)
                    last++;
                ARRAY_RESERVE(verticals.rules, verticals.capacity, verticals.count + 1);
                verticals.rules[verticals.count++] =
                    (struct vertical){.boundary = boundary,
                                      .strokes = strokes,
                                      .first_row = row,
                                      .last_row = last,
                                      .top = nudge_top(table, facts, row, boundary),
                                      .bottom = nudge_bottom(table, facts, last, boundary)};
            }
        }
    }
    free(facts);
    return verticals;
}
