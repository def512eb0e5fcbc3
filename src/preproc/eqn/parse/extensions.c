/* The constructs whose keywords exist only once a math font or TeX notation has been asked for.
 * Even then, a keyword that is not followed by what it needs is an ordinary word. */
#include "grammar.h"

#include "../bracket.h"
#include "../numbers.h"
#include "../rows.h"
#include "../symbols.h"

#include <string.h>

static bool next_is_word(struct parser *parser, const char *word)
{
    return parser_peek(parser) == TOKEN_WORD && strcmp(parser->next.text, word) == 0;
}

static bool accept_word(struct parser *parser, const char *word)
{
    return next_is_word(parser, word) && parser_accept(parser, TOKEN_WORD);
}

bool ends_cell(const struct token *token)
{
    return token->kind == TOKEN_WORD && span_is_among(span_of(token->text), "& numbered label tag");
}

/* [numbered] [label name] [tag text], in any order */
static void parse_number(struct parser *parser, struct rows *rows)
{
    struct line_number number = {0};
    bool is_numbered = false;
    for (;; is_numbered = true) {
        if (accept_word(parser, "label"))
            number.label = parse_argument(parser, "a name");
        else if (accept_word(parser, "tag"))
            number.tag = parse_argument(parser, "text");
        else if (!accept_word(parser, "numbered"))
            break;
    }
    if (is_numbered && !parser->equation->is_displayed)
        input_error(&parser->lexer->input, &parser->previous.place,
                    "only the lines of a display can be numbered");
    else if (is_numbered)
        rows_set_margin(rows, margin_node(parser->arena, parser->equation,
                                          number_node(parser->arena, parser->equation, number),
                                          ALIGN_RIGHT));
}

static void parse_row(struct parser *parser, struct rows *rows)
{
    rows_begin_row(rows);
    do
        rows_add_cell(rows, parse_list(parser, AWAITS_CLOSE | AWAITS_ABOVE | AWAITS_CELL));
    while (accept_word(parser, "&"));
    parse_number(parser, rows);
}

/* The '{' comes next. */
static struct node *parse_rows(struct parser *parser, bool are_cases)
{
    struct lexer *lexer = parser->lexer;
    struct token opening = parser_take(parser);
    struct rows rows = {.arena = parser->arena};
    lexer->row_depth++;
    do
        parse_row(parser, &rows);
    while (parser_accept(parser, TOKEN_ABOVE));
    lexer->row_depth--;
    parser_close_brace(parser, &opening);
    if (!input_spend(&lexer->input, rows.count * rows.columns, &opening.place))
        return parser_empty(parser);
    struct node *table = rows_finish(&rows, are_cases          ? ROWS_CASES
                                            : rows.columns > 1 ? ROWS_ALIGNED
                                                               : ROWS_GATHERED);
    table->form->is_display = !are_cases;
    return are_cases ? node_fence(parser->arena, bracket_find("{", SIDE_LEFT), table, NULL) : table;
}

static struct node *parse_alphabet(struct parser *parser, const char *name)
{
    struct node *node = parser_descend(parser, parse_simple);
    enum alphabet alphabet = strcmp(name, "blackboard") == 0 ? ALPHABET_BLACKBOARD
                             : strcmp(name, "script") == 0   ? ALPHABET_SCRIPT
                             : strcmp(name, "fraktur") == 0  ? ALPHABET_FRAKTUR
                             : strcmp(name, "sans") == 0     ? ALPHABET_SANS
                                                             : ALPHABET_MONO;
    return symbols_in_alphabet(parser->arena, parser->lexer->settings, node, alphabet);
}

static struct node *parse_nth_root(struct parser *parser)
{
    size_t start = parser->weight;
    struct node *degree = parser_descend(parser, parse_simple);
    struct node *root =
        node_join(parser->arena, NODE_ROOT, parser_descend(parser, parse_root), NULL, degree);
    parser_spend_since(parser, start);
    return root;
}

struct node *parse_extension(struct parser *parser)
{
    struct token keyword = parser_take(parser);
    if (keyword.kind == TOKEN_ALIGN || keyword.kind == TOKEN_CASES)
        return parser_peek(parser) == TOKEN_OPEN ? parse_rows(parser, keyword.kind == TOKEN_CASES)
                                                 : parse_word(parser, keyword.text);
    if (!starts_operand(parser_peek(parser)))
        return parse_word(parser, keyword.text);
    if (keyword.kind == TOKEN_ALPHABET)
        return parse_alphabet(parser, keyword.text);
    if (keyword.kind == TOKEN_NTHROOT)
        return parse_nth_root(parser);
    struct node *node = parser_descend(parser, parse_simple);
    if (keyword.kind == TOKEN_BOXED)
        return node_wrap(parser->arena, NODE_FRAME, node);
    node->is_wide = true;
    return node;
}
