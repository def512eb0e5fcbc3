/* Lists, scripts and groups. grammar.h has the grammar. */
#include "tex.h"

#include "../bracket.h"
#include "../plain.h"
#include "../symbols.h"
#include "grammar.h"

bool tex_enter(struct tex *tex, const struct place *place)
{
    if (tex->depth >= tex->lexer->settings->limits.nesting)
        input_abandon_for_nesting(tex->input, place);
    tex->depth += !tex->input->abandoned;
    return !tex->input->abandoned;
}

struct node *tex_leave(struct tex *tex, struct node *node, const struct place *place)
{
    tex->depth--;
    if (!node || node->depth <= tex->lexer->settings->limits.nesting)
        return node;
    input_abandon_for_nesting(tex->input, place);
    return node_nothing(tex->arena);
}

struct node *tex_item(struct tex *tex, struct node *node, enum role role)
{
    if (node_is_empty(node))
        node = node_nothing(tex->arena);
    else if (node->kind == NODE_LIST || node->kind == NODE_KERN)
        node = node_wrap(tex->arena, NODE_GROUP, node);
    node->role = role;
    return node;
}

/* A boundary is read by the construct that waits for it, so this one is out of place. */
static struct node *report_stray(struct tex *tex, const struct tex_token *token)
{
    enum tex_boundary boundary = tex_boundary_of(token);
    const char *problem = token->kind == TEX_CLOSE     ? "has no matching '{'"
                          : boundary == BOUNDARY_RIGHT ? "has no matching '\\left'"
                          : boundary == BOUNDARY_END   ? "has no matching '\\begin'"
                          : boundary == BOUNDARY_ROW || token->kind == TEX_AMPERSAND
                              ? "is not directly within an environment"
                              : "is out of place";
    input_error(tex->input, &token->place, "'%s' %s", token->text, problem);
    if (boundary == BOUNDARY_END)
        tex_read_argument(tex, token);
    return NULL;
}

const struct tex_command boundary_commands[] = {
    {"right", report_stray, BOUNDARY_RIGHT},
    {"\\", report_stray, BOUNDARY_ROW},
    {"cr", report_stray, BOUNDARY_ROW},
    {"end", report_stray, BOUNDARY_END},
    {"(", report_stray, BOUNDARY_NONE},
    {")", report_stray, BOUNDARY_MATH},
    {"limits", report_stray, BOUNDARY_LIMITS},
    {"nolimits", report_stray, BOUNDARY_NO_LIMITS},
    {"displaylimits", report_stray, BOUNDARY_DISPLAY_LIMITS},
    {"over", report_stray, BOUNDARY_OVER},
    {"atop", report_stray, BOUNDARY_ATOP},
    {"choose", report_stray, BOUNDARY_CHOOSE},
    {"brack", report_stray, BOUNDARY_BRACK},
    {"brace", report_stray, BOUNDARY_BRACE},
    {0},
};

enum tex_boundary tex_boundary_of(const struct tex_token *token)
{
    const struct tex_command *command = token->name ? token->name->command : NULL;
    return command && command->read == report_stray ? (enum tex_boundary)command->variant
                                                    : BOUNDARY_NONE;
}

/* The bit of `awaited` that a token answers, or 0. */
static unsigned what_it_ends(const struct tex_token *token)
{
    enum tex_boundary boundary = tex_boundary_of(token);
    return token->kind == TEX_CLOSE                                    ? TEX_AWAITS_CLOSE
           : token->kind == TEX_AMPERSAND || boundary == BOUNDARY_ROW  ? TEX_AWAITS_CELL
           : boundary == BOUNDARY_RIGHT                                ? TEX_AWAITS_RIGHT
           : boundary == BOUNDARY_END                                  ? TEX_AWAITS_END
           : tex_is_character(token, ']')                              ? TEX_AWAITS_BRACKET
           : tex_is_character(token, '$') || boundary == BOUNDARY_MATH ? TEX_AWAITS_DOLLAR
                                                                       : 0;
}

static bool ends_list(struct tex *tex)
{
    const struct tex_token *token = tex_peek(tex);
    return token->kind == TEX_END || tex->awaited & what_it_ends(token);
}

static struct node *parse_group(struct tex *tex, const struct tex_token *opening)
{
    struct node *list = tex_parse_list(tex, TEX_AWAITS_CLOSE | (tex->awaited & TEX_AWAITS_END));
    if (!tex_accept(tex, TEX_CLOSE))
        input_error(tex->input, &opening->place, "'{' has no matching '}'");
    return list;
}

static struct node *parse_unknown(struct tex *tex, const struct tex_token *token)
{
    if (input_error(tex->input, &token->place, "unknown command '%s'", token->text)) {
        const struct name_table *names = &tex->lexer->tex_names;
        struct suggestion suggestion = {.typed = token->text + 1};
        for (size_t i = 0; diagnostic_explains() && i < names->capacity; i++)
            if (names->slots[i])
                suggestion_offer(&suggestion, names->slots[i]->text);
        if (suggestion.best)
            report_hint("did you mean '\\%s'?", suggestion.best);
    }
    return tex_verbatim(tex, token->text);
}

/* The standard fonts have no large operators, so eqn's own way to make them is followed. */
static struct node *enlarged(struct tex *tex, struct node *sign, uint32_t code)
{
    const struct settings *settings = tex->lexer->settings;
    if (settings->target != TARGET_TYPESETTER || settings->math_font ||
        !tex->equation->is_displayed || tex->script_depth)
        return sign;
    struct node *size = node_wrap(tex->arena, NODE_SIZE, sign);
    size->text = symbol_is_integral(code) ? "+8" : "+5";
    return node_wrap(tex->arena, NODE_VCENTER, size);
}

static struct node *parse_symbol(struct tex *tex, const struct tex_token *token)
{
    uint32_t code = token->code;
    if (tex_is_character(token, '~'))
        return node_kern(tex->arena, 33);
    if (code < ' ' || tex_is_character(token, '$') || tex_is_character(token, '#'))
        return report_stray(tex, token);
    struct node *node = symbol_node(tex->arena, code == '-' ? MINUS_SIGN : code);
    if (token->name)
        node->role = token->name->role;
    if (symbol_is_large_operator(code)) {
        node = enlarged(tex, node, code);
        node->is_movable = !symbol_is_integral(code);
    }
    return node;
}

struct node *tex_parse_nucleus(struct tex *tex, const struct tex_token *token)
{
    if (token->kind == TEX_CHARACTER || token->code)
        return parse_symbol(tex, token);
    if (token->kind != TEX_OPEN && token->kind != TEX_COMMAND)
        return report_stray(tex, token);
    if (token->kind == TEX_COMMAND && !token->name)
        return parse_unknown(tex, token);
    if (!tex_enter(tex, &token->place))
        return NULL;
    struct node *node;
    if (token->kind == TEX_OPEN) {
        node = tex_item(tex, parse_group(tex, token), ROLE_ORDINARY);
        node->is_movable &= node->kind == NODE_LIMITS;
    } else {
        node = token->name->command->read(tex, token);
    }
    return tex_leave(tex, node, &token->place);
}

static bool starts_script(const struct tex_token *token)
{
    return token->kind == TEX_SUPERSCRIPT || token->kind == TEX_SUBSCRIPT ||
           tex_is_character(token, '\'');
}

struct node *tex_parse_argument(struct tex *tex, const struct tex_token *command)
{
    const struct tex_token *next = tex_peek(tex);
    if (next->kind == TEX_END || next->kind == TEX_CLOSE || next->kind >= TEX_AMPERSAND ||
        tex_boundary_of(next)) {
        input_error(tex->input, &command->place, "'%s' lacks an argument", command->text);
        return node_nothing(tex->arena);
    }
    struct tex_token token = tex_take(tex);
    struct node *node = NULL;
    if (token.kind != TEX_OPEN)
        node = tex_parse_nucleus(tex, &token);
    else if (tex_enter(tex, &token.place))
        node = tex_leave(tex, parse_group(tex, &token), &token.place);
    return node && !node_is_empty(node) ? node : node_nothing(tex->arena);
}

struct node *tex_parse_option(struct tex *tex, const struct tex_token *command)
{
    if (!tex_skip(tex, '['))
        return NULL;
    struct node *list = tex_parse_list(tex, tex->awaited | TEX_AWAITS_BRACKET);
    if (tex_is_character(tex_peek(tex), ']'))
        tex_take(tex);
    else
        input_error(tex->input, &command->place, "an argument of '%s' has no closing ']'",
                    command->text);
    return node_is_empty(list) ? NULL : list;
}

struct scripts {
    struct node *lower, *upper;
    enum tex_boundary placing; /* BOUNDARY_LIMITS, BOUNDARY_NO_LIMITS or BOUNDARY_DISPLAY_LIMITS */
};

static struct node *attach(struct tex *tex, struct node *base, struct scripts scripts)
{
    if (!scripts.lower && !scripts.upper)
        return base;
    bool is_movable = scripts.placing == BOUNDARY_DISPLAY_LIMITS;
    bool is_surely_small =
        !tex->lexer->settings->math_font && (!tex->equation->is_displayed || tex->script_depth);
    bool are_limits = scripts.placing == BOUNDARY_LIMITS || (is_movable && !is_surely_small);
    struct node *node = node_join(tex->arena, are_limits ? NODE_LIMITS : NODE_SCRIPTS, base,
                                  scripts.lower, scripts.upper);
    node->is_movable = are_limits && is_movable;
    return node;
}

/* A second script of a kind is reported, and goes after the first. */
static struct node *parse_script(struct tex *tex, struct node *base, struct scripts *scripts)
{
    struct tex_token token = tex_take(tex);
    if (token.kind == TEX_CHARACTER && !scripts->upper)
        return node_join(tex->arena, NODE_PRIME, base, NULL, symbol_node(tex->arena, PRIME_SIGN));
    struct node **script = token.kind == TEX_SUBSCRIPT ? &scripts->lower : &scripts->upper;
    if (*script) {
        input_error(tex->input, &token.place, "a second %s needs braces to show what it belongs to",
                    token.kind == TEX_SUBSCRIPT ? "subscript" : "superscript");
        base = attach(tex, base, *scripts);
        *scripts = (struct scripts){.placing = BOUNDARY_NO_LIMITS};
    }
    tex->script_depth++;
    *script = token.kind == TEX_CHARACTER ? symbol_node(tex->arena, PRIME_SIGN)
                                          : tex_parse_argument(tex, &token);
    tex->script_depth--;
    return base;
}

static enum tex_boundary usual_placing(const struct node *base)
{
    if (base->kind == NODE_ACCENT && base->role == ROLE_OPERATOR)
        return BOUNDARY_LIMITS;
    return base->is_movable && base->role == ROLE_OPERATOR ? BOUNDARY_DISPLAY_LIMITS
                                                           : BOUNDARY_NO_LIMITS;
}

/* NULL if nothing is to be set. */
static struct node *parse_item(struct tex *tex)
{
    struct tex_token first = *tex_peek(tex);
    struct node *base = node_nothing(tex->arena);
    if (!starts_script(&first)) {
        tex_take(tex);
        base = tex_parse_nucleus(tex, &first);
    }
    if (!base || base->kind == NODE_KERN || !tex_enter(tex, &first.place))
        return base;
    struct scripts scripts = {.placing = usual_placing(base)};
    for (;;) {
        enum tex_boundary boundary = tex_boundary_of(tex_peek(tex));
        if (boundary >= BOUNDARY_LIMITS && boundary <= BOUNDARY_DISPLAY_LIMITS) {
            tex_take(tex);
            scripts.placing = boundary;
        } else if (starts_script(&tex->next)) {
            base = parse_script(tex, base, &scripts);
        } else {
            return tex_leave(tex, attach(tex, base, scripts), &first.place);
        }
    }
}

static struct node *parse_items(struct tex *tex)
{
    struct node *list = node_new(tex->arena, NODE_LIST);
    while (!ends_list(tex) && tex_boundary_of(&tex->next) < BOUNDARY_OVER) {
        struct node *item = parse_item(tex);
        if (item)
            node_append(list, item);
    }
    return node_simplify(list);
}

/* \over or one of its kind comes next. */
static struct node *parse_fraction(struct tex *tex, struct node *upper)
{
    static const char brackets[][3] = {"()", "[]", "{}"}; /* from BOUNDARY_CHOOSE on */
    struct tex_token token = tex_take(tex);
    enum tex_boundary kind = tex_boundary_of(&token);
    if (!tex_enter(tex, &token.place))
        return upper;
    struct node *node = node_join(tex->arena, NODE_FRACTION, NULL, parse_items(tex), upper);
    node->has_no_rule = kind != BOUNDARY_OVER;
    if (kind >= BOUNDARY_CHOOSE) {
        const char *pair = brackets[kind - BOUNDARY_CHOOSE];
        node = node_binomial(tex->arena, bracket_of_character(pair[0]), node,
                             bracket_of_character(pair[1]));
    }
    return tex_leave(tex, node, &token.place);
}

struct node *tex_parse_list(struct tex *tex, unsigned awaited)
{
    unsigned outer = tex->awaited;
    tex->awaited = awaited;
    struct node *node = parse_items(tex);
    while (!ends_list(tex))
        node = parse_fraction(tex, node);
    tex->awaited = outer;
    return node;
}

struct node *tex_parse(struct lexer *lexer, struct equation *equation)
{
    struct tex tex = {.lexer = lexer,
                      .input = &lexer->input,
                      .arena = &lexer->arena,
                      .equation = equation,
                      .is_at_line_start = true};
    return tex_parse_lines(&tex);
}
