#include "bibtex.h"

#include "text.h"

#include <ctype.h>
#include <string.h>

/* Names that are defined by doubling one another could fill any memory. */
enum { EXPANSION_ALLOWED = 1 << 20, EXPANSION_RATIO = 20 };

const char *const bibtex_months[BIBTEX_MONTH_COUNT] = {
    "January", "February", "March",     "April",   "May",      "June",
    "July",    "August",   "September", "October", "November", "December"};

struct named {
    struct name_key key;
    const char *text;                 /* of a @string */
    const struct bibtex_entry *entry; /* of a key */
};

struct parser {
    struct bibtex *bibtex;
    const char *next;
    const char *counted; /* `where` is the line of this */
    struct location where;
    struct name_table strings;
    struct buffer value;
    size_t expansion_left;
    const char *fault;
    struct bibtex_entry **last;
};

/* The length of `@type{` or `@type(` at the start of `text`, or 0. */
static size_t opening_length(const char *text)
{
    if (*text != '@')
        return 0;
    const char *type = text + 1 + strspn(text + 1, " \t"), *end = type;
    while (isalpha((unsigned char)*end))
        end++;
    if (end == type)
        return 0;
    end += strspn(end, " \t\n");
    return *end == '{' || *end == '(' ? (size_t)(end + 1 - text) : 0;
}

static const char *following_line(const char *text)
{
    text += strcspn(text, "\n");
    return text + (*text == '\n');
}

bool bibtex_is_format_of(const char *path, const char *text)
{
    const char *suffix = strrchr(path, '.');
    bool has_name = suffix && strcmp(suffix, ".bib") == 0;
    for (const char *line = text; *line; line = following_line(line)) {
        if (opening_length(line + strspn(line, " \t")))
            return true;
        if (!has_name && line[0] == '%' && isupper((unsigned char)line[1]) && line[2] == ' ')
            return false;
    }
    return false;
}

static const struct location *location_of(struct parser *parser, const char *place)
{
    for (; parser->counted < place; parser->counted++)
        parser->where.line += *parser->counted == '\n';
    for (; parser->counted > place; parser->counted--)
        parser->where.line -= parser->counted[-1] == '\n';
    return &parser->where;
}

static bool fail(struct parser *parser, const char *fault)
{
    parser->fault = fault;
    return false;
}

/* Biber allows comments between fields, and people write them. */
static char peek(struct parser *parser)
{
    while (*(parser->next += strspn(parser->next, " \t\n\f")) == '%')
        parser->next = following_line(parser->next);
    return *parser->next;
}

static bool accept(struct parser *parser, char mark)
{
    bool is_there = peek(parser) == mark;
    parser->next += is_there;
    return is_there;
}

static const char *in_lower_case(struct arena *arena, struct span text)
{
    char *copy = arena_copy_text(arena, text.data, text.length);
    for (char *letter = copy; *letter; letter++)
        *letter = (char)tolower((unsigned char)*letter);
    return copy;
}

static const char *read_name(struct parser *parser)
{
    peek(parser);
    struct span name = {parser->next, strcspn(parser->next, " \t\n\"#%'(),={}@")};
    parser->next += name.length;
    return in_lower_case(&parser->bibtex->arena, name);
}

/* Add the text up to `closer`, with each run of white space made one space. A missing brace must
 * not swallow the entries that follow. */
static bool read_delimited(struct parser *parser, char closer)
{
    struct buffer *value = &parser->value;
    size_t depth = 0;
    for (const char *next = parser->next; *next; next++) {
        if (*next == closer && depth == 0 && !(closer == '"' && next[-1] == '\\')) {
            parser->next = next + 1;
            return true;
        }
        if ((*next == '}' && depth-- == 0) || (*next == '\n' && opening_length(next + 1)))
            break;
        depth += *next == '{';
        if (!isspace((unsigned char)*next))
            buffer_add_byte(value, *next);
        else if (value->length == 0 || value->data[value->length - 1] != ' ')
            buffer_add_byte(value, ' ');
    }
    return fail(parser, closer == '"' ? "a quotation mark or brace is not closed"
                                      : "a brace is not closed");
}

static bool read_piece(struct parser *parser)
{
    if (accept(parser, '{'))
        return read_delimited(parser, '}');
    if (accept(parser, '"'))
        return read_delimited(parser, '"');
    const char *start = parser->next, *name = read_name(parser);
    if (!*name)
        return fail(parser, "a value is missing");
    const struct named *string = name_find(&parser->strings, name, strlen(name));
    if (!string) {
        if (!isdigit((unsigned char)*name))
            report_warning(location_of(parser, start), "no @string defines '%s'", name);
        add_span(&parser->value, span_between(start, parser->next));
        return true;
    }
    if (strlen(string->text) > parser->expansion_left)
        return fail(parser, "its @string names make too much text");
    parser->expansion_left -= strlen(string->text);
    buffer_add_string(&parser->value, string->text);
    return true;
}

static bool read_value(struct parser *parser)
{
    parser->value.length = 0;
    do
        if (!read_piece(parser))
            return false;
    while (accept(parser, '#'));
    return true;
}

static const char *kept(struct parser *parser, struct span text)
{
    return arena_copy_text(&parser->bibtex->arena, text.data, text.length);
}

static void define_string(struct parser *parser, const char *name, const char *text)
{
    struct named *string = name_intern(&parser->strings, name, strlen(name));
    string->text = text;
}

/* The fields of a @string, which has no `entry`, are its definitions. */
static bool read_fields(struct parser *parser, struct bibtex_entry *entry, char closer)
{
    while (!accept(parser, closer)) {
        if (accept(parser, ','))
            continue;
        const char *name = read_name(parser);
        if (!*name || !accept(parser, '='))
            return fail(parser, *name ? "'=' is missing after the name of a field"
                                      : "a field or the closing brace is missing");
        if (!read_value(parser))
            return false;
        struct span value = span_of_buffer(&parser->value);
        if (entry) {
            struct bibtex_field *field = arena_allocate(&parser->bibtex->arena, sizeof *field);
            *field = (struct bibtex_field){name, kept(parser, span_stripped(value)), entry->fields};
            entry->fields = field;
        } else {
            define_string(parser, name, kept(parser, value));
        }
        if (peek(parser) != ',' && peek(parser) != closer)
            return fail(parser, "a comma or the closing brace is missing");
    }
    return true;
}

static void add_entry(struct parser *parser, struct bibtex_entry *entry)
{
    struct bibtex *bibtex = parser->bibtex;
    struct named *exact = name_intern(&bibtex->keys, entry->key, strlen(entry->key));
    if (exact->entry && strcmp(exact->entry->key, entry->key) == 0) {
        report_warning(&entry->where,
                       "the key '%s' is taken by the entry on line %ld, which is used", entry->key,
                       exact->entry->where.line);
        return;
    }
    exact->entry = entry;
    const char *lower = in_lower_case(&bibtex->arena, span_of(entry->key));
    struct named *folded = name_intern(&bibtex->keys, lower, strlen(lower));
    folded->entry = folded->entry ? folded->entry : entry;
    *parser->last = entry;
    parser->last = &entry->next;
}

static bool read_body(struct parser *parser, struct bibtex_entry *entry)
{
    char closer = peek(parser) == '(' ? ')' : '}';
    if (!accept(parser, '{') && !accept(parser, '('))
        return fail(parser, "'{' is missing after its type");
    if (strcmp(entry->type, "comment") == 0) {
        read_delimited(parser, closer);
        return true;
    }
    if (strcmp(entry->type, "string") == 0)
        return read_fields(parser, NULL, closer);
    if (strcmp(entry->type, "preamble") == 0) {
        if (!read_value(parser))
            return false;
        add_span(&parser->bibtex->preamble, span_of_buffer(&parser->value));
        return true;
    }
    peek(parser);
    struct span key = {parser->next, strcspn(parser->next, closer == ')' ? ", \t\n)" : ", \t\n}")};
    parser->next += key.length;
    if (key.length == 0 || (peek(parser) != ',' && peek(parser) != closer))
        return fail(parser, "it needs a key without spaces, and then a comma");
    entry->key = kept(parser, key);
    if (!read_fields(parser, entry, closer))
        return false;
    add_entry(parser, entry);
    return true;
}

static void read_entry(struct parser *parser)
{
    const char *start = parser->next++;
    struct bibtex_entry *entry = arena_allocate(&parser->bibtex->arena, sizeof *entry);
    entry->where = *location_of(parser, start);
    entry->type = read_name(parser);
    if (read_body(parser, entry) || strcmp(entry->type, "comment") == 0)
        return;
    report_warning(location_of(parser, parser->next),
                   "the entry '%s', begun on line %ld, is left out: %s",
                   entry->key ? entry->key : entry->type, entry->where.line, parser->fault);
    do
        start = following_line(start);
    while (*start && !opening_length(start + strspn(start, " \t")));
    parser->next = start;
}

void bibtex_read(struct bibtex *bibtex, const char *path, const char *text)
{
    *bibtex = (struct bibtex){.keys.entry_size = sizeof(struct named)};
    struct parser parser = {.bibtex = bibtex,
                            .next = text,
                            .counted = text,
                            .where = {path, 1},
                            .strings.entry_size = sizeof(struct named),
                            .expansion_left = EXPANSION_ALLOWED + EXPANSION_RATIO * strlen(text),
                            .last = &bibtex->entries};
    for (size_t i = 0; i < BIBTEX_MONTH_COUNT; i++) {
        define_string(&parser, in_lower_case(&bibtex->arena, (struct span){bibtex_months[i], 3}),
                      bibtex_months[i]);
        define_string(&parser, in_lower_case(&bibtex->arena, span_of(bibtex_months[i])),
                      bibtex_months[i]);
    }
    /* All else is comment. Within a line, an @ is more likely to be part of an address. */
    while (peek(&parser)) {
        bool starts_line = parser.next == text || parser.next[-1] == '\n';
        if (opening_length(parser.next) || (starts_line && *parser.next == '@'))
            read_entry(&parser);
        else
            parser.next += 1 + strcspn(parser.next + 1, "@\n");
    }
    name_table_free(&parser.strings);
    buffer_free(&parser.value);
}

void bibtex_free(struct bibtex *bibtex)
{
    buffer_free(&bibtex->preamble);
    name_table_free(&bibtex->keys);
    arena_free(&bibtex->arena);
}

const struct bibtex_entry *bibtex_find(const struct bibtex *bibtex, struct span key)
{
    const struct named *named = name_find(&bibtex->keys, key.data, key.length);
    if (!named) {
        struct arena arena = {0};
        named = name_find(&bibtex->keys, in_lower_case(&arena, key), key.length);
        arena_free(&arena);
    }
    return named ? named->entry : NULL;
}

/* The fields are in reverse order, and of two with one name the first counts. */
const char *bibtex_value(const struct bibtex_entry *entry, const char *name)
{
    const char *value = NULL;
    for (const struct bibtex_field *field = entry->fields; field; field = field->next)
        if (*field->name == *name && *field->value && strcmp(field->name, name) == 0)
            value = field->value;
    return value;
}
