/* Fractions, roots, brackets, accents, and what is stacked over or under something. */
#include "grammar.h"

#include "../bracket.h"
#include "../plain.h"
#include "../symbols.h"
#include "font/unicode.h"

#include <string.h>

static struct node *at_level(struct tex *tex, struct node *node, enum level level)
{
    if (level == LEVEL_INHERITED)
        return node;
    node = node_wrap(tex->arena, NODE_GROUP, node);
    node->level = level;
    return node;
}

/* On a terminal, a bracket or root sign grows with its operand. See parser_spend_since. */
static void spend_since(struct tex *tex, size_t start, const struct tex_token *token)
{
    input_spend(tex->input, tex->weight - start, &token->place);
}

/* Without a math font, only a fraction that is marked as small is. */
static struct node *parse_operands(struct tex *tex, const struct tex_token *token, enum level level)
{
    struct node *upper = tex_parse_argument(tex, token);
    struct node *node =
        node_join(tex->arena, NODE_FRACTION, NULL, tex_parse_argument(tex, token), upper);
    const struct settings *settings = tex->lexer->settings;
    node->is_small = settings->target == TARGET_TYPESETTER && !settings->math_font &&
                     (level > LEVEL_DISPLAY || (!level && !tex->equation->is_displayed));
    return node;
}

static struct node *read_fraction(struct tex *tex, const struct tex_token *token)
{
    return at_level(tex, parse_operands(tex, token, variant_of(token)), variant_of(token));
}

/* NULL for none, which is written as a full stop. */
static const struct bracket *read_bracket(struct tex *tex, const struct tex_token *command)
{
    bool is_in_braces = tex_accept(tex, TEX_OPEN);
    if (is_in_braces && tex_accept(tex, TEX_CLOSE))
        return NULL;
    uint32_t code = tex_peek(tex)->code;
    code = code == '<'      ? 0x27E8
           : code == '>'    ? 0x27E9
           : code == 0x2223 ? '|'
           : code == 0x2225 ? 0x2016
                            : code;
    const struct bracket *bracket = bracket_of_character(code);
    if (bracket || code == '.')
        tex_take(tex);
    else
        input_error(tex->input, &command->place, "'%s' needs a bracket after it, or '.' for none",
                    command->text);
    if (is_in_braces && !tex_accept(tex, TEX_CLOSE))
        input_error(tex->input, &command->place, "an argument of '%s' has no closing '}'",
                    command->text);
    return bracket;
}

/* \genfrac{left}{right}{thickness}{level}{upper}{lower}.
 */
static struct node *read_general_fraction(struct tex *tex, const struct tex_token *token)
{
    size_t start = tex->weight;
    const struct bracket *left = read_bracket(tex, token), *right = read_bracket(tex, token);
    const char *rule = tex->has_next ? "" : tex_read_argument(tex, token);
    const char *digit = tex->has_next ? "" : tex_read_argument(tex, token);
    enum level level =
        *digit >= '0' && *digit <= '3' ? LEVEL_DISPLAY + *digit - '0' : LEVEL_INHERITED;
    int thickness = 0;
    bool has_thickness = *rule && tex_scan_length(tex, token, &rule, &thickness);
    struct node *fraction = parse_operands(tex, token, level);
    struct node *node = left || right ? node_binomial(tex->arena, left, fraction, right) : fraction;
    fraction->has_no_rule = has_thickness && thickness <= 0;
    fraction->amount = thickness;
    spend_since(tex, start, token);
    return at_level(tex, node, level);
}

static struct node *read_root(struct tex *tex, const struct tex_token *token)
{
    size_t start = tex->weight;
    struct node *degree = tex_parse_option(tex, token);
    struct node *root =
        node_join(tex->arena, NODE_ROOT, tex_parse_argument(tex, token), NULL, degree);
    spend_since(tex, start, token);
    return tex_item(tex, root, ROLE_ORDINARY);
}

static struct node *read_fence(struct tex *tex, const struct tex_token *token)
{
    size_t start = tex->weight;
    const struct bracket *left = read_bracket(tex, token), *right = NULL;
    struct node *base =
        tex_parse_list(tex, (tex->awaited & ~TEX_AWAITS_BRACKET) | TEX_AWAITS_RIGHT);
    if (tex_boundary_of(tex_peek(tex)) == BOUNDARY_RIGHT) {
        struct tex_token closing = tex_take(tex);
        right = read_bracket(tex, &closing);
    } else {
        input_error(tex->input, &token->place, "'\\left' has no matching '\\right'");
    }
    spend_since(tex, start, token);
    return node_fence(tex->arena, left, base, right);
}

/* \big, \Bigl and the rest, whose last letter gives the role; and \middle. */
static struct node *read_lone_bracket(struct tex *tex, const struct tex_token *token)
{
    const char *name = token->name->command->name;
    char last = name[strlen(name) - 1];
    struct node *node =
        node_fence(tex->arena, read_bracket(tex, token), node_new(tex->arena, NODE_LIST), NULL);
    node->sizing = variant_of(token);
    node->role = last == 'l'   ? ROLE_OPENING
                 : last == 'r' ? ROLE_CLOSING
                 : last == 'm' ? ROLE_RELATION
                               : ROLE_ORDINARY;
    return node;
}

/* The variant of an accent is its character and these. */
enum { WIDE = 1 << 24, UNDER = 1 << 25, CHARACTER_BITS = WIDE - 1 };

static struct node *read_accent(struct tex *tex, const struct tex_token *token)
{
    int variant = variant_of(token);
    uint32_t code = variant & CHARACTER_BITS;
    struct node *base = tex_parse_argument(tex, token), *node;
    if (code == '_') {
        node = node_wrap(tex->arena, variant & UNDER ? NODE_UNDERLINE : NODE_OVERLINE, base);
    } else {
        struct node *sign = symbol_node(tex->arena, code);
        node = node_join(tex->arena, NODE_ACCENT, base, variant & UNDER ? sign : NULL,
                         variant & UNDER ? NULL : sign);
    }
    const struct accent *accent = plain_accent(node);
    node->is_wide = variant & WIDE;
    return tex_item(tex, node, accent && accent->is_brace ? ROLE_OPERATOR : ROLE_ORDINARY);
}

static struct node *parse_small(struct tex *tex, const struct tex_token *token)
{
    tex->script_depth++;
    struct node *node = tex_parse_argument(tex, token);
    tex->script_depth--;
    return node;
}

/* The variant tells whether there is an argument for over, under, or both. */
enum { OVER_PART = 1, UNDER_PART = 2 };

static struct node *read_stack(struct tex *tex, const struct tex_token *token)
{
    struct node *upper = variant_of(token) & OVER_PART ? parse_small(tex, token) : NULL;
    struct node *lower = variant_of(token) & UNDER_PART ? parse_small(tex, token) : NULL;
    struct node *base = tex_parse_argument(tex, token);
    bool keeps_role = base->role == ROLE_BINARY || base->role == ROLE_RELATION;
    return tex_item(tex, node_join(tex->arena, NODE_LIMITS, base, lower, upper),
                    keeps_role ? base->role : ROLE_ORDINARY);
}

static struct node *read_arrow(struct tex *tex, const struct tex_token *token)
{
    struct node *arrow = symbol_node(tex->arena, variant_of(token));
    struct node *lower = tex_parse_option(tex, token);
    arrow->is_wide = true;
    return node_join(tex->arena, NODE_LIMITS, arrow, lower, parse_small(tex, token));
}

/* Unicode has most negated relations. Anything else gets a stroke over it. */
static struct node *read_not(struct tex *tex, const struct tex_token *token)
{
    enum { LONG_SOLIDUS = 0x338 };
    struct node *base = tex_parse_argument(tex, token);
    uint32_t code = unicode_compose((uint32_t[]){plain_sign(base), LONG_SOLIDUS}, 2);
    if (code)
        return symbol_node(tex->arena, code);
    struct node *stroke = node_wrap(tex->arena, NODE_FORWARD, symbol_node(tex->arena, '/'));
    stroke->amount = base->role == ROLE_RELATION ? 14 : 0;
    stroke = node_wrap(tex->arena, NODE_PHANTOM, stroke);
    stroke->keeps = KEEPS_INK | KEEPS_HEIGHT | KEEPS_DEPTH;
    struct node *list = node_new(tex->arena, NODE_LIST);
    enum role role = base->role;
    node_append(list, stroke);
    node_append(list, tex_item(tex, base, ROLE_ORDINARY));
    return tex_item(tex, list, role);
}

/* The dots are on the axis before an operator or relation, and otherwise on the baseline. */
static struct node *read_dots(struct tex *tex, const struct tex_token *token)
{
    enum { LOW_DOTS = 0x2026, CENTRED_DOTS = 0x22EF };
    (void)token;
    const struct tex_token *next = tex_peek(tex);
    enum role role =
        next->name ? next->name->role : symbol_role(next->code == '-' ? MINUS_SIGN : next->code);
    bool is_centred = role == ROLE_BINARY || role == ROLE_RELATION || role == ROLE_OPERATOR;
    return symbol_node(tex->arena, is_centred ? CENTRED_DOTS : LOW_DOTS);
}

static struct node *read_frame(struct tex *tex, const struct tex_token *token)
{
    size_t start = tex->weight;
    struct node *base = at_level(tex, tex_parse_argument(tex, token), LEVEL_DISPLAY);
    spend_since(tex, start, token);
    return tex_item(tex, node_wrap(tex->arena, NODE_FRAME, base), ROLE_ORDINARY);
}

#define BIG(name, size)                                                                            \
    {name, read_lone_bracket, SIZING_BIG + (size)},                                                \
        {name "l", read_lone_bracket, SIZING_BIG + (size)},                                        \
        {name "r", read_lone_bracket, SIZING_BIG + (size)},                                        \
    {                                                                                              \
        name "m", read_lone_bracket, SIZING_BIG + (size)                                           \
    }

const struct tex_command construct_commands[] = {
    {"frac", read_fraction, LEVEL_INHERITED},
    {"dfrac", read_fraction, LEVEL_DISPLAY},
    {"tfrac", read_fraction, LEVEL_TEXT},
    {"genfrac", read_general_fraction, 0},
    {"sqrt", read_root, 0},
    {"left", read_fence, 0},
    {"middle", read_lone_bracket, SIZING_MIDDLE},
    BIG("big", 0),
    BIG("Big", 1),
    BIG("bigg", 2),
    BIG("Bigg", 3),
    {"acute", read_accent, 0xB4},
    {"bar", read_accent, '_'},
    {"breve", read_accent, 0x2D8},
    {"check", read_accent, 0x2C7},
    {"dot", read_accent, 0x2D9},
    {"ddot", read_accent, 0xA8},
    {"dddot", read_accent, 0x20DB},
    {"ddddot", read_accent, 0x20DC},
    {"grave", read_accent, '`'},
    {"hat", read_accent, '^'},
    {"mathring", read_accent, 0x2DA},
    {"tilde", read_accent, '~'},
    {"vec", read_accent, 0x2192},
    {"widecheck", read_accent, 0x2C7 | WIDE},
    {"widehat", read_accent, '^' | WIDE},
    {"widetilde", read_accent, '~' | WIDE},
    {"utilde", read_accent, '~' | WIDE | UNDER},
    {"overline", read_accent, '_' | WIDE},
    {"underline", read_accent, '_' | WIDE | UNDER},
    {"overleftarrow", read_accent, 0x2190 | WIDE},
    {"overrightarrow", read_accent, 0x2192 | WIDE},
    {"overleftrightarrow", read_accent, 0x2194 | WIDE},
    {"underleftarrow", read_accent, 0x2190 | WIDE | UNDER},
    {"underrightarrow", read_accent, 0x2192 | WIDE | UNDER},
    {"underleftrightarrow", read_accent, 0x2194 | WIDE | UNDER},
    {"overbrace", read_accent, 0x23DE | WIDE},
    {"underbrace", read_accent, 0x23DF | WIDE | UNDER},
    {"overbracket", read_accent, 0x23B4 | WIDE},
    {"underbracket", read_accent, 0x23B5 | WIDE | UNDER},
    {"overparen", read_accent, 0x23DC | WIDE},
    {"underparen", read_accent, 0x23DD | WIDE | UNDER},
    {"overset", read_stack, OVER_PART},
    {"underset", read_stack, UNDER_PART},
    {"overunderset", read_stack, OVER_PART | UNDER_PART},
    {"xleftarrow", read_arrow, 0x2190},
    {"xrightarrow", read_arrow, 0x2192},
    {"xleftrightarrow", read_arrow, 0x2194},
    {"xmapsto", read_arrow, 0x21A6},
    {"xhookleftarrow", read_arrow, 0x21A9},
    {"xhookrightarrow", read_arrow, 0x21AA},
    {"xrightleftharpoons", read_arrow, 0x21CC},
    {"xLeftarrow", read_arrow, 0x21D0},
    {"xRightarrow", read_arrow, 0x21D2},
    {"xLeftrightarrow", read_arrow, 0x21D4},
    {"not", read_not, 0},
    {"dots", read_dots, 0},
    {"boxed", read_frame, 0},
    {0},
};
