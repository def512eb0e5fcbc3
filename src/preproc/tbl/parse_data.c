/* The rows of a table: splitting lines into entries, and joining entries that span. */
#include "parse.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

struct data_parser {
    struct source *source;
    struct table *table;
    struct cell_budget *cells;
    struct format format;
    size_t next_format;
    struct interlude **last_link; /* of the table's `after`, which the next row takes over */
    struct buffer text;
};

struct entry {
    struct span text;
    struct location location;
    bool is_block;
};

static struct span keep_text(struct data_parser *parser)
{
    size_t length = parser->text.length;
    parser->text.length = 0;
    return (struct span){
        arena_copy_text(&parser->table->arena, length ? parser->text.data : "", length), length};
}

static bool is_tab(const struct data_parser *parser, const char *text)
{
    const char *tab = parser->table->options.tab.bytes;
    return *text == *tab && !strncmp(text, tab, strlen(tab));
}

/* Read to the next tab or the end of the line, joining continued lines and dropping a comment. */
static struct span read_text(struct data_parser *parser)
{
    struct source *source = parser->source;
    const char *start = source_rest(source), *end = start;
    while (*end && !is_tab(parser, end)) {
        if (*end != '\\') {
            end++;
        } else if (end[1] && end[1] != '#' && end[1] != '"' && !is_tab(parser, end + 1)) {
            end += 2;
        } else {
            buffer_add(&parser->text, start, (size_t)(end - start));
            source->offset += (size_t)(end - start) + 1;
            if (!end[1])
                source_next_line(source);
            else if (!is_tab(parser, end + 1))
                source->offset += strlen(end + 1);
            start = end = source_rest(source);
        }
    }
    struct span text = {start, (size_t)(end - start)};
    source->offset += text.length;
    if (parser->text.length) {
        buffer_add(&parser->text, text.data, text.length);
        text = keep_text(parser);
    }
    if (parser->table->options.trims_spaces) {
        while (text.length && text.data[text.length - 1] == ' ')
            text.length--;
        while (text.length && *text.data == ' ')
            text = (struct span){text.data + 1, text.length - 1};
    }
    return text;
}

/* If the current line closes a text block, read past its T}. */
static bool take_block_end(struct data_parser *parser)
{
    const char *line = source_rest(parser->source);
    if (strncmp(line, "T}", 2) != 0)
        return false;
    size_t length = 2;
    while (parser->table->options.trims_spaces && line[length] == ' ')
        length++;
    if (line[length] && !is_tab(parser, line + length))
        return false;
    parser->source->offset = length;
    return true;
}

static void read_block(struct data_parser *parser, struct entry *entry)
{
    struct source *source = parser->source;
    struct location opening = source_location(source);
    source_next_line(source);
    entry->location = source_location(source);
    for (; source_has_line(source) && !take_block_end(parser); source_next_line(source)) {
        buffer_add_string(&parser->text, source_rest(source));
        buffer_add_byte(&parser->text, '\n');
    }
    if (!source_has_line(source))
        report_warning(&opening, "'T{' has no matching 'T}'; the text block ends with the table");
    entry->text = keep_text(parser);
    entry->is_block = entry->text.length > 0;
}

/* Returns whether another entry follows in this row. */
static bool read_entry(struct data_parser *parser, struct entry *entry)
{
    struct source *source = parser->source;
    *entry = (struct entry){.location = source_location(source)};
    entry->text = read_text(parser);
    if (!*source_rest(source) && span_equals(entry->text, "T{"))
        read_block(parser, entry);
    if (!*source_rest(source))
        return false;
    source->offset += strlen(parser->table->options.tab.bytes);
    return true;
}

static void report_dropped(const struct entry *entry, const char *reason)
{
    if (entry->is_block)
        report_warning(&entry->location, "text block dropped: %s", reason);
    else if (entry->text.length)
        report_warning(&entry->location, "entry '%.*s' dropped: %s", (int)entry->text.length,
                       entry->text.data, reason);
}

/* Every line of data costs as much as a row of cells. */
static bool charge_line(struct data_parser *parser)
{
    struct cell_budget *cells = parser->cells;
    size_t count = (size_t)parser->table->column_count;
    if (count > cells->limit - cells->spent)
        return source_error(parser->source,
                            "the table has too many cells; the limit is tbl-cells=%zu, "
                            "which CROFF_LIMITS can raise",
                            cells->limit);
    cells->spent += count;
    return true;
}

static void pay_for_cells(struct cell_budget *cells, const struct source *source)
{
    size_t bytes = 0;
    for (size_t i = 0; i < source->count; i++)
        bytes += source->lines[i].text.length + 1;
    cells->spent -= bytes < cells->spent ? bytes : cells->spent;
}

static struct row *add_row(struct data_parser *parser)
{
    struct table *table = parser->table;
    ARRAY_RESERVE(table->rows, table->row_capacity, table->row_count + 1);
    struct row *row = &table->rows[table->row_count++];
    if (parser->next_format < parser->format.count)
        parser->next_format++;
    row->format = parser->format.rows[parser->next_format - 1];
    row->cells = arena_allocate(&table->arena, (size_t)table->column_count * sizeof *row->cells);
    row->location = source_location(parser->source);
    row->before = table->after;
    table->after = NULL;
    parser->last_link = &table->after;
    return row;
}

/* Let the cell above cover this place too, if it stays a rectangle. */
static bool span_down(struct table *table, int column, int last_column, const struct entry *entry)
{
    int row = table->row_count - 1;
    if (!row) {
        report_warning(&entry->location,
                       "the first row has nothing above it to span; cell left empty");
        return false;
    }
    struct cell *above = table->rows[row - 1].cells[column];
    if (above->column != column || above->last_column < last_column) {
        report_warning(&entry->location, "a span must be a rectangle; cell left empty");
        return false;
    }
    above->last_row = row;
    for (int i = column; i <= above->last_column; i++)
        table->rows[row].cells[i] = above;
    return true;
}

static void add_cell(struct table *table, int index, int column, int last_column,
                     struct entry entry)
{
    struct row *row = &table->rows[index];
    struct cell *cell = arena_allocate(&table->arena, sizeof *cell);
    *cell = (struct cell){.content = entry.is_block ? CONTENT_BLOCK : CONTENT_NONE,
                          .row = index,
                          .last_row = index,
                          .column = column,
                          .last_column = last_column,
                          .descriptor = format_descriptor(row->format, column),
                          .text = entry.text,
                          .location = entry.location};
    classify_entry(cell, &table->options);
    for (int i = column; i <= last_column; i++)
        row->cells[i] = cell;
}

/* Put an entry in the last row, from `column` to `last_column`. */
static void place_entry(struct table *table, int column, int last_column, struct entry entry)
{
    int index = table->row_count - 1;
    struct row *row = &table->rows[index];
    const struct descriptor *descriptor = format_descriptor(row->format, column);
    bool asks_span = !entry.is_block && span_equals(entry.text, "\\^");
    if (asks_span || descriptor->key == KEY_SPAN_UP || row->cells[column]) {
        if (!asks_span)
            report_dropped(&entry, "the cell above spans its place");
        while (column <= last_column && row->cells[column])
            column++;
        if (column > last_column || span_down(table, column, last_column, &entry))
            return;
        entry = (struct entry){.text = {"", 0}, .location = entry.location};
    }
    add_cell(table, index, column, last_column, entry);
}

/* Add a row. Without `has_entries` it comes from the format alone. */
static void read_row(struct data_parser *parser, bool has_entries)
{
    struct table *table = parser->table;
    const struct row *row = add_row(parser);
    if (format_descriptor(row->format, 0)->key == KEY_SPAN_LEFT)
        report_warning(&row->location, "the first column has nothing to its left to span");
    struct entry entry;
    for (int column = 0, last = 0; column < table->column_count; column = ++last) {
        while (format_descriptor(row->format, last + 1)->key == KEY_SPAN_LEFT)
            last++;
        entry = (struct entry){.text = {"", 0}, .location = row->location};
        if (has_entries)
            has_entries = read_entry(parser, &entry);
        place_entry(table, column, last, entry);
    }
    while (has_entries) {
        has_entries = read_entry(parser, &entry);
        report_dropped(&entry, "the format has no column for it");
    }
}

/* Whether the next line of the format is all rules, and so takes no data. */
static bool format_is_rule(const struct data_parser *parser)
{
    if (parser->next_format + 1 >= parser->format.count)
        return false;
    for (int column = 0; column < parser->table->column_count; column++) {
        enum key key = format_descriptor(parser->format.rows[parser->next_format], column)->key;
        if (key != KEY_RULE && key != KEY_DOUBLE_RULE)
            return false;
    }
    return true;
}

static void add_interlude(struct data_parser *parser, int strokes)
{
    struct source *source = parser->source;
    struct interlude *interlude = arena_allocate(&parser->table->arena, sizeof *interlude);
    interlude->strokes = strokes;
    interlude->location = source_location(source);
    for (;;) {
        struct span line = span_of(source_rest(source));
        size_t backslashes = 0;
        while (backslashes < line.length && line.data[line.length - backslashes - 1] == '\\')
            backslashes++;
        buffer_add(&parser->text, line.data, line.length - backslashes % 2);
        source_next_line(source);
        if (backslashes % 2 == 0)
            break;
    }
    interlude->text = keep_text(parser);
    *parser->last_link = interlude;
    parser->last_link = &interlude->next;
}

/* Give each row empty cells in the columns from `first` on, which a later format has added. */
static bool widen_rows(struct data_parser *parser, int first)
{
    struct table *table = parser->table;
    for (int index = 0; index < table->row_count; index++) {
        if (!charge_line(parser))
            return false;
        struct row *row = &table->rows[index];
        struct cell **cells =
            arena_allocate(&table->arena, (size_t)table->column_count * sizeof *cells);
        row->cells = memcpy(cells, row->cells, (size_t)first * sizeof *cells);
        for (int column = first; column < table->column_count; column++)
            add_cell(table, index, column, column, (struct entry){{"", 0}, row->location, false});
    }
    return true;
}

static bool read_line(struct data_parser *parser)
{
    struct source *source = parser->source;
    struct span line = span_of(source_rest(source));
    if (span_starts_with(line, ".T&")) {
        add_interlude(parser, 0);
        if (!source_has_line(source))
            return true;
        int old_count = parser->table->column_count;
        return parse_format(source, parser->table, &parser->format) &&
               (parser->table->column_count == old_count || widen_rows(parser, old_count));
    }
    if (*line.data == '.' && !isdigit((unsigned char)line.data[1])) {
        add_interlude(parser, 0);
    } else if (span_equals(line, "_") || span_equals(line, "=")) {
        add_interlude(parser, *line.data == '_' ? 1 : 2);
    } else {
        while (format_is_rule(parser))
            read_row(parser, false);
        read_row(parser, true);
        source_next_line(source);
    }
    return true;
}

bool parse_table(struct source *source, struct table *table, struct cell_budget *cells)
{
    struct data_parser parser = {
        .source = source, .table = table, .cells = cells, .last_link = &table->after};
    parse_options(source, &table->options);
    bool is_good = !source_has_line(source) || parse_format(source, table, &parser.format);
    while (is_good && source_has_line(source))
        is_good = charge_line(&parser) && read_line(&parser);
    pay_for_cells(cells, source);
    buffer_free(&parser.text);
    free(parser.format.rows);
    if (is_good && !table->row_count)
        report_warning(&table->location, "the table has no rows");
    return is_good;
}
