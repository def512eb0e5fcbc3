/* The format section: keys, their modifiers, and vertical bars. */
#include "parse.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_NUMBER = 4, LONGEST_ARGUMENT = 255 };

struct format_parser {
    struct source *source;
    struct table *table;
    bool is_continuation;
    int old_column_count;
    struct descriptor *descriptors; /* of the line being read */
    size_t count, capacity;
    struct column column; /* what the latest key's modifiers ask of its column */
    int bars;             /* seen since the last key */
    struct format *format;
    size_t first_row; /* of this section */
};

static bool find_key(char letter, enum key *key)
{
    static const char letters[] = "lcrnas^_="; /* in the order of enum key */
    const char *found = strchr(letters, letter == '-' ? '_' : tolower((unsigned char)letter));
    if (!letter || !found)
        return false;
    *key = (enum key)(found - letters);
    return true;
}

static const char *take(struct format_parser *parser, size_t length)
{
    const char *text = arena_copy_text(&parser->table->arena, source_rest(parser->source), length);
    parser->source->offset += length;
    return text;
}

/* These readers return NULL, after a message, if the argument is missing. */

static const char *read_number(struct format_parser *parser, bool may_have_sign)
{
    const char *text = source_rest(parser->source);
    size_t sign = may_have_sign && (*text == '+' || *text == '-');
    size_t digits = strspn(text + sign, "0123456789");
    if (digits && digits <= LONGEST_NUMBER)
        return take(parser, sign + digits);
    source_warning(parser->source, digits ? "number in the format is too large; ignored"
                                          : "modifier needs a number; ignored");
    parser->source->offset += sign + digits;
    return NULL;
}

static const char *read_parenthesized(struct format_parser *parser)
{
    const char *text = source_rest(parser->source);
    size_t length = 0, first_closer = 0;
    for (size_t depth = 0; text[length] && length <= LONGEST_ARGUMENT; length++) {
        if (text[length] == ')' && !first_closer)
            first_closer = length;
        depth += text[length] == '(';
        if (text[length] == ')' && !--depth)
            break;
    }
    /* The parenthesis in an escape such as \n(xx has no partner. */
    if (text[length] != ')' || memchr(text, '\\', first_closer))
        length = first_closer;
    if (!length) {
        source_warning(parser->source, "'(' has no ')' within %d bytes; modifier ignored",
                       LONGEST_ARGUMENT);
        parser->source->offset += strcspn(text, " \t,.");
        return NULL;
    }
    parser->source->offset++;
    const char *argument = take(parser, length - 1);
    parser->source->offset++;
    return *argument ? argument : NULL;
}

static const char *read_name(struct format_parser *parser)
{
    source_skip_blanks(parser->source);
    const char *text = source_rest(parser->source);
    if (*text == '(')
        return read_parenthesized(parser);
    if (!*text) {
        source_warning(parser->source, "modifier needs a name; ignored");
        return NULL;
    }
    size_t length = character_length(text);
    if (!isdigit((unsigned char)*text) && !strchr(".,|", text[length]) &&
        !blank_length(text + length))
        length += character_length(text + length);
    return take(parser, length);
}

static void read_width(struct format_parser *parser, struct column *column)
{
    source_skip_blanks(parser->source);
    const char *width = *source_rest(parser->source) == '(' ? read_parenthesized(parser)
                                                            : read_number(parser, false);
    if (width) {
        column->minimum_width = width;
        column->is_expanded = false;
    }
}

static void read_separation(struct format_parser *parser, struct column *column)
{
    const char *digits = read_number(parser, false);
    if (!digits)
        return;
    int separation = (int)strtol(digits, NULL, 10);
    if (parser->is_continuation) {
        if (separation != column->separation)
            source_warning(parser->source, "column separation cannot change after '.T&'");
    } else if (!column->has_separation || separation > column->separation) {
        column->separation = separation;
        column->has_separation = true;
    }
}

/* Also passes over the table's tab character, which may separate keys. */
static bool read_modifier(struct format_parser *parser)
{
    struct source *source = parser->source;
    const char *text = source_rest(source);
    if (!parser->count || !strchr("0123456789bdefimptuvwxz", tolower((unsigned char)*text))) {
        const char *tab = parser->table->options.tab.bytes;
        if (strncmp(text, tab, strlen(tab)) != 0)
            return source_error(source, "'%.*s' is not a format key%s", (int)character_length(text),
                                text, parser->count ? " or modifier" : "");
        source->offset += strlen(tab);
        return true;
    }
    struct descriptor *descriptor = &parser->descriptors[parser->count - 1];
    struct column *column = &parser->column;
    if (isdigit((unsigned char)*text)) {
        read_separation(parser, &parser->table->columns[parser->count - 1]);
        return true;
    }
    source->offset++;
    switch (tolower((unsigned char)*text)) {
    case 'b':
        descriptor->font = "B";
        break;
    case 'i':
        descriptor->font = "I";
        break;
    case 'f':
        descriptor->font = read_name(parser);
        break;
    case 'm':
        descriptor->macro = read_name(parser);
        break;
    case 'p':
        descriptor->size = read_number(parser, true);
        break;
    case 'v':
        descriptor->spacing = read_number(parser, true);
        break;
    case 't':
        descriptor->vertical_alignment = ALIGN_TOP;
        break;
    case 'd':
        descriptor->vertical_alignment = ALIGN_BOTTOM;
        break;
    case 'u':
        descriptor->is_staggered = true;
        break;
    case 'z':
        descriptor->is_unmeasured = true;
        break;
    case 'w':
        read_width(parser, column);
        break;
    case 'e':
        column->is_equal = true;
        column->is_expanded = false;
        break;
    default: /* x */
        column->is_expanded = true;
        column->is_equal = false;
        column->minimum_width = NULL;
        break;
    }
    return true;
}

/* Modifiers of one key override each other, but those on different lines add up. */
static void end_key(struct format_parser *parser)
{
    if (!parser->count)
        return;
    struct column *column = &parser->table->columns[parser->count - 1];
    if (!parser->is_continuation) {
        column->is_equal |= parser->column.is_equal;
        column->is_expanded |= parser->column.is_expanded;
    } else if (parser->column.is_equal > column->is_equal ||
               parser->column.is_expanded > column->is_expanded) {
        source_warning(parser->source, "'e' and 'x' cannot be added after '.T&'; ignored");
    }
    if (parser->column.minimum_width)
        column->minimum_width = parser->column.minimum_width;
    parser->column = (struct column){0};
}

static void add_key(struct format_parser *parser, enum key key)
{
    struct table *table = parser->table;
    end_key(parser);
    if (parser->count == (size_t)table->column_count) {
        if (parser->is_continuation && table->column_count == parser->old_column_count)
            source_warning(parser->source, "'.T&' adds columns; the rows above leave them empty");
        ARRAY_RESERVE(table->columns, table->column_capacity, parser->count + 1);
        table->columns[table->column_count++].separation = DEFAULT_SEPARATION;
    }
    ARRAY_RESERVE(parser->descriptors, parser->capacity, parser->count + 1);
    parser->descriptors[parser->count++] =
        (struct descriptor){.key = key, .bars_before = parser->bars};
    parser->bars = 0;
    parser->source->offset++;
}

static void end_row(struct format_parser *parser)
{
    if (!parser->count)
        return;
    end_key(parser);
    size_t size = parser->count * sizeof *parser->descriptors;
    struct row_format *row = arena_allocate(&parser->table->arena, sizeof *row);
    row->descriptors =
        memcpy(arena_allocate(&parser->table->arena, size), parser->descriptors, size);
    row->count = (int)parser->count;
    row->bars_after = parser->bars;
    ARRAY_RESERVE(parser->format->rows, parser->format->capacity, parser->format->count + 1);
    parser->format->rows[parser->format->count++] = row;
    parser->count = 0;
    parser->bars = 0;
}

static bool end_format(struct format_parser *parser)
{
    end_row(parser);
    if (parser->format->count == parser->first_row)
        return source_error(parser->source, "the format has no keys");
    parser->source->offset++;
    source_skip_blanks(parser->source);
    const char *rest = source_rest(parser->source);
    if (*rest && strncmp(rest, "\\\"", 2) != 0)
        return source_error(parser->source, "text follows the '.' that ends the format");
    source_next_line(parser->source);
    return true;
}

static bool read_rows(struct format_parser *parser)
{
    struct source *source = parser->source;
    while (source_has_line(source)) {
        source_skip_blanks(source);
        const char *text = source_rest(source);
        enum key key;
        if (!*text || (!source->offset && !strncmp(text, ".\\\"", 3)) ||
            (!source->offset && !strncmp(text, ".lf ", 4))) {
            end_row(parser);
            source_next_line(source);
        } else if (*text == '.') {
            return end_format(parser);
        } else if (*text == ',') {
            end_row(parser);
            source->offset++;
        } else if (*text == '|') {
            if (parser->bars == 2)
                source_warning(source, "more than two '|' in a row; two are drawn");
            else
                parser->bars++;
            source->offset++;
        } else if (find_key(*text, &key)) {
            add_key(parser, key);
        } else if (!read_modifier(parser)) {
            return false;
        }
    }
    return source_error(source, "the format does not end with '.'");
}

bool parse_format(struct source *source, struct table *table, struct format *format)
{
    struct format_parser parser = {.source = source,
                                   .table = table,
                                   .format = format,
                                   .first_row = format->count,
                                   .old_column_count = table->column_count,
                                   .is_continuation = table->column_count > 0};
    bool is_good = read_rows(&parser);
    free(parser.descriptors);
    return is_good;
}
