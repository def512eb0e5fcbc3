/* Keywords that modify the operand after them: fonts, sizes, motions and types. */
#include "grammar.h"

#include <string.h>

static int parse_number(struct parser *parser)
{
    int number = 0;
    enum token_kind kind = parser_peek(parser);
    if ((kind == TOKEN_WORD || kind == TOKEN_QUOTED) && read_number(parser->next.text, &number))
        parser_take(parser);
    else
        parser_expected(parser, "a number");
    return number;
}

/* Apply a prefix to the operand that follows it. */
static struct node *parse_prefixed(struct parser *parser, enum node_kind kind, const char *text)
{
    struct node *node = node_wrap(parser->arena, kind, parser_descend(parser, parse_simple));
    node->text = text;
    return node;
}

static struct node *parse_font(struct parser *parser, enum face face)
{
    const char *name = face == FACE_NAMED ? parse_argument(parser, "a font name")
                                          : parser->lexer->settings->fonts[face];
    if (!name)
        return parser_empty(parser);
    struct node *node = parse_prefixed(parser, NODE_FONT, name);
    node->face = face;
    return node;
}

static struct node *parse_size(struct parser *parser)
{
    enum token_kind kind = parser_peek(parser);
    const char *size = parser->next.text;
    if ((kind == TOKEN_WORD || kind == TOKEN_QUOTED) && strspn(size, "0123456789+-.(\\"))
        return parse_prefixed(parser, NODE_SIZE, parser_take(parser).text);
    parser_expected(parser, "a type size");
    return parser_empty(parser);
}

static struct node *parse_motion(struct parser *parser, enum node_kind kind, int direction)
{
    int amount = parse_number(parser);
    struct node *node = parse_prefixed(parser, kind, NULL);
    node->amount = direction * amount;
    return node;
}

static struct node *parse_typed(struct parser *parser)
{
    const char *name = parse_argument(parser, "a type");
    enum role role;
    bool is_known = name && role_from_name(name, &role);
    if (name && !is_known)
        input_error(&parser->lexer->input, &parser->previous.place, "unknown type '%s'", name);
    struct node *node = parser_descend(parser, parse_simple);
    if (is_known)
        node->role = role;
    return node;
}

static struct node *parse_fat(struct parser *parser)
{
    size_t start = parser->weight;
    struct node *node = parse_prefixed(parser, NODE_FAT, NULL);
    parser->weight += parser_spend_since(parser, start);
    return node;
}

static struct node *parse_special(struct parser *parser)
{
    const char *macro = parse_argument(parser, "the name of a troff macro");
    return macro ? parse_prefixed(parser, NODE_SPECIAL, macro) : parser_empty(parser);
}

/* Older documents use `big` as a word, as in "x sub big", so it is one where it is an operand. */
static struct node *parse_big(struct parser *parser)
{
    enum token_kind before = parser->previous.kind;
    struct token big = parser_take(parser);
    if (before != TOKEN_SUB && before != TOKEN_SUP && before != TOKEN_ROMAN &&
        before != TOKEN_ITALIC && before != TOKEN_BOLD && starts_operand(parser_peek(parser)))
        return parse_prefixed(parser, NODE_SIZE, "+5");
    return parse_word(parser, big.text);
}

struct node *parse_prefix(struct parser *parser)
{
    if (parser_accept(parser, TOKEN_ROMAN))
        return parse_font(parser, FACE_ROMAN);
    if (parser_accept(parser, TOKEN_ITALIC))
        return parse_font(parser, FACE_ITALIC);
    if (parser_accept(parser, TOKEN_BOLD))
        return parse_font(parser, FACE_BOLD);
    if (parser_accept(parser, TOKEN_FONT))
        return parse_font(parser, FACE_NAMED);
    if (parser_accept(parser, TOKEN_SIZE))
        return parse_size(parser);
    if (parser_accept(parser, TOKEN_FWD))
        return parse_motion(parser, NODE_FORWARD, 1);
    if (parser_accept(parser, TOKEN_BACK))
        return parse_motion(parser, NODE_FORWARD, -1);
    if (parser_accept(parser, TOKEN_UP))
        return parse_motion(parser, NODE_UP, 1);
    if (parser_accept(parser, TOKEN_DOWN))
        return parse_motion(parser, NODE_UP, -1);
    if (parser_accept(parser, TOKEN_TYPE))
        return parse_typed(parser);
    if (parser_accept(parser, TOKEN_FAT))
        return parse_fat(parser);
    if (parser_accept(parser, TOKEN_VCENTER))
        return parse_prefixed(parser, NODE_VCENTER, NULL);
    if (parser_accept(parser, TOKEN_SPECIAL))
        return parse_special(parser);
    if (parser_peek(parser) >= TOKEN_ALIGN && parser_peek(parser) <= TOKEN_WIDE)
        return parse_extension(parser);
    return parser_peek(parser) == TOKEN_BIG ? parse_big(parser) : NULL;
}
