/* Fonts, levels, roles, colours, spaces and phantoms. */
#include "grammar.h"

#include "../escape.h"
#include "../symbols.h"

#include <string.h>

/* A switch, such as \bf, has the rest of its list for an argument. */
enum { SWITCH = 1 << 8 };

static struct node *parse_scope(struct tex *tex, const struct tex_token *token)
{
    return variant_of(token) & SWITCH ? tex_parse_list(tex, tex->awaited)
                                      : tex_parse_argument(tex, token);
}

/* The role that an operand has as an item of a list. */
static enum role role_of(const struct node *node)
{
    return node->kind == NODE_LIST ? ROLE_ORDINARY : node->role;
}

/* The letters of a word as one text, or NULL if there is more to it. */
static struct node *as_word(struct tex *tex, const struct node *list)
{
    for (const struct node *item = list->first; item; item = item->next)
        if (item->kind != NODE_CHARACTER || !item->is_letter)
            return NULL;
    return list->kind == NODE_LIST && list->first
               ? node_text(tex->arena, NODE_TEXT, tex_spell(tex, list))
               : NULL;
}

static struct node *in_face(struct tex *tex, struct node *node, enum face face)
{
    return node_in_font(tex->arena, node, face, tex->lexer->settings->fonts[face]);
}

/* \mathit is for words, which the italics of mathematics would set too loosely. */
static struct node *read_face(struct tex *tex, const struct tex_token *token)
{
    enum face face = variant_of(token) & ~SWITCH;
    struct node *node = parse_scope(tex, token);
    struct node *word = face == FACE_ITALIC ? as_word(tex, node) : NULL;
    return tex_item(tex, in_face(tex, word ? word : node, face), role_of(node));
}

static struct node *read_alphabet(struct tex *tex, const struct tex_token *token)
{
    struct node *node = parse_scope(tex, token);
    return tex_item(
        tex,
        symbols_in_alphabet(tex->arena, tex->lexer->settings, node, variant_of(token) & ~SWITCH),
        role_of(node));
}

/* `fat` sets its operand twice. See parser_spend_since. */
static struct node *read_bold_symbol(struct tex *tex, const struct tex_token *token)
{
    size_t start = tex->weight;
    struct node *node = tex_parse_argument(tex, token);
    if (input_spend(tex->input, tex->weight - start, &token->place))
        tex->weight += tex->weight - start;
    return tex_item(tex, node_wrap(tex->arena, NODE_FAT, node), role_of(node));
}

static struct node *read_operator_name(struct tex *tex, const struct tex_token *token)
{
    bool has_limits = tex_skip(tex, '*');
    struct node *name = tex_parse_argument(tex, token), *word = as_word(tex, name);
    for (struct node *item = name->first; name->kind == NODE_LIST && item; item = item->next) {
        item->role = ROLE_ORDINARY;
        if (item->kind == NODE_GLYPH && strcmp(item->text, "\\[mi]") == 0)
            item->text = "\\[hy]";
    }
    struct node *node = tex_item(tex, in_face(tex, word ? word : name, FACE_ROMAN), ROLE_OPERATOR);
    node->is_movable = has_limits;
    return node;
}

static struct node *read_role(struct tex *tex, const struct tex_token *token)
{
    struct node *node = node_wrap(tex->arena, NODE_GROUP, tex_parse_argument(tex, token));
    node->role = variant_of(token);
    node->is_movable = node->role == ROLE_OPERATOR;
    return node;
}

/* What follows a switch is one item, which is spaced from what precedes as its first would be. */
static struct node *group_rest(struct tex *tex)
{
    struct node *rest = tex_parse_list(tex, tex->awaited);
    struct node *first = rest->first && rest->kind == NODE_LIST ? rest->first : rest;
    enum role role = first->role;
    if (first != rest && (role == ROLE_BINARY || role == ROLE_RELATION)) {
        struct node *list = node_new(tex->arena, NODE_LIST);
        node_append(list, node_nothing(tex->arena));
        node_append(list, rest);
        rest = list;
        role = ROLE_ORDINARY;
    }
    return tex_item(tex, node_wrap(tex->arena, NODE_GROUP, rest), role);
}

static struct node *read_level(struct tex *tex, const struct tex_token *token)
{
    struct node *group = group_rest(tex);
    group->level = variant_of(token);
    return group;
}

/* The level is taken to be that of the equation, or else that of scripts. */
static struct node *read_choice(struct tex *tex, const struct tex_token *token)
{
    int wanted = tex->script_depth ? (tex->script_depth > 1 ? 3 : 2) : !tex->equation->is_displayed;
    const char *chosen = "";
    for (int i = 0; i < 4; i++) {
        const char *text = tex_read_argument(tex, token);
        chosen = i == wanted ? text : chosen;
    }
    input_push_text(tex->input, span_of(chosen), &token->place);
    return NULL;
}

static struct node *read_color(struct tex *tex, const struct tex_token *token)
{
    const char *name = tex_read_argument(tex, token);
    struct node *group = variant_of(token) & SWITCH
                             ? group_rest(tex)
                             : node_wrap(tex->arena, NODE_GROUP, tex_parse_argument(tex, token));
    group->role = group->base->kind == NODE_LIST && !(variant_of(token) & SWITCH) ? ROLE_ORDINARY
                                                                                  : group->role;
    const char *end = name;
    while (is_ascii_letter(*end) || is_ascii_digit(*end))
        end++;
    if (*end || !*name)
        input_error(tex->input, &token->place, "'%s' needs the name of a colour, not '%s'",
                    token->text, name);
    else
        group->text = name;
    return group;
}

/* Spaces that are narrower than a word space shrink in scripts. */
static struct node *read_fixed_space(struct tex *tex, const struct tex_token *token)
{
    struct node *kern = node_kern(tex->arena, variant_of(token));
    kern->is_small = kern->amount < 30;
    return kern;
}

/* The variant tells whether the length is an argument in braces. */
static struct node *read_space(struct tex *tex, const struct tex_token *token)
{
    enum { LONGEST_LENGTH = 32 };
    tex_skip(tex, '*');
    struct span rest = input_rest(tex->input);
    rest = take_bytes(&rest, LONGEST_LENGTH);
    const char *start = variant_of(token) ? tex_read_argument(tex, token)
                                          : arena_copy_text(tex->arena, rest.data, rest.length);
    const char *end = start;
    struct node *kern = node_kern(tex->arena, 0);
    if (!tex_scan_length(tex, token, &end, &kern->amount))
        return NULL;
    kern->is_small = end[-1] == 'u';
    if (!variant_of(token))
        input_skip(tex->input, (size_t)(end - start));
    return kern;
}

static struct node *read_raise(struct tex *tex, const struct tex_token *token)
{
    const char *length = tex_read_argument(tex, token);
    struct node *node = node_wrap(tex->arena, NODE_UP, tex_parse_text(tex, token));
    tex_scan_length(tex, token, &length, &node->amount);
    return node;
}

static struct node *read_vcenter(struct tex *tex, const struct tex_token *token)
{
    return tex_item(tex, node_wrap(tex->arena, NODE_VCENTER, tex_parse_argument(tex, token)),
                    ROLE_ORDINARY);
}

/* The variant of a phantom is what it keeps, and its alignment times ALIGNED. */
enum { ALIGNED = 16, KEEPS_EXTENT = KEEPS_HEIGHT | KEEPS_DEPTH, LAP = KEEPS_INK | KEEPS_EXTENT };

static struct node *read_phantom(struct tex *tex, const struct tex_token *token)
{
    unsigned keeps = variant_of(token) % ALIGNED;
    const char *side = keeps == (KEEPS_INK | KEEPS_WIDTH) ? tex_read_option(tex, token) : NULL;
    if (side && !strchr(side, 't'))
        keeps |= KEEPS_HEIGHT;
    if (side && !strchr(side, 'b'))
        keeps |= KEEPS_DEPTH;
    struct node *node = node_wrap(tex->arena, NODE_PHANTOM, tex_parse_argument(tex, token));
    node->keeps = keeps;
    node->alignment = variant_of(token) / ALIGNED;
    return tex_item(tex, node, ROLE_ORDINARY);
}

const struct tex_command style_commands[] = {
    {"mathrm", read_face, FACE_ROMAN},
    {"mathit", read_face, FACE_ITALIC},
    {"mathbf", read_face, FACE_BOLD},
    {"rm", read_face, FACE_ROMAN | SWITCH},
    {"it", read_face, FACE_ITALIC | SWITCH},
    {"bf", read_face, FACE_BOLD | SWITCH},
    {"mathbb", read_alphabet, ALPHABET_BLACKBOARD},
    {"mathcal", read_alphabet, ALPHABET_SCRIPT},
    {"mathscr", read_alphabet, ALPHABET_SCRIPT},
    {"mathfrak", read_alphabet, ALPHABET_FRAKTUR},
    {"mathsf", read_alphabet, ALPHABET_SANS},
    {"mathtt", read_alphabet, ALPHABET_MONO},
    {"mathbfit", read_alphabet, ALPHABET_BOLD_ITALIC},
    {"mathbfcal", read_alphabet, ALPHABET_BOLD_SCRIPT},
    {"mathbffrak", read_alphabet, ALPHABET_BOLD_FRAKTUR},
    {"mathbfsf", read_alphabet, ALPHABET_BOLD_SANS},
    {"mathsfit", read_alphabet, ALPHABET_SANS_ITALIC},
    {"mathbfsfit", read_alphabet, ALPHABET_BOLD_SANS_ITALIC},
    {"cal", read_alphabet, ALPHABET_SCRIPT | SWITCH},
    {"sf", read_alphabet, ALPHABET_SANS | SWITCH},
    {"tt", read_alphabet, ALPHABET_MONO | SWITCH},
    {"boldsymbol", read_bold_symbol, 0},
    {"bm", read_bold_symbol, 0},
    {"pmb", read_bold_symbol, 0},
    {"operatorname", read_operator_name, 0},
    {"mathord", read_role, ROLE_ORDINARY},
    {"mathop", read_role, ROLE_OPERATOR},
    {"mathbin", read_role, ROLE_BINARY},
    {"mathrel", read_role, ROLE_RELATION},
    {"mathopen", read_role, ROLE_OPENING},
    {"mathclose", read_role, ROLE_CLOSING},
    {"mathpunct", read_role, ROLE_PUNCTUATION},
    {"mathinner", read_role, ROLE_INNER},
    {"displaystyle", read_level, LEVEL_DISPLAY},
    {"textstyle", read_level, LEVEL_TEXT},
    {"scriptstyle", read_level, LEVEL_SCRIPT},
    {"scriptscriptstyle", read_level, LEVEL_SCRIPT_SCRIPT},
    {"mathchoice", read_choice, 0},
    {"color", read_color, SWITCH},
    {"textcolor", read_color, 0},
    {"mathcolor", read_color, 0},
    {",", read_fixed_space, 17},
    {":", read_fixed_space, 22},
    {">", read_fixed_space, 22},
    {";", read_fixed_space, 28},
    {"!", read_fixed_space, -17},
    {" ", read_fixed_space, 33},
    {"enspace", read_fixed_space, 50},
    {"quad", read_fixed_space, 100},
    {"qquad", read_fixed_space, 200},
    {"hspace", read_space, true},
    {"mspace", read_space, true},
    {"hskip", read_space, false},
    {"mskip", read_space, false},
    {"kern", read_space, false},
    {"mkern", read_space, false},
    {"raisebox", read_raise, 0},
    {"vcenter", read_vcenter, 0},
    {"phantom", read_phantom, KEEPS_WIDTH | KEEPS_EXTENT},
    {"hphantom", read_phantom, KEEPS_WIDTH},
    {"vphantom", read_phantom, KEEPS_EXTENT},
    {"smash", read_phantom, KEEPS_INK | KEEPS_WIDTH},
    {"mathrlap", read_phantom, LAP + ALIGN_LEFT *ALIGNED},
    {"mathclap", read_phantom, LAP + ALIGN_CENTER *ALIGNED},
    {"mathllap", read_phantom, LAP + ALIGN_RIGHT *ALIGNED},
    {0},
};
