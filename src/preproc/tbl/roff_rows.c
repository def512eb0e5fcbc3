/* Setting the rows, from top to bottom. */
#include "roff.h"

#include <stdlib.h>
#include <string.h>

struct row_writer {
    struct code *code;
    const struct table *table;
    const struct verticals *verticals;
    size_t started;               /* how many of them */
    const struct vertical **open; /* started, and not yet drawn */
    size_t open_count;
    bool has_written_rule; /* the first interlude went with the row before */
    bool is_in_section;
    bool is_ruled;       /* as the register 3ruled has it */
    struct buffer stops; /* the tab stops in force, or empty if they are not known */
    struct buffer new_stops;
};

/* What a row holds, counting the cells that start in it. */
struct row_contents {
    bool has_line;   /* cells on its one shared output line */
    bool has_blocks; /* other than those that span down */
    bool starts_span, ends_span;
    bool is_plain;
    bool may_wrap;
};

static bool is_in_line(const struct cell *cell)
{
    return cell && cell->row == cell->last_row && cell->content != CONTENT_NONE &&
           cell->content != CONTENT_BLOCK;
}

static struct row_contents survey_row(const struct table *table, int row)
{
    struct row_contents contents = {.is_plain = true};
    for (int column = 0; column < table->column_count; column++) {
        const struct cell *cell = table->rows[row].cells[column];
        if (cell->column != column)
            continue;
        if (cell->row != cell->last_row) {
            contents.starts_span |= cell->row == row;
            contents.ends_span |= cell->last_row == row;
        } else if (cell->content == CONTENT_BLOCK) {
            contents.has_blocks = true;
        } else {
            contents.has_line = true;
            contents.is_plain &= text_is_plain(cell->text);
            contents.may_wrap |= cell_may_wrap(table, cell);
        }
    }
    return contents;
}

static void write_interlude(struct row_writer *writer, const struct interlude *item, int row)
{
    if (item->strokes) {
        write_horizontal(writer->code, writer->table, row, item->strokes);
    } else {
        code_locate(writer->code, item->location);
        code_put_line(writer->code, item->text);
        writer->stops.length = 0;
    }
}

static void mark_top(const struct row_writer *writer, int row)
{
    code_put(writer->code, ".3mark 3y%d,%d\n", writer->code->table_count, row);
}

/* Write what stands before a row. Its top is below the first rule there; without one, it is above
 * the control lines, or below them in a row of rules. */
static void write_interludes(struct row_writer *writer, int row, bool needs_top)
{
    const struct interlude *first = table_interludes(writer->table, row);
    if (writer->has_written_rule && first)
        first = first->next;
    const struct interlude *rule = first;
    while (rule && !rule->strokes)
        rule = rule->next;
    bool is_marked_last = needs_top && !rule && table_row_strokes(writer->table, row);
    if (needs_top && !rule && !is_marked_last)
        mark_top(writer, row);
    for (const struct interlude *item = first; item; item = item->next) {
        write_interlude(writer, item, row);
        if (needs_top && item == rule)
            mark_top(writer, row);
    }
    if (is_marked_last)
        mark_top(writer, row);
}

static bool starts_vertical(const struct row_writer *writer, int row)
{
    return writer->started < writer->verticals->count &&
           writer->verticals->rules[writer->started].first_row == row;
}

/* Tell T# which rules it would have to draw if the page ended after this row. */
static void open_verticals(struct row_writer *writer, int row)
{
    const struct table *table = writer->table;
    bool has_changed = starts_vertical(writer, row);
    /* A conditional among the control lines may have hidden the last change from troff. */
    for (const struct interlude *item = table->rows[row].before; item; item = item->next)
        has_changed |= writer->open_count && strstr(item->text.data, "\\}");
    while (starts_vertical(writer, row))
        writer->open[writer->open_count++] = &writer->verticals->rules[writer->started++];
    for (size_t i = 0; i < writer->open_count; i++)
        has_changed |= writer->open[i]->last_row == row && row + 1 < table->row_count;
    if (!has_changed)
        return;
    code_put(writer->code, ".de 3v%d 3.\n", row);
    for (size_t i = writer->open_count; i--;) {
        const struct vertical *rule = writer->open[i];
        bool reaches_end = rule->last_row + 1 == table->row_count;
        if (rule->last_row > row || reaches_end)
            write_vertical(writer->code, table, rule);
    }
    code_put(writer->code, ".3.\n.3set 3open %d\n", row);
}

static void close_verticals(struct row_writer *writer, int row)
{
    for (size_t i = writer->open_count; i--;)
        if (writer->open[i]->last_row == row)
            write_vertical(writer->code, writer->table, writer->open[i]);
    size_t kept = 0;
    for (size_t i = 0; i < writer->open_count; i++)
        if (writer->open[i]->last_row != row)
            writer->open[kept++] = writer->open[i];
    writer->open_count = kept;
}

static void add_stop(struct row_writer *writer, const struct cell *cell)
{
    if (cell->content != CONTENT_TEXT || cell->alignment == KEY_NUMERIC)
        return;
    buffer_add_string(&writer->new_stops, " \\n[3r");
    buffer_add_integer(&writer->new_stops, cell->last_column);
    buffer_add_string(&writer->new_stops, "]u");
}

/* Put a tab stop at the right edge of each text, for its field or its leaders. */
static void set_stops(struct row_writer *writer)
{
    const char *stops = buffer_string(&writer->new_stops);
    if (!writer->stops.length || !span_equals(span_of(stops), buffer_string(&writer->stops))) {
        code_put(writer->code, ".ta%s\n", stops);
        writer->stops.length = 0;
        buffer_add_string(&writer->stops, stops);
    }
    writer->new_stops.length = 0;
}

static void write_entries(const struct row_writer *writer, int row, bool skips_wrapped)
{
    code_put(writer->code, "\\&");
    for (int column = 0; column < writer->table->column_count; column++) {
        const struct cell *cell = table_cell_from(writer->table, row, column);
        if (is_in_line(cell) && !(skips_wrapped && cell_may_wrap(writer->table, cell)))
            write_cell(writer->code, writer->table, cell);
    }
    code_put(writer->code, "\n");
}

/* The form that the line takes in a narrowed table. */
static void write_narrow_line(const struct row_writer *writer, int row,
                              struct row_contents contents)
{
    struct code *code = writer->code;
    bool is_whole_row = !contents.has_blocks && !contents.ends_span;
    bool needs_keep = !writer->is_in_section && !writer->table->options.has_no_keeps;
    const char *file = code->file;
    code_put(code, ".ie \\n[3narrow] \\{\\\n%s%s", needs_keep ? ".3keep\n" : "",
             is_whole_row ? ".3untrap\n.mk 3start\n" : "");
    write_entries(writer, row, true);
    write_wrapped_entries(code, writer->table, row);
    code_put(code, "%s%s.\\}\n",
             is_whole_row ? ".nr 3bottom -\\n[3start]\n.3trap \\n[3bottom]\n" : "",
             needs_keep ? ".3release\n" : "");
    code->file = code->file == file ? file : NULL;
}

/* The output line that the ordinary cells of a row share. */
static void write_line(struct row_writer *writer, int row, struct row_contents contents)
{
    struct code *code = writer->code;
    const struct table *table = writer->table;
    for (int column = 0; column < table->column_count; column++) {
        const struct cell *cell = table_cell_from(table, row, column);
        if (is_in_line(cell))
            add_stop(writer, cell);
    }
    set_stops(writer);
    int strokes = table_row_strokes(table, row);
    if (strokes)
        code_put(code, ".vs %dp>?\\n[.V]u\n.ls 1\n", 2 * strokes);
    if (contents.may_wrap)
        write_narrow_line(writer, row, contents);
    if (!contents.is_plain)
        code_locate(code, table->rows[row].location);
    if (contents.may_wrap)
        code_put(code, ".el ");
    if (strokes)
        code_put(code, strokes == 2 ? "\\v'.5m-1p'" : "\\v'.5m'");
    write_entries(writer, row, false);
    if (strokes)
        code_put(code, ".ls\n.vs\n");
}

static void write_blocks(const struct row_writer *writer, int row)
{
    for (int column = 0; column < writer->table->column_count; column++) {
        const struct cell *cell = table_cell_from(writer->table, row, column);
        if (cell && cell->content == CONTENT_BLOCK && cell->last_row == row) {
            code_put(writer->code, ".sp |\\n[3start]u\n");
            write_block(writer->code, cell);
            code_put(writer->code, ".nr 3bottom \\n[3start]+\\n[3h%d,%d]>?\\n[3bottom]\n", row,
                     column);
        }
    }
}

static const struct cell *span_ending_at(const struct table *table, int row, int column)
{
    const struct cell *cell = table->rows[row].cells[column];
    bool ends_here = cell->column == column && cell->row < row && cell->last_row == row;
    return ends_here && cell->content != CONTENT_NONE ? cell : NULL;
}

static void write_height(struct code *code, const struct cell *cell)
{
    if (cell->content == CONTENT_BLOCK)
        code_put(code, "\\n[3h%d,%d]", cell->row, cell->column);
    else
        code_put(code, "1v");
}

/* Cells that span rows are set with the last of them, when its bottom is known. */
static void write_spans(struct row_writer *writer, int row)
{
    struct code *code = writer->code;
    const struct table *table = writer->table;
    for (int column = 0; column < table->column_count; column++) {
        const struct cell *cell = span_ending_at(table, row, column);
        if (!cell)
            continue;
        code_put(code, ".nr 3bottom \\n[3t%d]+", cell->row);
        write_height(code, cell);
        code_put(code, ">?\\n[3bottom]\n");
    }
    for (int column = 0; column < table->column_count; column++) {
        const struct cell *cell = span_ending_at(table, row, column);
        if (!cell)
            continue;
        code_put(code, ".sp |\\n[3t%d]u\n", cell->row);
        if (cell->descriptor->vertical_alignment != ALIGN_TOP) {
            code_put(code, ".sp (u;\\n[3bottom]-\\n[3t%d]-", cell->row);
            write_height(code, cell);
            code_put(code, cell->descriptor->vertical_alignment == ALIGN_MIDDLE ? "/2)\n" : ")\n");
        }
        if (cell->content == CONTENT_BLOCK) {
            write_block(code, cell);
            continue;
        }
        add_stop(writer, cell);
        set_stops(writer);
        code_locate(code, cell->location);
        code_put(code, "\\&");
        write_cell(code, table, cell);
        code_put(code, "\n");
    }
}

static void write_cells(struct row_writer *writer, int row, struct row_contents contents)
{
    struct code *code = writer->code;
    if (!contents.has_blocks && !contents.ends_span) {
        write_line(writer, row, contents);
        return;
    }
    code_put(code, ".3untrap\n.mk 3start\n");
    if (contents.has_line)
        write_line(writer, row, contents);
    code_put(code, ".mk 3bottom\n");
    write_blocks(writer, row);
    write_spans(writer, row);
    code_put(code, ".sp |\\n[3bottom]u\n.nr 3bottom -\\n[3start]\n.3trap \\n[3bottom]\n");
}

/* Whether a row is known to be a section of its own, one line high. */
static bool is_one_line(const struct row_writer *writer, int row, struct row_contents contents)
{
    const struct table *table = writer->table;
    const struct interlude *before = table->rows[row].before;
    const struct interlude *after = table_interludes(table, row + 1);
    if (writer->has_written_rule && before)
        before = before->next;
    return !writer->is_in_section && !before && contents.is_plain && !contents.has_blocks &&
           !contents.starts_span && !table->options.boxes_cells && !table_row_strokes(table, row) &&
           row > 0 && row + 1 < table->row_count && !(after && after->strokes);
}

/* A rule that directly follows a row stays on its page. */
static void end_row(struct row_writer *writer, int row)
{
    const struct table *table = writer->table;
    if (row + 1 == table->row_count) {
        writer->has_written_rule = false;
        write_interludes(writer, row + 1, false);
        return;
    }
    if (table->options.boxes_cells)
        write_horizontal(writer->code, table, row + 1, 1);
    const struct interlude *next = table_interludes(table, row + 1);
    writer->has_written_rule = next && next->strokes;
    if (writer->has_written_rule)
        write_interlude(writer, next, row + 1);
    close_verticals(writer, row);
    bool is_ruled = writer->has_written_rule || table->options.boxes_cells;
    if (table->options.frame != FRAME_NONE && is_ruled != writer->is_ruled)
        code_put(writer->code, ".3set 3ruled %d\n", is_ruled);
    writer->is_ruled = is_ruled;
}

static void write_row(struct row_writer *writer, int row)
{
    struct code *code = writer->code;
    const struct table *table = writer->table;
    struct row_contents contents = survey_row(table, row);
    bool keeps = !table->options.has_no_keeps;
    if (keeps && is_one_line(writer, row, contents)) {
        code_put(code, ".3line\n");
    } else if (keeps && !writer->is_in_section) {
        code_put(code, ".3keep\n");
        writer->is_in_section = true;
    }
    write_interludes(writer, row, starts_vertical(writer, row));
    open_verticals(writer, row);
    /* A control line such as .TH may just have ended the macro package's diversion. */
    if (writer->is_in_section && table->rows[row].before && !table_row_is_joined(table, row))
        code_put(code, ".if '\\n[.z]'' .3keep\n");
    if (contents.starts_span)
        code_put(code, ".mk 3t%d\n", row);
    write_cells(writer, row, contents);
    end_row(writer, row);
    if (writer->is_in_section &&
        (row + 1 == table->row_count || !table_row_is_joined(table, row + 1))) {
        code_put(code, ".3release\n");
        writer->is_in_section = false;
    }
}

void write_rows(struct code *code, const struct table *table, const struct verticals *verticals)
{
    struct row_writer writer = {.code = code, .table = table, .verticals = verticals};
    writer.open = memory_zeroed(verticals->count + 1, sizeof *writer.open);
    for (int row = 0; row < table->row_count; row++)
        write_row(&writer, row);
    free(writer.open);
    buffer_free(&writer.stops);
    buffer_free(&writer.new_stops);
}
