/* Recursive descent. From the loosest binding to the tightest:
 *
 *   list      marked ...
 *   marked    mark marked | lineup marked | limits
 *   limits    fraction [from fraction] [to limits] | fraction from limits
 *   fraction  root [over root] ...
 *   root      sqrt root | scripts
 *   scripts   simple [sub simple] [sup scripts] | simple sub scripts
 *   simple    prefix simple | primary [bar | under | opprime | accent simple] ...
 *   primary   text | { list } | left x list [right x] | pile | matrix
 *
 * Every function returns a node. An operand that is missing is reported and left empty. */
#include "parser.h"

#include "bracket.h"
#include "commands.h"
#include "escape.h"
#include "spacing.h"
#include "word.h"

#include <string.h>

/* Tokens that end the list being read, because a construct around it is waiting for them. */
enum { AWAITS_CLOSE = 1, AWAITS_ABOVE = 2, AWAITS_RIGHT = 4 };

struct parser {
    struct lexer *lexer;
    struct arena *arena;
    struct equation *equation;
    struct token previous; /* the token last taken */
    struct token next;     /* valid if has_next */
    bool has_next;
    bool next_is_reported;
    bool has_mark;
    unsigned awaited;
    int depth;
    size_t weight; /* bytes of tokens so far, counting again those that `fat` sets twice */
};

typedef struct node *parse_function(struct parser *parser);
static parse_function parse_marked, parse_root, parse_scripts, parse_simple, parse_primary;

static enum token_kind peek(struct parser *parser)
{
    if (!parser->has_next) {
        parser->next = commands_next_token(parser->lexer, parser->equation);
        parser->has_next = true;
        parser->next_is_reported = false;
    }
    return parser->lexer->input.abandoned ? TOKEN_END : parser->next.kind;
}

static struct token take(struct parser *parser)
{
    peek(parser);
    parser->has_next = false;
    parser->previous = parser->next;
    parser->weight += strlen(parser->next.text) + 1;
    return parser->next;
}

static bool accept(struct parser *parser, enum token_kind kind)
{
    if (peek(parser) != kind)
        return false;
    take(parser);
    return true;
}

static void expected(struct parser *parser, const char *what)
{
    peek(parser);
    if (!parser->next_is_reported)
        lexer_expected(parser->lexer, what, &parser->previous, &parser->next);
    parser->next_is_reported = true;
}

static struct node *empty(struct parser *parser)
{
    return node_new(parser->arena, NODE_LIST);
}

static struct node *wrap(struct parser *parser, enum node_kind kind, struct node *base)
{
    return node_join(parser->arena, kind, base, NULL, NULL);
}

/* `fat` sets its operand twice, and on a terminal a bracket or root sign grows with its operand.
 * Nesting them multiplies the output as macros can, so they draw on the same allowance. */
static size_t spend_since(struct parser *parser, size_t start)
{
    size_t weight = parser->weight - start;
    return input_spend(&parser->lexer->input, weight, &parser->previous.place) ? weight : 0;
}

/* All recursion goes through here, which bounds both the stack and the tree. */
static struct node *descend(struct parser *parser, parse_function *parse)
{
    struct node *node = NULL;
    if (parser->depth < NESTING_LIMIT) {
        parser->depth++;
        node = parse(parser);
        parser->depth--;
    }
    if (node && node->depth <= NESTING_LIMIT)
        return node;
    input_abandon_for_nesting(&parser->lexer->input, &parser->previous.place);
    return empty(parser);
}

/* Whether a token can only follow an operand. */
static bool is_infix_or_postfix(enum token_kind kind)
{
    return kind == TOKEN_SUB || kind == TOKEN_SUP || kind == TOKEN_FROM || kind == TOKEN_TO ||
           kind == TOKEN_OVER || kind == TOKEN_SMALLOVER || kind == TOKEN_BAR ||
           kind == TOKEN_UNDER || kind == TOKEN_OPPRIME || kind == TOKEN_ACCENT ||
           kind == TOKEN_UACCENT;
}

static bool is_column(enum token_kind kind)
{
    return kind == TOKEN_LCOL || kind == TOKEN_CCOL || kind == TOKEN_RCOL;
}

static bool starts_operand(enum token_kind kind)
{
    return !is_infix_or_postfix(kind) && kind != TOKEN_END && kind != TOKEN_CLOSE &&
           kind != TOKEN_ABOVE && kind != TOKEN_RIGHT;
}

static bool ends_list(const struct parser *parser, enum token_kind kind)
{
    return kind == TOKEN_END || (kind == TOKEN_CLOSE && parser->awaited & AWAITS_CLOSE) ||
           (kind == TOKEN_ABOVE && parser->awaited & AWAITS_ABOVE) ||
           (kind == TOKEN_RIGHT && parser->awaited & AWAITS_RIGHT);
}

static void report_stray(struct parser *parser)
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

static struct node *only_item_or(struct node *list)
{
    return list->first && list->first == list->last ? list->first : list;
}

static struct node *parse_list(struct parser *parser, unsigned awaited)
{
    unsigned outer = parser->awaited;
    parser->awaited = awaited;
    struct node *first = NULL, *list = empty(parser);
    size_t count = 0;
    for (enum token_kind kind; !ends_list(parser, kind = peek(parser));) {
        if (!starts_operand(kind))
            report_stray(parser);
        if (!starts_operand(kind) && !is_infix_or_postfix(kind)) {
            take(parser);
            continue;
        }
        struct node *item = descend(parser, parse_marked);
        if (count++ == 0)
            first = item;
        if (first->kind == NODE_LIST) /* it is being extended */
            list->role = first->role;
        node_append(list, item);
    }
    parser->awaited = outer;
    return count == 1 ? first : only_item_or(list);
}

static void close_brace(struct parser *parser, const struct token *opening)
{
    if (!accept(parser, TOKEN_CLOSE))
        input_error(&parser->lexer->input, &opening->place, "'{' has no matching '}'");
}

/* The word or quoted text that a keyword needs, or NULL. */
static const char *parse_argument(struct parser *parser, const char *what)
{
    if (accept(parser, TOKEN_WORD) || accept(parser, TOKEN_QUOTED))
        return parser->previous.text;
    expected(parser, what);
    return NULL;
}

static int parse_number(struct parser *parser)
{
    int number = 0;
    enum token_kind kind = peek(parser);
    if ((kind == TOKEN_WORD || kind == TOKEN_QUOTED) && read_number(parser->next.text, &number))
        take(parser);
    else
        expected(parser, "a number");
    return number;
}

/* The meaning of a Unicode character that has a name in eqn, or NULL. */
static struct node *parse_named_character(struct parser *parser, struct piece piece)
{
    struct lexer *lexer = parser->lexer;
    const char *body = piece.code ? macros_body_for_character(&lexer->macros, piece.code) : NULL;
    if (!body || settings_changed_type(lexer->settings, piece.text))
        return NULL;
    struct token word = parser->previous;
    buffer_format(&lexer->scratch, "{ %s }", body);
    input_push_text(&lexer->input, span_of(lexer_take_scratch(lexer)), &word.place);
    struct node *node = descend(parser, parse_primary);
    parser->previous = word;
    return node;
}

static struct node *node_of_piece(struct parser *parser, struct piece piece)
{
    struct node *node = parse_named_character(parser, piece);
    if (node)
        return node;
    node = node_text(parser->arena, piece.kind, piece.text);
    if (node_is_character(node)) {
        struct character_type type = settings_type(parser->lexer->settings, piece.text);
        node->role = type.role;
        node->is_letter = type.is_letter;
    }
    return node;
}

static struct node *prime_sign(struct parser *parser)
{
    struct span sign = span_of("'");
    return node_of_piece(parser, word_take_piece(parser->arena, &sign));
}

/* Call this straight after taking the word, before looking at the next token. */
static struct node *split_word(struct parser *parser, const char *word)
{
    struct node *list = empty(parser), *item = list;
    size_t count = 0;
    for (struct span rest = span_of(word); rest.length; count++) {
        if (*rest.data == '\'' && list->last) {
            take_bytes(&rest, 1);
            node_attach(parser->arena, NODE_PRIME, list, NULL, prime_sign(parser));
        } else {
            item = node_of_piece(parser, word_take_piece(parser->arena, &rest));
            node_append(list, item);
        }
    }
    return count == 1 ? item : only_item_or(list);
}

static const struct bracket *parse_bracket(struct parser *parser, enum side side)
{
    if (!accept(parser, TOKEN_OPEN) && !accept(parser, TOKEN_CLOSE) &&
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
        wrap(parser, NODE_FENCE, parse_list(parser, parser->awaited | AWAITS_RIGHT));
    fence->role = ROLE_ORDINARY;
    fence->left = left;
    if (accept(parser, TOKEN_RIGHT))
        fence->right = parse_bracket(parser, SIDE_RIGHT);
    spend_since(parser, start);
    return fence;
}

/* What follows the keyword of a pile or column: [spacing] { list [above list] ... } */
static struct node *parse_column(struct parser *parser, enum token_kind keyword)
{
    struct node *column = node_new(parser->arena, NODE_COLUMN);
    column->alignment = keyword == TOKEN_LPILE || keyword == TOKEN_LCOL   ? ALIGN_LEFT
                        : keyword == TOKEN_RPILE || keyword == TOKEN_RCOL ? ALIGN_RIGHT
                                                                          : ALIGN_CENTER;
    if ((peek(parser) == TOKEN_WORD || peek(parser) == TOKEN_QUOTED) &&
        read_number(parser->next.text, &column->amount))
        take(parser);
    if (!accept(parser, TOKEN_OPEN)) {
        expected(parser, "'{'");
        node_append(column, empty(parser));
        return column;
    }
    struct token opening = parser->previous;
    do
        node_append(column, parse_list(parser, AWAITS_CLOSE | AWAITS_ABOVE));
    while (accept(parser, TOKEN_ABOVE));
    close_brace(parser, &opening);
    return column;
}

static struct node *parse_matrix(struct parser *parser)
{
    if (!accept(parser, TOKEN_OPEN)) {
        expected(parser, "'{'");
        return empty(parser);
    }
    struct token opening = parser->previous;
    struct node *matrix = node_new(parser->arena, NODE_MATRIX);
    while (peek(parser) != TOKEN_CLOSE && peek(parser) != TOKEN_END) {
        if (is_column(peek(parser))) {
            node_append(matrix, parse_column(parser, take(parser).kind));
            continue;
        }
        expected(parser, "'lcol', 'ccol' or 'rcol'");
        if (!starts_operand(peek(parser))) {
            take(parser);
            continue;
        }
        struct node *column = node_new(parser->arena, NODE_COLUMN);
        node_append(column, descend(parser, parse_marked));
        node_append(matrix, column);
    }
    close_brace(parser, &opening);
    if (!matrix->first)
        return empty(parser);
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

static struct node *parse_primary(struct parser *parser)
{
    if (!starts_operand(peek(parser))) {
        expected(parser, "an expression");
        return empty(parser);
    }
    if (is_column(peek(parser)))
        report_stray(parser);
    if (peek(parser) == TOKEN_SQRT)
        return descend(parser, parse_root);
    if (peek(parser) == TOKEN_MARK || peek(parser) == TOKEN_LINEUP)
        return descend(parser, parse_marked);

    struct token token = take(parser);
    switch (token.kind) {
    case TOKEN_QUOTED:
        return node_text(parser->arena, NODE_TEXT, token.text);
    case TOKEN_SPLIT:
    case TOKEN_NOSPLIT: {
        const char *text = parse_argument(parser, "text");
        if (!text)
            return empty(parser);
        return token.kind == TOKEN_SPLIT ? split_word(parser, text)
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
        close_brace(parser, &token);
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
        return split_word(parser, token.text);
    }
}

/* Apply a prefix to the operand that follows it. */
static struct node *parse_prefixed(struct parser *parser, enum node_kind kind, const char *text)
{
    struct node *node = wrap(parser, kind, descend(parser, parse_simple));
    node->text = text;
    return node;
}

static struct node *parse_font(struct parser *parser, enum face face)
{
    const char *name = face == FACE_NAMED ? parse_argument(parser, "a font name")
                                          : parser->lexer->settings->fonts[face];
    if (!name)
        return empty(parser);
    struct node *node = parse_prefixed(parser, NODE_FONT, name);
    node->face = face;
    return node;
}

static struct node *parse_size(struct parser *parser)
{
    enum token_kind kind = peek(parser);
    const char *size = parser->next.text;
    if ((kind == TOKEN_WORD || kind == TOKEN_QUOTED) && strspn(size, "0123456789+-.(\\"))
        return parse_prefixed(parser, NODE_SIZE, take(parser).text);
    expected(parser, "a type size");
    return empty(parser);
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
    struct node *node = descend(parser, parse_simple);
    if (is_known)
        node->role = role;
    return node;
}

static struct node *parse_fat(struct parser *parser)
{
    size_t start = parser->weight;
    struct node *node = parse_prefixed(parser, NODE_FAT, NULL);
    parser->weight += spend_since(parser, start);
    return node;
}

static struct node *parse_special(struct parser *parser)
{
    const char *macro = parse_argument(parser, "the name of a troff macro");
    return macro ? parse_prefixed(parser, NODE_SPECIAL, macro) : empty(parser);
}

/* Older documents use `big` as a word, as in "x sub big", so it is one where it is an operand. */
static struct node *parse_big(struct parser *parser)
{
    enum token_kind before = parser->previous.kind;
    struct token big = take(parser);
    if (before != TOKEN_SUB && before != TOKEN_SUP && before != TOKEN_ROMAN &&
        before != TOKEN_ITALIC && before != TOKEN_BOLD && starts_operand(peek(parser)))
        return parse_prefixed(parser, NODE_SIZE, "+5");
    return split_word(parser, big.text);
}

/* NULL if no prefix comes next. */
static struct node *parse_prefix(struct parser *parser)
{
    if (accept(parser, TOKEN_ROMAN))
        return parse_font(parser, FACE_ROMAN);
    if (accept(parser, TOKEN_ITALIC))
        return parse_font(parser, FACE_ITALIC);
    if (accept(parser, TOKEN_BOLD))
        return parse_font(parser, FACE_BOLD);
    if (accept(parser, TOKEN_FONT))
        return parse_font(parser, FACE_NAMED);
    if (accept(parser, TOKEN_SIZE))
        return parse_size(parser);
    if (accept(parser, TOKEN_FWD))
        return parse_motion(parser, NODE_FORWARD, 1);
    if (accept(parser, TOKEN_BACK))
        return parse_motion(parser, NODE_FORWARD, -1);
    if (accept(parser, TOKEN_UP))
        return parse_motion(parser, NODE_UP, 1);
    if (accept(parser, TOKEN_DOWN))
        return parse_motion(parser, NODE_UP, -1);
    if (accept(parser, TOKEN_TYPE))
        return parse_typed(parser);
    if (accept(parser, TOKEN_FAT))
        return parse_fat(parser);
    if (accept(parser, TOKEN_VCENTER))
        return parse_prefixed(parser, NODE_VCENTER, NULL);
    if (accept(parser, TOKEN_SPECIAL))
        return parse_special(parser);
    return peek(parser) == TOKEN_BIG ? parse_big(parser) : NULL;
}

static struct node *parse_accent(struct parser *parser)
{
    struct node *accent = parse_prefix(parser);
    return accent ? accent : parse_primary(parser);
}

static struct node *parse_simple(struct parser *parser)
{
    struct arena *arena = parser->arena;
    struct node *node = parse_accent(parser);
    for (;;) {
        if (accept(parser, TOKEN_BAR))
            node = wrap(parser, NODE_OVERLINE, node);
        else if (accept(parser, TOKEN_UNDER))
            node = wrap(parser, NODE_UNDERLINE, node);
        else if (accept(parser, TOKEN_OPPRIME))
            node = node_join(arena, NODE_PRIME, node, NULL, prime_sign(parser));
        else if (accept(parser, TOKEN_ACCENT))
            node = node_join(arena, NODE_ACCENT, node, NULL, descend(parser, parse_accent));
        else if (accept(parser, TOKEN_UACCENT))
            node = node_join(arena, NODE_ACCENT, node, descend(parser, parse_accent), NULL);
        else
            return node;
    }
}

/* The scripts of `base`, if any follow. In "a sub b sub c sup d", b takes both c and d. */
static struct node *parse_scripts_of(struct parser *parser, struct node *base);

static struct node *parse_subscript(struct parser *parser)
{
    struct node *lower = parse_simple(parser);
    return peek(parser) == TOKEN_SUB ? parse_scripts_of(parser, lower) : lower;
}

static struct node *parse_scripts_of(struct parser *parser, struct node *base)
{
    struct node *lower = accept(parser, TOKEN_SUB) ? descend(parser, parse_subscript) : NULL;
    struct node *upper = accept(parser, TOKEN_SUP) ? descend(parser, parse_scripts) : NULL;
    return lower || upper ? node_attach(parser->arena, NODE_SCRIPTS, base, lower, upper) : base;
}

static struct node *parse_scripts(struct parser *parser)
{
    return parse_scripts_of(parser, parse_simple(parser));
}

static struct node *parse_root(struct parser *parser)
{
    if (!accept(parser, TOKEN_SQRT))
        return parse_scripts(parser);
    size_t start = parser->weight;
    struct node *root = wrap(parser, NODE_ROOT, descend(parser, parse_root));
    spend_since(parser, start);
    return root;
}

static struct node *parse_fraction(struct parser *parser)
{
    struct node *node = parse_root(parser);
    while (accept(parser, TOKEN_OVER) || accept(parser, TOKEN_SMALLOVER)) {
        bool is_small = parser->previous.kind == TOKEN_SMALLOVER;
        node = node_join(parser->arena, NODE_FRACTION, NULL, parse_root(parser), node);
        node->is_small = is_small;
        node->role = ROLE_INNER;
    }
    return node;
}

/* Limits group as scripts do. */
static struct node *parse_limits_of(struct parser *parser, struct node *base);

static struct node *parse_lower_limit(struct parser *parser)
{
    struct node *lower = parse_fraction(parser);
    return peek(parser) == TOKEN_FROM ? parse_limits_of(parser, lower) : lower;
}

static struct node *parse_limits(struct parser *parser)
{
    return parse_limits_of(parser, parse_fraction(parser));
}

static struct node *parse_limits_of(struct parser *parser, struct node *base)
{
    struct node *lower = accept(parser, TOKEN_FROM) ? descend(parser, parse_lower_limit) : NULL;
    struct node *upper = accept(parser, TOKEN_TO) ? descend(parser, parse_limits) : NULL;
    return lower || upper ? node_join(parser->arena, NODE_LIMITS, base, lower, upper) : base;
}

static struct node *parse_marked(struct parser *parser)
{
    if (!accept(parser, TOKEN_MARK) && !accept(parser, TOKEN_LINEUP))
        return parse_limits(parser);
    struct token keyword = parser->previous;
    if (parser->has_mark)
        input_error(&parser->lexer->input, &keyword.place,
                    "an equation can have only one 'mark' or 'lineup'");
    parser->has_mark = true;
    struct node *base =
        starts_operand(peek(parser)) ? descend(parser, parse_marked) : empty(parser);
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
        equation->root = empty(&parser);
    spacing_assign(equation->root);
    return !lexer->input.abandoned;
}
