#include "expression.h"

#include "number.h"

#include <ctype.h>
#include <string.h>

/* This bounds the depth of the tree, and so of the recursion over it. */
enum { LONGEST_EXPRESSION = 2000 };

struct parser {
    const char *next;
    struct arena *arena;
    const char *wanted; /* set by the first error, after which there seems to be no more text */
    const char *error;
};

static const struct expression *parse_choice(struct parser *parser);

static char peek(struct parser *parser)
{
    parser->next += strspn(parser->next, " \t\n");
    return *parser->next;
}

static bool accept(struct parser *parser, char character)
{
    bool is_next = peek(parser) == character;
    parser->next += is_next;
    return is_next;
}

static void fail(struct parser *parser, const char *wanted)
{
    if (!parser->wanted) {
        parser->wanted = wanted;
        parser->error = parser->next;
    }
    parser->next = "";
}

static struct expression *node(struct parser *parser, enum expression_kind kind,
                               const struct expression *first, const struct expression *second)
{
    struct expression *expression = arena_allocate(parser->arena, sizeof *expression);
    *expression = (struct expression){.kind = kind, .operands = {first, second}};
    return expression;
}

static bool parse_count(struct parser *parser, long *number)
{
    size_t count;
    peek(parser);
    if (!take_count(&parser->next, &count))
        return false;
    *number = (long)count;
    return true;
}

static const struct expression *parse_serial(struct parser *parser)
{
    struct expression *serial = node(parser, EXPRESSION_SERIAL, NULL, NULL);
    char letter = peek(parser);
    const char *start = parser->next;
    if (parse_count(parser, &serial->number))
        serial->width = (int)(parser->next - start);
    else if (letter && strchr("aAiI", letter))
        serial->letter = *parser->next++;
    else
        fail(parser, "a number or one of a, A, i and I");
    return serial;
}

static const struct expression *parse_literal(struct parser *parser)
{
    struct expression *literal = node(parser, EXPRESSION_LITERAL, NULL, NULL);
    literal->text = (struct span){parser->next, strcspn(parser->next, "'")};
    parser->next += literal->text.length;
    if (!accept(parser, '\''))
        fail(parser, "a closing quote");
    return literal;
}

static const struct expression *parse_enclosed(struct parser *parser, char closer,
                                               const char *wanted)
{
    const struct expression *inner = peek(parser) == closer ? NULL : parse_choice(parser);
    if (!accept(parser, closer))
        fail(parser, wanted);
    return inner;
}

static bool starts_primary(char character)
{
    return isalpha((unsigned char)character) || (character && strchr("@%'(<", character));
}

static const struct expression *parse_primary(struct parser *parser)
{
    if (!starts_primary(peek(parser))) {
        fail(parser, "a field, a quoted string or one of @, %, ( and <");
        return NULL;
    }
    char character = *parser->next++;
    switch (character) {
    case '@':
        return node(parser, EXPRESSION_AUTHORS, NULL, NULL);
    case '%':
        return parse_serial(parser);
    case '\'':
        return parse_literal(parser);
    case '(':
        return parse_enclosed(parser, ')', "')'");
    case '<':
        return node(parser, EXPRESSION_SEPARATOR, parse_enclosed(parser, '>', "'>'"), NULL);
    default: {
        struct expression *field = node(parser, EXPRESSION_FIELD, NULL, NULL);
        field->letter = character;
        field->number = 1;
        parse_count(parser, &field->number);
        return field;
    }
    }
}

static const struct expression *parse_change(struct parser *parser,
                                             const struct expression *operand)
{
    struct expression *change = node(parser, EXPRESSION_CHANGE, operand, NULL);
    if (accept(parser, '+'))
        change->kind = EXPRESSION_BEFORE_YEAR;
    else if (accept(parser, '-'))
        change->kind = EXPRESSION_AFTER_YEAR;
    bool is_signed = change->kind != EXPRESSION_CHANGE;
    if (peek(parser) && strchr(is_signed ? "y" : "lucrayn", *parser->next))
        change->letter = *parser->next++;
    else
        fail(parser, is_signed ? "'y'" : "one of l, u, c, r, a, y and n");
    return change;
}

static const struct expression *parse_postfix(struct parser *parser)
{
    const struct expression *expression = parse_primary(parser);
    for (;;) {
        char sign = peek(parser);
        if (accept(parser, '*')) {
            expression = node(parser, EXPRESSION_IF_AMBIGUOUS, expression, NULL);
        } else if (accept(parser, '.')) {
            expression = parse_change(parser, expression);
        } else if (accept(parser, '+') || accept(parser, '-')) {
            struct expression *letters = node(parser, EXPRESSION_LETTERS, expression, NULL);
            if (!parse_count(parser, &letters->number))
                fail(parser, "a number");
            letters->number *= sign == '-' ? -1 : 1;
            expression = letters;
        } else {
            return expression;
        }
    }
}

static const struct expression *parse_replacement(struct parser *parser)
{
    const struct expression *expression = parse_postfix(parser);
    while (accept(parser, '~'))
        expression = node(parser, EXPRESSION_REPLACE_HYPHEN, expression, parse_postfix(parser));
    return expression;
}

static const struct expression *parse_list(struct parser *parser)
{
    const struct expression *expression = parse_replacement(parser);
    while (starts_primary(peek(parser)))
        expression = node(parser, EXPRESSION_JOIN, expression, parse_replacement(parser));
    return expression;
}

static const struct expression *parse_choice(struct parser *parser)
{
    const struct expression *expression = parse_list(parser);
    for (char sign; (sign = peek(parser)) == '|' || sign == '&';) {
        parser->next++;
        expression = node(parser, sign == '|' ? EXPRESSION_OR : EXPRESSION_CHOICE, expression,
                          parse_list(parser));
    }
    if (!accept(parser, '?'))
        return expression;
    struct expression *choice =
        node(parser, EXPRESSION_CHOICE, expression, parse_enclosed(parser, ':', "':'"));
    choice->operands[2] = parse_choice(parser);
    return choice;
}

const struct expression *expression_parse(const char *text, struct arena *arena,
                                          const struct location *where)
{
    if (strlen(text) > LONGEST_EXPRESSION) {
        report_error(where, "a label expression can have at most %d characters",
                     LONGEST_EXPRESSION);
        return NULL;
    }
    struct parser parser = {.next = text, .arena = arena};
    const struct expression *expression = peek(&parser) ? parse_choice(&parser) : NULL;
    if (peek(&parser))
        fail(&parser, "an operator");
    if (!parser.wanted)
        return node(&parser, EXPRESSION_JOIN, expression, NULL);
    if (*parser.error)
        report_error(where, "expected %s at '%s' in the label expression '%s'", parser.wanted,
                     parser.error, text);
    else
        report_error(where, "expected %s at the end of the label expression '%s'", parser.wanted,
                     text);
    return NULL;
}
