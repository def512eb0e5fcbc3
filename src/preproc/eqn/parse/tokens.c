/* The parser's view of the tokens, its messages and its limits. */
#include "grammar.h"

#include "commands.h"

#include <string.h>

enum token_kind parser_peek(struct parser *parser)
{
    if (!parser->has_next) {
        parser->next = commands_next_token(parser->lexer, parser->equation);
        parser->has_next = true;
        parser->next_is_reported = false;
    }
    return parser->lexer->input.abandoned ? TOKEN_END : parser->next.kind;
}

struct token parser_take(struct parser *parser)
{
    parser_peek(parser);
    parser->has_next = false;
    parser->previous = parser->next;
    parser->weight += strlen(parser->next.text) + 1;
    return parser->next;
}

bool parser_accept(struct parser *parser, enum token_kind kind)
{
    if (parser_peek(parser) != kind)
        return false;
    parser_take(parser);
    return true;
}

void parser_expected(struct parser *parser, const char *what)
{
    parser_peek(parser);
    if (!parser->next_is_reported)
        lexer_expected(parser->lexer, what, &parser->previous, &parser->next);
    parser->next_is_reported = true;
}

struct node *parser_empty(struct parser *parser)
{
    return node_new(parser->arena, NODE_LIST);
}

size_t parser_spend_since(struct parser *parser, size_t start)
{
    size_t weight = parser->weight - start;
    return input_spend(&parser->lexer->input, weight, &parser->previous.place) ? weight : 0;
}

struct node *parser_descend(struct parser *parser, parse_function *parse)
{
    int limit = parser->lexer->settings->limits.nesting;
    struct node *node = NULL;
    if (parser->depth < limit) {
        parser->depth++;
        node = parse(parser);
        parser->depth--;
    }
    if (node && node->depth <= limit)
        return node;
    input_abandon_for_nesting(&parser->lexer->input, &parser->previous.place);
    return parser_empty(parser);
}

bool is_infix_or_postfix(enum token_kind kind)
{
    return kind == TOKEN_SUB || kind == TOKEN_SUP || kind == TOKEN_FROM || kind == TOKEN_TO ||
           kind == TOKEN_OVER || kind == TOKEN_SMALLOVER || kind == TOKEN_BAR ||
           kind == TOKEN_UNDER || kind == TOKEN_OPPRIME || kind == TOKEN_ACCENT ||
           kind == TOKEN_UACCENT || kind == TOKEN_CHOOSE;
}

bool is_column(enum token_kind kind)
{
    return kind == TOKEN_LCOL || kind == TOKEN_CCOL || kind == TOKEN_RCOL;
}

bool starts_operand(enum token_kind kind)
{
    return !is_infix_or_postfix(kind) && kind != TOKEN_END && kind != TOKEN_CLOSE &&
           kind != TOKEN_ABOVE && kind != TOKEN_RIGHT;
}

void parser_report_stray(struct parser *parser)
{
    enum token_kind kind = parser->next.kind;
    const char *problem = kind == TOKEN_CLOSE   ? "has no matching '{'"
                          : kind == TOKEN_RIGHT ? "has no matching 'left'"
                          : kind == TOKEN_ABOVE ? "is not in a pile or column"
                          : is_column(kind)     ? "is not in a matrix"
                                                : "needs an expression before it";
    if (!parser->next_is_reported)
        input_error(&parser->lexer->input, &parser->next.place, "'%s' %s", parser->next.text,
                    problem);
    parser->next_is_reported = true;
}

const char *parse_argument(struct parser *parser, const char *what)
{
    if (parser_accept(parser, TOKEN_WORD) || parser_accept(parser, TOKEN_QUOTED))
        return parser->previous.text;
    parser_expected(parser, what);
    return NULL;
}
