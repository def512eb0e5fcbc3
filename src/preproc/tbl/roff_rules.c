/* Drawing rules. The strokes of a double rule are two points apart. A rule between rows lies a
 * quarter of an em below the baseline, and one in a cell as far above it. */
#include "roff.h"

#define PEN "\\s[\\n[3pen]]"

/* A place across the table: a boundary between columns, moved right by some points. */
struct end {
    int boundary;
    int points;
};

static void write_end(struct code *code, struct end end)
{
    code_put(code, "\\n[3d%d]u", end.boundary);
    if (end.points)
        code_put(code, "%s%dp", end.points > 0 ? "+" : "", end.points);
}

static void write_stroke_to(struct code *code, struct end to)
{
    code_put(code, "\\D'l |");
    write_end(code, to);
    code_put(code, " 0'");
}

static void write_stroke(struct code *code, struct end from, struct end to)
{
    code_put(code, "\\h'|");
    write_end(code, from);
    code_put(code, "'");
    write_stroke_to(code, to);
}

/* The inner line of a double box lies two points within the table's edges. */
static struct end place_of(const struct table *table, int boundary)
{
    int inwards = (boundary == 0) - (boundary == table->column_count);
    return (struct end){boundary, table->options.frame == FRAME_DOUBLE ? 2 * inwards : 0};
}

static struct end shifted(struct end end, int points)
{
    return (struct end){end.boundary, end.points + points};
}

/* Where a rule above `row` stops at a boundary. `inwards` is 1 at its left end, -1 at its right. */
static struct end find_end(const struct table *table, int row, int boundary, int inwards)
{
    if (row == table->row_count)
        return (struct end){boundary, 0};
    bool meets_double =
        bars_at(table, row - 1, boundary) == 2 || bars_at(table, row, boundary) == 2;
    return shifted(place_of(table, boundary), meets_double ? -inwards : 0);
}

static bool is_crossed(const struct table *table, int row, int column)
{
    return row < table->row_count && table->rows[row].cells[column]->row < row;
}

void write_horizontal(struct code *code, const struct table *table, int row, int strokes)
{
    code_put(code, ".vs %dp>?\\n[.V]u\n.ls 1\n\\v'.25m'" PEN, 2 * strokes);
    for (int first = 0; first < table->column_count; first++) {
        if (is_crossed(table, row, first))
            continue;
        int end = first + 1;
        while (end < table->column_count && !is_crossed(table, row, end))
            end++;
        struct end left = find_end(table, row, first, 1), right = find_end(table, row, end, -1);
        if (strokes == 2) {
            code_put(code, "\\v'-2p'");
            write_stroke(code, left, right);
            code_put(code, "\\v'2p'");
        }
        write_stroke(code, left, right);
        first = end;
    }
    code_put(code, "\\s0\n.ls\n.vs\n");
}

/* A rule in a cell starts at the near stroke of a double bar, or at the far one at a corner. */
static int find_left_shift(const struct table *table, const struct cell *cell)
{
    if (bars_at(table, cell->row, cell->column) != 2)
        return 0;
    bool is_corner = bars_at(table, cell->row - 1, cell->column) != 2 ||
                     bars_at(table, cell->row + 1, cell->column) != 2;
    return is_corner ? -1 : 1;
}

/* Whether the rule in `cell` carries on as one stroke into the cell at `column`. */
static bool continues_into(const struct table *table, const struct cell *cell, int column)
{
    if (column < 0 || column >= table->column_count)
        return false;
    const struct cell *other = table->rows[cell->row].cells[column];
    const struct cell *right = other->column > cell->column ? other : cell;
    return other->content == CONTENT_RULE && other->strokes == cell->strokes &&
           other->row == cell->row && other->last_row == cell->last_row &&
           right->text.length == 1 &&
           other->descriptor->is_staggered == cell->descriptor->is_staggered;
}

static void write_joining_rule(struct code *code, const struct table *table,
                               const struct cell *cell)
{
    const struct cell *last = cell;
    while (continues_into(table, last, last->last_column + 1))
        last = table->rows[cell->row].cells[last->last_column + 1];
    int left_shift = find_left_shift(table, cell);
    int right_shift = bars_at(table, cell->row, last->last_column + 1) == 2 ? -1 : 0;
    struct end edge = place_of(table, cell->column), left = shifted(edge, left_shift);
    struct end right = shifted(place_of(table, last->last_column + 1), right_shift);
    if (cell->strokes == 1) {
        write_stroke(code, left, right);
        return;
    }
    code_put(code, "\\v'-1p'");
    write_stroke(code, left, right);
    code_put(code, "\\v'2p'");
    write_stroke_to(code, shifted(edge, left_shift < 0 ? -right_shift : right_shift));
    code_put(code, "\\v'-1p'");
}

void write_rule_cell(struct code *code, const struct table *table, const struct cell *cell)
{
    if (cell->content == CONTENT_RULE && continues_into(table, cell, cell->column - 1))
        return;
    bool is_staggered = cell->descriptor->is_staggered && cell->content == CONTENT_SHORT_RULE;
    code_put(code, "%s\\v'-.25m'" PEN, is_staggered ? "\\v'-.5v'" : "");
    if (cell->content == CONTENT_RULE) {
        write_joining_rule(code, table, cell);
    } else {
        struct columns_name name = name_columns_of(cell);
        code_put(code, "\\h'|\\n[3l%d]u'", cell->column);
        if (cell->strokes == 1)
            code_put(code, "\\D'l \\n[3w%s]u 0'", name.text);
        else
            code_put(code, "\\v'-1p'\\D'l \\n[3w%s]u 0'\\v'2p'\\D'l -\\n[3w%s]u 0'\\v'-1p'",
                     name.text, name.text);
    }
    code_put(code, "\\s0\\v'.25m'%s", is_staggered ? "\\v'.5v'" : "");
}

static void write_nudge(struct code *code, struct nudge nudge)
{
    code_put(code, " %dp", nudge.points);
    if (nudge.half_ems)
        code_put(code, "-.5m");
    if (nudge.rule_strokes)
        code_put(code, "+(%dp>?\\n[.V]u)", 2 * nudge.rule_strokes);
    if (nudge.lines)
        code_put(code, "+1v");
}

void write_vertical(struct code *code, const struct table *table, const struct vertical *rule)
{
    struct end place = shifted(place_of(table, rule->boundary), 1 - rule->strokes);
    for (int stroke = 0; stroke < rule->strokes; stroke++, place.points += 2) {
        code_put(code, ".3up %d ", rule->first_row);
        write_end(code, place);
        write_nudge(code, rule->top);
        write_nudge(code, rule->bottom);
        code_put(code, "\n");
    }
}
