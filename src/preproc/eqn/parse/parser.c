/* Lists, and the operators that go between or after operands. grammar.h has the grammar. */
#include "parser.h"

#include "../spacing.h"
#include "grammar.h"

static bool ends_list(const struct parser *parser, enum token_kind kind)
{
    return kind == TOKEN_END || (kind == TOKEN_CLOSE && parser->awaited & AWAITS_CLOSE) ||
           (kind == TOKEN_ABOVE && parser->awaited & AWAITS_ABOVE) ||
           (kind == TOKEN_RIGHT && parser->awaited & AWAITS_RIGHT);
}

struct node *parse_list(struct parser *parser, unsigned awaited)
{
    unsigned outer = parser->awaited;
    parser->awaited = awaited;
    struct node *first = NULL, *list = parser_empty(parser);
    size_t count = 0;
    for (enum token_kind kind; !ends_list(parser, kind = parser_peek(parser));) {
        if (!starts_operand(kind))
            parser_report_stray(parser);
        if (!starts_operand(kind) && !is_infix_or_postfix(kind)) {
            parser_take(parser);
            continue;
        }
        struct node *item = parser_descend(parser, parse_marked);
        if (count++ == 0)
            first = item;
        if (first->kind == NODE_LIST) /* it is being extended */
            list->role = first->role;
        node_append(list, item);
    }
    parser->awaited = outer;
    return count == 1 ? first : node_simplify(list);
}

static struct node *parse_accent(struct parser *parser)
{
    struct node *accent = parse_prefix(parser);
    return accent ? accent : parse_primary(parser);
}

struct node *parse_simple(struct parser *parser)
{
    struct arena *arena = parser->arena;
    struct node *node = parse_accent(parser);
    for (;;) {
        if (parser_accept(parser, TOKEN_BAR))
            node = node_wrap(parser->arena, NODE_OVERLINE, node);
        else if (parser_accept(parser, TOKEN_UNDER))
            node = node_wrap(parser->arena, NODE_UNDERLINE, node);
        else if (parser_accept(parser, TOKEN_OPPRIME))
            node = node_join(arena, NODE_PRIME, node, NULL, parse_prime_sign(parser));
        else if (parser_accept(parser, TOKEN_ACCENT))
            node = node_join(arena, NODE_ACCENT, node, NULL, parser_descend(parser, parse_accent));
        else if (parser_accept(parser, TOKEN_UACCENT))
            node = node_join(arena, NODE_ACCENT, node, parser_descend(parser, parse_accent), NULL);
        else
            return node;
    }
}

/* The scripts of `base`, if any follow. In "a sub b sub c sup d", b takes both c and d. */
static struct node *parse_scripts_of(struct parser *parser, struct node *base);
static parse_function parse_scripts;

static struct node *parse_subscript(struct parser *parser)
{
    struct node *lower = parse_simple(parser);
    return parser_peek(parser) == TOKEN_SUB ? parse_scripts_of(parser, lower) : lower;
}

static struct node *parse_scripts_of(struct parser *parser, struct node *base)
{
    struct node *lower =
        parser_accept(parser, TOKEN_SUB) ? parser_descend(parser, parse_subscript) : NULL;
    struct node *upper =
        parser_accept(parser, TOKEN_SUP) ? parser_descend(parser, parse_scripts) : NULL;
    return lower || upper ? node_attach(parser->arena, NODE_SCRIPTS, base, lower, upper) : base;
}

static struct node *parse_scripts(struct parser *parser)
{
    return parse_scripts_of(parser, parse_simple(parser));
}

struct node *parse_root(struct parser *parser)
{
    if (!parser_accept(parser, TOKEN_SQRT))
        return parse_scripts(parser);
    size_t start = parser->weight;
    struct node *root = node_wrap(parser->arena, NODE_ROOT, parser_descend(parser, parse_root));
    parser_spend_since(parser, start);
    return root;
}

static struct node *parse_fraction(struct parser *parser)
{
    struct node *node = parse_root(parser);
    while (parser_accept(parser, TOKEN_OVER) || parser_accept(parser, TOKEN_SMALLOVER)) {
        bool is_small = parser->previous.kind == TOKEN_SMALLOVER;
        node = node_join(parser->arena, NODE_FRACTION, NULL, parse_root(parser), node);
        node->is_small = is_small;
        node->role = ROLE_INNER;
    }
    return node;
}

static parse_function parse_limits;

/* Unlike a subscript, in "a from b from c to d" it is c that takes d. */
static struct node *parse_lower_limit(struct parser *parser)
{
    struct node *lower = parse_fraction(parser);
    if (!parser_accept(parser, TOKEN_FROM))
        return lower;
    return node_join(parser->arena, NODE_LIMITS, lower, parser_descend(parser, parse_limits), NULL);
}

static struct node *parse_limits(struct parser *parser)
{
    struct node *base = parse_fraction(parser);
    struct node *lower =
        parser_accept(parser, TOKEN_FROM) ? parser_descend(parser, parse_lower_limit) : NULL;
    struct node *upper =
        parser_accept(parser, TOKEN_TO) ? parser_descend(parser, parse_limits) : NULL;
    return lower || upper ? node_join(parser->arena, NODE_LIMITS, base, lower, upper) : base;
}

struct node *parse_marked(struct parser *parser)
{
    if (!parser_accept(parser, TOKEN_MARK) && !parser_accept(parser, TOKEN_LINEUP))
        return parse_limits(parser);
    struct token keyword = parser->previous;
    if (parser->has_mark)
        input_error(&parser->lexer->input, &keyword.place,
                    "an equation can have only one 'mark' or 'lineup'");
    parser->has_mark = true;
    struct node *base = starts_operand(parser_peek(parser)) ? parser_descend(parser, parse_marked)
                                                            : parser_empty(parser);
    return node_prefix(parser->arena, keyword.kind == TOKEN_MARK ? NODE_MARK : NODE_LINEUP, base);
}

bool parse_equation(struct lexer *lexer, const struct source *source, struct equation *equation)
{
    lexer_open(lexer, source);
    *equation = (struct equation){.location = source->location};
    struct parser parser = {
        .lexer = lexer,
        .arena = &lexer->arena,
        .equation = equation,
        .previous = {TOKEN_END, "", input_place(&lexer->input)},
    };
    equation->root = parse_list(&parser, 0);
    if (lexer->input.abandoned)
        equation->root = parser_empty(&parser);
    spacing_assign(equation->root);
    return !lexer->input.abandoned;
}
