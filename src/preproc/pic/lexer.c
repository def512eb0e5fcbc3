#include "lexer.h"

#include "base/utf8.h"
#include "input.h"
#include "keywords.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { WORK_PER_TOKEN = 24, LONGEST_QUOTATION = 60 };

static bool is_digit(char character)
{
    return character >= '0' && character <= '9';
}

static const char *skip_digits(const char *text)
{
    while (is_digit(*text))
        text++;
    return text;
}

static size_t word_length(const char *text)
{
    size_t length = 0;
    if (isalpha((unsigned char)*text))
        while (isalnum((unsigned char)text[length]) || text[length] == '_')
            length++;
    return length;
}

static size_t blank_length(const char *text)
{
    enum { LONGEST_SPELLING = 8 };
    if (*text == ' ' || *text == '\t')
        return 1;
    if (*text != '\\' && (unsigned char)*text < 0x80)
        return 0;
    if (text[0] == '\\' && text[1] == '\n')
        return 2;
    return no_break_space_length((struct span){text, strnlen(text, LONGEST_SPELLING)});
}

static const char *skip_blanks(const char *text)
{
    for (size_t length; (length = blank_length(text));)
        text += length;
    return text;
}

/* Go to the next character that is not blank, nor with `newlines` a newline. */
static struct source *skip_space(struct pic *pic, bool newlines)
{
    for (;;) {
        struct source *source = input_current(pic);
        const char *next = skip_blanks(source->next);
        next += newlines && *next == '\n';
        if (next == source->next)
            return source;
        input_advance(source, next);
    }
}

/* The closing quote of the string that opens at `text`, or the end of its line. */
static const char *string_end(const char *text)
{
    for (text++; *text && *text != '"' && *text != '\n'; text++)
        if (*text == '\\' && (text[1] == '"' || text[1] == '\n'))
            text++;
    return text;
}

struct body read_body(struct pic *pic)
{
    struct source *source = skip_space(pic, true);
    struct body body = {.location = source->location, .is_expansion = source->is_expansion};
    char opener = *source->next;
    if (!opener)
        fail(pic, "expected a body in braces at the end of the picture");
    char closer = opener == '{' ? '}' : opener;
    const char *start = source->next + 1, *end = start;
    for (size_t depth = 1; *end; end++) {
        if (*end == closer && --depth == 0)
            break;
        if (*end == opener)
            depth++;
        else if (*end == '"' && !*(end = string_end(end)))
            break;
    }
    if (!*end) {
        pic->location = body.location;
        fail(pic, "the body that starts with '%c' has no closing '%c'", opener, closer);
    }
    body.text = input_hold(pic, (struct span){start, (size_t)(end - start)});
    input_advance(source, end + 1);
    return body;
}

struct body read_macro_or_body(struct pic *pic)
{
    struct source *source = skip_space(pic, true);
    size_t length = word_length(source->next);
    const struct name *name = name_find(&pic->names, source->next, length);
    if (!name || !name->macro)
        return read_body(pic);
    source->next += length;
    return (struct body){input_hold(pic, span_of(name->macro)), source->location, true};
}

/* define name body, or undef name */
static void change_macro(struct pic *pic, const struct name *keyword)
{
    struct source *source = skip_space(pic, false);
    size_t length = word_length(source->next);
    pic->location = source->location;
    if (length == 0)
        fail(pic, "expected the name of a macro after '%s'", keyword->key.text);
    struct name *name = name_intern(&pic->names, source->next, length);
    source->next += length;
    char *macro = NULL;
    if (keyword->keyword == TOKEN_DEFINE) {
        macro = memory_copy_string(read_body(pic).text);
        input_release(pic);
    }
    free(name->macro);
    name->macro = macro;
}

/* The comma or parenthesis that ends the argument at `text`, or the end of the source. */
static const char *argument_end(const char *text)
{
    for (size_t depth = 0; *text; text++) {
        if (depth == 0 && (*text == ',' || *text == ')'))
            break;
        if (*text == '(')
            depth++;
        else if (*text == ')')
            depth--;
        else if (*text == '"' && !*(text = string_end(text)))
            break;
    }
    return text;
}

static void call_macro(struct pic *pic, struct source *source, const struct name *name)
{
    struct location location = pic->location = source->location;
    if (*source->next != '(') {
        input_push_expansion(pic, name->macro, NULL, 0, location);
        return;
    }
    enum { USUAL_COUNT = 32 };
    struct span usual[USUAL_COUNT], *arguments = usual;
    size_t count = 0;
    const char *at = source->next;
    do {
        const char *end = argument_end(++at);
        if (!*end)
            fail(pic, "the arguments of '%s' have no closing ')'", name->key.text);
        if (count >= USUAL_COUNT)
            arguments = extend(pic, arguments, count, sizeof *arguments);
        arguments[count++] = (struct span){at, (size_t)(end - at)};
        at = end;
    } while (*at == ',');
    input_advance(source, at + 1);
    input_push_expansion(pic, name->macro, arguments, count, location);
}

/* Digit by digit rather than with strtod. The last bit then agrees with groff's, and it decides
 * how many dashes go into a line such as the default one, which has room for four and a half. */
static double number_at(const char *at, const char *end)
{
    double number = 0, unit = 1;
    for (; at < end && is_digit(*at); at++)
        number = number * 10 + (*at - '0');
    if (at < end && *at == '.')
        for (at++; at < end && is_digit(*at); at++) {
            unit /= 10;
            number += unit * (*at - '0');
        }
    return at < end ? number * pow(10, (double)strtol(at + 1, NULL, 10)) : number;
}

static const char *scan_number(struct pic *pic, const char *start, struct token *token)
{
    static const char *const endings[] = {"st", "nd", "rd", "th"};
    const char *end = skip_digits(start);
    /* In `P.v2.x` the dot does not belong to the number. */
    bool is_index = start > token->source.data && isalpha((unsigned char)start[-1]);
    if (*end == '.' && !is_index)
        end = skip_digits(end + 1);
    if (*end == 'e' || *end == 'E') {
        const char *digits = end + 1 + (end[1] == '+' || end[1] == '-');
        if (is_digit(*digits))
            end = skip_digits(digits);
    }
    token->kind = TOKEN_NUMBER;
    token->number = number_at(start, end);
    if (!isfinite(token->number))
        fail_at_token(pic, NULL, "the number is too large");
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (end[0] == endings[i][0] && end[1] == endings[i][1] && word_length(end) != 4) {
            token->kind = TOKEN_ORDINAL;
            return end + 2;
        }
    return end + (*end == 'i' || *end == 'I');
}

static const char *scan_string(struct pic *pic, const char *start, struct token *token)
{
    const char *end = string_end(start);
    if (*end != '"')
        fail_at_token(pic, NULL, "the string has no closing '\"'");
    char *text = allocate(pic, (size_t)(end - start), 1);
    token->kind = TOKEN_STRING;
    token->text = text;
    for (const char *at = start + 1; at < end; at++) {
        at += *at == '\\' && (at[1] == '"' || at[1] == '\n');
        if (*at != '\n')
            *text++ = *at;
    }
    return end + 1;
}

static void classify_word(struct token *token, const char *end)
{
    const struct name *name = token->name;
    const char *after = skip_blanks(end);
    token->next_character = *after;
    token->precedes_of = after[0] == 'o' && after[1] == 'f' && word_length(after) == 2;
    token->kind = name->keyword;
    token->detail = name->detail;
    if (token->kind == TOKEN_CORNER_WORD && !token->precedes_of)
        token->kind = TOKEN_NONE;
    /* Pictures older than the keyword may have a variable of that name. */
    if (token->kind == TOKEN_OBJECT && token->detail == OBJECT_POLYGON &&
        (name->binding.is_set || *after == '='))
        token->kind = TOKEN_NONE;
    if (token->kind == TOKEN_NONE)
        token->kind = isupper((unsigned char)*name->key.text) ? TOKEN_LABEL : TOKEN_VARIABLE;
}

static const char *scan_symbol(const char *start, struct token *token)
{
    const struct keyword *symbol = keyword_symbol_at(start);
    if (symbol) {
        token->kind = symbol->kind;
        token->detail = symbol->detail;
        return start + strlen(symbol->text);
    }
    token->kind = *start == '\n' || *start == ';' ? TOKEN_SEPARATOR : (unsigned char)*start;
    do
        start++;
    while ((*start & 0xC0) == 0x80);
    return start;
}

/* Read a token, or else deal with a comment, definition or macro call and leave TOKEN_NONE. */
static void scan(struct pic *pic, struct token *token)
{
    struct source *source = input_current(pic);
    bool starts_line = source->next == source->start ? source->is_file : source->next[-1] == '\n';
    if (starts_line && input_skip_line_directive(pic, source))
        return;
    starts_line = starts_line && *source->next == pic->command_character;
    if (!starts_line)
        source = skip_space(pic, false);
    const char *start = source->next, *end = start;
    token->location = source->location;
    token->spelling = (struct span){start, 0};
    token->source = (struct span){source->start, (size_t)(source->end - source->start)};
    size_t length;
    if (!*start) {
        token->kind = TOKEN_END;
    } else if (starts_line) {
        end += strcspn(start, "\n");
        token->kind = TOKEN_COMMAND_LINE;
        token->text = keep_text(pic, (struct span){start, (size_t)(end - start)});
    } else if (*start == '#') {
        end += strcspn(start, "\n");
    } else if (*start == '"') {
        end = scan_string(pic, start, token);
    } else if (is_digit(*start) || (*start == '.' && is_digit(start[1]))) {
        end = scan_number(pic, start, token);
    } else if ((length = word_length(start))) {
        struct name *name = token->name = name_intern(&pic->names, start, length);
        source->next = end = start + length;
        if (name->macro) {
            call_macro(pic, source, name);
            return;
        }
        if (name->keyword == TOKEN_DEFINE || name->keyword == TOKEN_UNDEF) {
            change_macro(pic, name);
            return;
        }
        classify_word(token, end);
    } else {
        end = scan_symbol(start, token);
    }
    token->spelling.length = (size_t)(end - start);
    input_advance(source, end);
}

const struct token *peek(struct pic *pic)
{
    while (pic->token.kind == TOKEN_NONE) {
        spend(pic, LIMIT_WORK, WORK_PER_TOKEN);
        scan(pic, &pic->token);
    }
    return &pic->token;
}

struct token take(struct pic *pic)
{
    struct token token = *peek(pic);
    pic->location = token.location;
    pic->token.kind = TOKEN_NONE;
    return token;
}

bool accept(struct pic *pic, int kind)
{
    if (peek(pic)->kind != kind)
        return false;
    take(pic);
    return true;
}

struct token expect(struct pic *pic, int kind, const char *wanted)
{
    if (peek(pic)->kind != kind)
        fail_expecting(pic, wanted);
    return take(pic);
}

void fail_expecting(struct pic *pic, const char *wanted)
{
    struct span found = peek(pic)->spelling;
    if (found.length == 0)
        fail_at_token(pic, NULL, "expected %s before the end of the %s", wanted,
                      pic->source_count > 1 ? "text" : "picture");
    if (*found.data == '\n')
        fail_at_token(pic, NULL, "expected %s before the end of the line", wanted);
    fail_at_token(pic, NULL, "expected %s, not '%.*s'", wanted,
                  found.length < LONGEST_QUOTATION ? (int)found.length : LONGEST_QUOTATION,
                  found.data);
}
