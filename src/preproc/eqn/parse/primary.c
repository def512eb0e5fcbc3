/* Operands that are complete in themselves: words, groups, brackets, piles and matrices. */
#include "grammar.h"

#include "../bracket.h"
#include "../escape.h"
#include "../symbols.h"
#include "../tex/tex.h"
#include "word.h"

#include <string.h>

void parser_close_brace(struct parser *parser, const struct token *opening)
{
    if (!parser_accept(parser, TOKEN_CLOSE))
        input_error(&parser->lexer->input, &opening->place, "'{' has no matching '}'");
}

/* The meaning of a Unicode character that has a name in eqn, or NULL. */
static struct node *parse_named_character(struct parser *parser, struct piece piece)
{
    struct lexer *lexer = parser->lexer;
    const char *body = piece.code ? macros_body_for_character(&lexer->macros, piece.code) : NULL;
    if (!body || settings_changed_type(lexer->settings, piece.text))
        return NULL;
    if (lexer->settings->math_font ||
        (lexer->settings->is_extended && symbol_role(piece.code) == ROLE_BINARY))
        return NULL;
    struct token word = parser->previous;
    buffer_format(&lexer->scratch, "{ %s }", body);
    input_push_text(&lexer->input, span_of(lexer_take_scratch(lexer)), &word.place);
    struct node *node = parser_descend(parser, parse_primary);
    parser->previous = word;
    return node;
}

static struct node *node_of_piece(struct parser *parser, struct piece piece)
{
    const struct settings *settings = parser->lexer->settings;
    if (settings_take_as_ordinary(settings, piece.code) &&
        !settings_changed_type(settings, piece.text))
        return node_text(parser->arena, piece.kind, piece.text);
    struct node *node = parse_named_character(parser, piece);
    if (node)
        return node;
    node = node_text(parser->arena, piece.kind, piece.text);
    if (node_is_character(node)) {
        struct character_type type = settings_type(settings, piece.text);
        node->role = type.role;
        node->is_letter = type.is_letter;
    }
    return node;
}

struct node *parse_prime_sign(struct parser *parser)
{
    struct span sign = span_of("'");
    return node_of_piece(parser, word_take_piece(parser->arena, &sign));
}

/* A command of TeX's would be nonsense to troff, so it is reported and set as it was typed. Short
 * names are left alone, since \nu and its like are also escape sequences. NULL if it is none. */
static struct node *take_tex_command(struct parser *parser, struct span *word)
{
    enum { SHORTEST_NAME = 3 };
    struct lexer *lexer = parser->lexer;
    struct span name = {word->data + 1, 0};
    while (*word->data == '\\' && is_ascii_letter(name.data[name.length]))
        name.length++;
    if (name.length < SHORTEST_NAME || !tex_has_command(lexer, name))
        return NULL;
    if (input_error(&lexer->input, &parser->previous.place,
                    "'\\%.*s' is TeX notation, which is read only after 'notation tex'",
                    (int)name.length, name.data))
        report_hint("put the lines .EQ, notation tex and .EN before the first such equation");
    take_bytes(word, name.length + 1);
    buffer_format(&lexer->scratch, "\\e%.*s", (int)name.length, name.data);
    return node_text(parser->arena, NODE_TEXT, lexer_take_scratch(lexer));
}

/* With the extensions, these need not be words by themselves. NULL if none comes next. */
static struct node *take_compound_sign(struct parser *parser, struct span *word)
{
    static const struct {
        const char *typed;
        uint32_t code;
    } signs[] = {{"->", 0x2192}, {"==", 0x2261}, {"+-", 0xB1}, {"...", 0x2026}};
    for (size_t i = 0; parser->lexer->settings->is_extended && i < COUNT_OF(signs); i++) {
        if (span_starts_with(*word, signs[i].typed)) {
            take_bytes(word, strlen(signs[i].typed));
            return symbol_node(parser->arena, signs[i].code);
        }
    }
    return NULL;
}

struct node *parse_word(struct parser *parser, const char *word)
{
    struct node *list = parser_empty(parser), *item = list;
    size_t count = 0;
    for (struct span rest = span_of(word); rest.length; count++) {
        if (*rest.data == '\'' && list->last) {
            take_bytes(&rest, 1);
            node_attach(parser->arena, NODE_PRIME, list, NULL, parse_prime_sign(parser));
        } else {
            item = take_tex_command(parser, &rest);
            item = item ? item : take_compound_sign(parser, &rest);
            item = item ? item : node_of_piece(parser, word_take_piece(parser->arena, &rest));
            node_append(list, item);
        }
    }
    return count == 1 ? item : node_simplify(list);
}

static const struct bracket *parse_bracket(struct parser *parser, enum side side)
{
    if (!parser_accept(parser, TOKEN_OPEN) && !parser_accept(parser, TOKEN_CLOSE) &&
        !parse_argument(parser, "a bracket"))
        return NULL;
    const struct token *name = &parser->previous;
    if (!*name->text)
        return NULL;
    const struct bracket *bracket = bracket_find(name->text, side);
    if (!bracket)
        input_error(&parser->lexer->input, &name->place, "unknown bracket '%s'", name->text);
    return bracket;
}

static struct node *parse_fence(struct parser *parser)
{
    size_t start = parser->weight;
    const struct bracket *left = parse_bracket(parser, SIDE_LEFT);
    struct node *fence =
        node_wrap(parser->arena, NODE_FENCE, parse_list(parser, parser->awaited | AWAITS_RIGHT));
    fence->role = parser->lexer->settings->math_font ? ROLE_INNER : ROLE_ORDINARY;
    fence->left = left;
    if (parser_accept(parser, TOKEN_RIGHT))
        fence->right = parse_bracket(parser, SIDE_RIGHT);
    parser_spend_since(parser, start);
    return fence;
}

/* What follows the keyword of a pile or column: [spacing] { list [above list] ... } */
static struct node *parse_column(struct parser *parser, enum token_kind keyword)
{
    struct node *column = node_new(parser->arena, NODE_COLUMN);
    column->alignment = keyword == TOKEN_LPILE || keyword == TOKEN_LCOL   ? ALIGN_LEFT
                        : keyword == TOKEN_RPILE || keyword == TOKEN_RCOL ? ALIGN_RIGHT
                                                                          : ALIGN_CENTER;
    if ((parser_peek(parser) == TOKEN_WORD || parser_peek(parser) == TOKEN_QUOTED) &&
        read_number(parser->next.text, &column->amount))
        parser_take(parser);
    if (!parser_accept(parser, TOKEN_OPEN)) {
        parser_expected(parser, "'{'");
        node_append(column, parser_empty(parser));
        return column;
    }
    struct token opening = parser->previous;
    do
        node_append(column, parse_list(parser, AWAITS_CLOSE | AWAITS_ABOVE));
    while (parser_accept(parser, TOKEN_ABOVE));
    parser_close_brace(parser, &opening);
    return column;
}

static struct node *parse_matrix(struct parser *parser)
{
    if (!parser_accept(parser, TOKEN_OPEN)) {
        parser_expected(parser, "'{'");
        return parser_empty(parser);
    }
    struct token opening = parser->previous;
    struct node *matrix = node_new(parser->arena, NODE_MATRIX);
    while (parser_peek(parser) != TOKEN_CLOSE && parser_peek(parser) != TOKEN_END) {
        if (is_column(parser_peek(parser))) {
            node_append(matrix, parse_column(parser, parser_take(parser).kind));
            continue;
        }
        parser_expected(parser, "'lcol', 'ccol' or 'rcol'");
        if (!starts_operand(parser_peek(parser))) {
            parser_take(parser);
            continue;
        }
        struct node *column = node_new(parser->arena, NODE_COLUMN);
        node_append(column, parser_descend(parser, parse_marked));
        node_append(matrix, column);
    }
    parser_close_brace(parser, &opening);
    if (!matrix->first)
        return parser_empty(parser);
    /* Short columns are written out as if they had all their rows. */
    input_spend(&parser->lexer->input, node_count_rows(matrix) * node_count_children(matrix),
                &opening.place);
    return matrix;
}

static struct node *parse_space(struct parser *parser, enum node_kind kind)
{
    struct node *space = node_new(parser->arena, kind);
    space->role = ROLE_SUPPRESS;
    return space;
}

struct node *parse_primary(struct parser *parser)
{
    if (!starts_operand(parser_peek(parser))) {
        parser_expected(parser, "an expression");
        return parser_empty(parser);
    }
    if (is_column(parser_peek(parser)))
        parser_report_stray(parser);
    if (parser_peek(parser) == TOKEN_SQRT)
        return parser_descend(parser, parse_root);
    if (parser_peek(parser) == TOKEN_MARK || parser_peek(parser) == TOKEN_LINEUP)
        return parser_descend(parser, parse_marked);

    struct token token = parser_take(parser);
    switch (token.kind) {
    case TOKEN_QUOTED:
        return node_text(parser->arena, NODE_TEXT, token.text);
    case TOKEN_SPLIT:
    case TOKEN_NOSPLIT: {
        const char *text = parse_argument(parser, "text");
        if (!text)
            return parser_empty(parser);
        return token.kind == TOKEN_SPLIT ? parse_word(parser, text)
                                         : node_text(parser->arena, NODE_TEXT, text);
    }
    case TOKEN_HALF_SPACE:
        return parse_space(parser, NODE_HALF_SPACE);
    case TOKEN_FULL_SPACE:
        return parse_space(parser, NODE_FULL_SPACE);
    case TOKEN_TAB:
    case TOKEN_LEADER:
        return node_text(parser->arena, NODE_TAB, token.kind == TOKEN_TAB ? "\\t" : "\\a");
    case TOKEN_OPEN: {
        struct node *group = parse_list(parser, AWAITS_CLOSE);
        parser_close_brace(parser, &token);
        return group;
    }
    case TOKEN_LEFT:
        return parse_fence(parser);
    case TOKEN_MATRIX:
        return parse_matrix(parser);
    case TOKEN_LPILE:
    case TOKEN_CPILE:
    case TOKEN_RPILE:
    case TOKEN_LCOL:
    case TOKEN_CCOL:
    case TOKEN_RCOL:
        return parse_column(parser, token.kind);
    default:
        return parse_word(parser, token.text);
    }
}
