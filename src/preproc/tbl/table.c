/* Questions about a table's grid. */
#include "table.h"

#include <stdlib.h>

const struct descriptor *format_descriptor(const struct row_format *format, int column)
{
    static const struct descriptor plain = {.key = KEY_LEFT};
    return column < format->count ? &format->descriptors[column] : &plain;
}

int format_bars(const struct row_format *format, int boundary)
{
    if (boundary == format->count)
        return format->bars_after;
    return format_descriptor(format, boundary)->bars_before;
}

const struct interlude *table_interludes(const struct table *table, int row)
{
    return row < table->row_count ? table->rows[row].before : table->after;
}

bool table_spans_boundary(const struct table *table, int row, int boundary)
{
    return boundary < table->column_count && table->rows[row].cells[boundary]->column < boundary;
}

bool table_row_is_joined(const struct table *table, int row)
{
    for (int column = 0; column < table->column_count; column++)
        if (table->rows[row].cells[column]->row < row)
            return true;
    return false;
}

int table_row_strokes(const struct table *table, int row)
{
    int strokes = 0;
    for (int column = 0; column < table->column_count; column++) {
        const struct cell *cell = table->rows[row].cells[column];
        if (cell->content == CONTENT_NONE || cell->row != cell->last_row)
            continue;
        if (!cell->strokes)
            return 0;
        if (cell->strokes > strokes)
            strokes = cell->strokes;
    }
    return strokes;
}

void table_free(struct table *table)
{
    free(table->columns);
    free(table->rows);
    arena_free(&table->arena);
}
