/* Lists, and the operators that go between or after operands. grammar.h has the grammar. */
#include "parser.h"

#include "../bracket.h"
#include "../plain.h"
#include "../spacing.h"
#include "../tex/tex.h"
#include "choice.h"
#include "grammar.h"

static bool ends_list(const struct parser *parser, enum token_kind kind)
{
    return kind == TOKEN_END || (kind == TOKEN_CLOSE && parser->awaited & AWAITS_CLOSE) ||
           (kind == TOKEN_ABOVE && parser->awaited & AWAITS_ABOVE) ||
           (kind == TOKEN_RIGHT && parser->awaited & AWAITS_RIGHT) ||
           (parser->awaited & AWAITS_CELL && ends_cell(&parser->next));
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

/* With a math font, an accent stretches over more than a character. */
static struct node *add_accent(struct parser *parser, struct node *base, bool is_over)
{
    struct node *sign = parser_descend(parser, parse_accent);
    struct node *node =
        node_join(parser->arena, NODE_ACCENT, base, is_over ? NULL : sign, is_over ? sign : NULL);
    if (!parser->lexer->settings->is_extended)
        return node;
    const struct accent *accent = plain_accent(node);
    bool is_brace = accent && accent->is_brace;
    node->is_wide = sign->is_wide || is_brace || plain_node(base)->kind == NODE_LIST;
    node->role = is_brace ? ROLE_OPERATOR : node->role;
    return node;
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
            node = add_accent(parser, node, true);
        else if (parser_accept(parser, TOKEN_UACCENT))
            node = add_accent(parser, node, false);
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
    while (parser_accept(parser, TOKEN_OVER) || parser_accept(parser, TOKEN_SMALLOVER) ||
           parser_accept(parser, TOKEN_CHOOSE)) {
        enum token_kind kind = parser->previous.kind;
        node = node_join(parser->arena, NODE_FRACTION, NULL, parse_root(parser), node);
        node->is_small = kind == TOKEN_SMALLOVER;
        node->role = parser->lexer->settings->math_font ? ROLE_ORDINARY : ROLE_INNER;
        if (kind == TOKEN_CHOOSE)
            node = node_binomial(parser->arena, bracket_of_character('('), node,
                                 bracket_of_character(')'));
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
    if (!lower && !upper)
        return base;
    struct node *node = node_join(parser->arena, NODE_LIMITS, base, lower, upper);
    node->is_movable = base->role == ROLE_OPERATOR && base->kind != NODE_ACCENT;
    return node;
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

/* Parse to the end of the equation, or to `notation tex`. */
static struct node *parse_eqn_notation(struct lexer *lexer, struct equation *equation)
{
    struct parser parser = {
        .lexer = lexer,
        .arena = &lexer->arena,
        .equation = equation,
        .previous = {TOKEN_END, "", input_place(&lexer->input)},
    };
    return parse_list(&parser, 0);
}

bool parse_equation(struct lexer *lexer, const struct source *source, struct equation *equation)
{
    struct settings *settings = lexer->settings;
    lexer_open(lexer, source);
    *equation =
        (struct equation){.location = source->location, .is_displayed = source->is_displayed};
    struct node *list = node_new(&lexer->arena, NODE_LIST);
    bool reads_tex;
    do {
        settle_math_font(settings);
        reads_tex = settings->reads_tex;
        node_append(list,
                    reads_tex ? tex_parse(lexer, equation) : parse_eqn_notation(lexer, equation));
    } while (settings->reads_tex != reads_tex && input_skip_blanks(&lexer->input).length);
    equation->root =
        lexer->input.abandoned ? node_new(&lexer->arena, NODE_LIST) : node_simplify(list);
    spacing_assign(equation->root, settings->is_extended);
    return !lexer->input.abandoned;
}
