#include "pdf/value.h"

#include <ctype.h>
#include <string.h>

enum { NESTING_MAX = 100, ENTRIES_SEARCHED = 64 };

static bool is_space(char byte)
{
    return byte == ' ' || byte == '\n' || byte == '\r' || byte == '\t' || byte == '\f' || !byte;
}

struct pdf_parser pdf_parser_at(struct span text, size_t offset)
{
    return (struct pdf_parser){.next = text.data + (offset < text.length ? offset : text.length),
                               .end = text.data + text.length};
}

bool pdf_skip_space(struct pdf_parser *parser)
{
    for (bool in_comment = false; parser->next < parser->end; parser->next++) {
        char byte = *parser->next;
        in_comment = byte == '%' || (in_comment && byte != '\n' && byte != '\r');
        if (!in_comment && !is_space(byte))
            return true;
    }
    return false;
}

static bool accept(struct pdf_parser *parser, const char *token)
{
    if (!span_starts_with((struct span){parser->next, (size_t)(parser->end - parser->next)}, token))
        return false;
    parser->next += strlen(token);
    return true;
}

bool pdf_accept(struct pdf_parser *parser, const char *keyword)
{
    return pdf_skip_space(parser) && accept(parser, keyword);
}

long long pdf_parse_whole(struct pdf_parser *parser)
{
    enum { DIGITS_MAX = 18 };
    long long value = 0;
    int count = 0;
    pdf_skip_space(parser);
    for (;
         count < DIGITS_MAX && parser->next < parser->end && isdigit((unsigned char)*parser->next);
         count++)
        value = value * 10 + (*parser->next++ - '0');
    return count ? value : -1;
}

static struct span take_word(struct pdf_parser *parser)
{
    const char *start = parser->next;
    while (parser->next < parser->end && !is_space(*parser->next) &&
           !strchr("()<>[]{}/%", *parser->next))
        parser->next++;
    return (struct span){start, (size_t)(parser->next - start)};
}

static bool read_number(struct span word, double *number)
{
    double value = 0, divisor = 1;
    bool has_point = false, has_digit = false;
    for (size_t i = word.length && strchr("+-", word.data[0]); i < word.length; i++) {
        if (word.data[i] == '.' && !has_point) {
            has_point = true;
            continue;
        }
        if (!isdigit((unsigned char)word.data[i]) || value > 1e30 || divisor > 1e30)
            return false;
        has_digit = true;
        value = value * 10 + (word.data[i] - '0');
        divisor *= has_point ? 10 : 1;
    }
    *number = has_digit && word.data[0] == '-' ? -value / divisor : value / divisor;
    return has_digit;
}

/* After a number: step past the "0 R" that makes it a reference. */
static bool accept_reference(struct pdf_parser *parser)
{
    struct pdf_parser ahead = *parser;
    double generation;
    if (!pdf_skip_space(&ahead) || !read_number(take_word(&ahead), &generation) ||
        !pdf_skip_space(&ahead) || !span_equals(take_word(&ahead), "R"))
        return false;
    *parser = ahead;
    return true;
}

static bool parse_word(struct pdf_parser *parser, struct pdf_value *value)
{
    value->text = take_word(parser);
    if (read_number(value->text, &value->number))
        value->type = accept_reference(parser) ? PDF_REFERENCE : PDF_NUMBER;
    return value->text.length > 0;
}

static bool parse_string(struct pdf_parser *parser, struct pdf_value *value)
{
    const char *start = parser->next;
    value->type = PDF_STRING;
    for (size_t depth = 1; parser->next < parser->end;) {
        char byte = *parser->next++;
        if (byte == '\\' && parser->next < parser->end) {
            parser->next++;
        } else if (byte == '(') {
            depth++;
        } else if (byte == ')' && --depth == 0) {
            value->text = (struct span){start, (size_t)(parser->next - 1 - start)};
            return true;
        }
    }
    return false;
}

static bool parse_hex_string(struct pdf_parser *parser, struct pdf_value *value)
{
    const char *start = parser->next;
    while (parser->next < parser->end &&
           (isxdigit((unsigned char)*parser->next) || is_space(*parser->next)))
        parser->next++;
    value->type = PDF_HEX_STRING;
    value->text = (struct span){start, (size_t)(parser->next - start)};
    return accept(parser, ">");
}

static struct pdf_value *parse_value(struct pdf_parser *parser, int depth);

static bool parse_elements(struct pdf_parser *parser, struct pdf_value *value, enum pdf_type type,
                           int depth)
{
    bool is_dictionary = type == PDF_DICTIONARY;
    struct pdf_value **last = &value->first;
    value->type = type;
    for (size_t count = 0; pdf_skip_space(parser); count++, last = &(*last)->next) {
        bool wants_key = is_dictionary && count % 2 == 0;
        if (accept(parser, is_dictionary ? ">>" : "]"))
            return wants_key || !is_dictionary;
        *last = parse_value(parser, depth + 1);
        if (!*last || (wants_key && (*last)->type != PDF_NAME))
            return false;
    }
    return false;
}

static struct pdf_value *parse_value(struct pdf_parser *parser, int depth)
{
    if (depth > NESTING_MAX || parser->value_count == PDF_VALUES_MAX || !pdf_skip_space(parser))
        return NULL;
    parser->value_count++;
    struct pdf_value *value = arena_allocate(parser->arena, sizeof *value);
    bool is_sound = true;
    if (accept(parser, "/"))
        *value = (struct pdf_value){.type = PDF_NAME, .text = take_word(parser)};
    else if (accept(parser, "("))
        is_sound = parse_string(parser, value);
    else if (accept(parser, "["))
        is_sound = parse_elements(parser, value, PDF_ARRAY, depth);
    else if (accept(parser, "<<"))
        is_sound = parse_elements(parser, value, PDF_DICTIONARY, depth);
    else if (accept(parser, "<"))
        is_sound = parse_hex_string(parser, value);
    else
        is_sound = parse_word(parser, value);
    return is_sound ? value : NULL;
}

struct pdf_value *pdf_parse(struct pdf_parser *parser)
{
    return parse_value(parser, 0);
}

bool pdf_is_name(const struct pdf_value *value, const char *name)
{
    return pdf_is(value, PDF_NAME) && span_equals(value->text, name);
}

bool pdf_is_word(const struct pdf_value *value, const char *word)
{
    return pdf_is(value, PDF_WORD) && span_equals(value->text, word);
}

const struct pdf_value *pdf_entry(const struct pdf_value *dictionary, const char *key)
{
    if (!pdf_is(dictionary, PDF_DICTIONARY))
        return NULL;
    const struct pdf_value *name = dictionary->first;
    for (int count = 0; name && count < ENTRIES_SEARCHED; count++, name = name->next->next)
        if (span_equals(name->text, key))
            return name->next;
    return NULL;
}
