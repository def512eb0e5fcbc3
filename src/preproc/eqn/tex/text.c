/* Words within a formula, as \text has them. */
#include "grammar.h"

#include "../escape.h"
#include "font/unicode.h"

#include <string.h>

enum { BOLD = 1, ITALIC = 2, SANS = 4, TYPEWRITER = 8, PLAIN = 16 };

/* Text in the making: finished items, and then characters in one font. */
struct prose {
    struct tex *tex;
    struct node *list;
    struct buffer words;
    int shape; /* BOLD and so on */
};

static void add_character(struct buffer *words, uint32_t code)
{
    if (code == ' ')
        buffer_add_string(words, "\\ ");
    else if (code > ' ' && code < 0x7F && !strchr("\\\"^~", (int)code))
        buffer_add_byte(words, (int)code);
    else if (code > ' ')
        buffer_format(words, "\\[u%04X]", (unsigned)code);
}

static struct node *in_shape(struct tex *tex, struct node *text, int shape)
{
    static const char *const names[] = {"R",  "B",   "I",  "BI", "HR", "HB",
                                        "HI", "HBI", "CR", "CB", "CI", "CBI"};
    static const enum face faces[] = {FACE_ROMAN, FACE_BOLD, FACE_ITALIC};
    const struct settings *settings = tex->lexer->settings;
    if (settings->target != TARGET_TYPESETTER)
        shape &= BOLD | ITALIC;
    shape &= shape & TYPEWRITER ? ~SANS : ~0;
    enum face face = (size_t)shape < COUNT_OF(faces) ? faces[shape] : FACE_NAMED;
    return node_in_font(tex->arena, text, face,
                        face == FACE_NAMED ? names[shape] : settings->fonts[face]);
}

static void end_words(struct prose *prose)
{
    struct arena *arena = prose->tex->arena;
    if (!prose->words.length)
        return;
    struct node *text =
        node_text(arena, NODE_TEXT, arena_copy_text(arena, prose->words.data, prose->words.length));
    text->is_prose = true;
    node_append(prose->list, in_shape(prose->tex, text, prose->shape));
    prose->words.length = 0;
}

static struct node *finish(struct prose *prose)
{
    end_words(prose);
    buffer_free(&prose->words);
    return tex_item(prose->tex, node_simplify(prose->list), ROLE_ORDINARY);
}

struct node *tex_verbatim(struct tex *tex, const char *text)
{
    struct prose prose = {.tex = tex, .list = node_new(tex->arena, NODE_LIST)};
    for (struct span rest = span_of(text); rest.length;)
        add_character(&prose.words, character_code(take_character(&rest)));
    return finish(&prose);
}

static void add_node(struct prose *prose, struct node *node)
{
    end_words(prose);
    if (node)
        node_append(prose->list,
                    node->kind == NODE_KERN ? node : tex_item(prose->tex, node, ROLE_ORDINARY));
}

static void add_formula(struct prose *prose, const struct tex_token *opening)
{
    struct tex *tex = prose->tex;
    struct node *group = node_wrap(tex->arena, NODE_GROUP,
                                   tex_parse_list(tex, TEX_AWAITS_DOLLAR | TEX_AWAITS_CLOSE));
    group->level = tex->script_depth ? LEVEL_INHERITED : LEVEL_TEXT;
    if (tex_peek(tex)->kind == TEX_CLOSE || tex->next.kind == TEX_END)
        input_error(tex->input, &opening->place, "the formula after '%s' does not end",
                    opening->text);
    else
        tex_take(tex);
    add_node(prose, group);
}

/* TeX's ways to type dashes and quotation marks. */
static void add_typed(struct prose *prose, uint32_t code)
{
    static const struct {
        const char *rest;
        uint32_t first, code;
    } ligatures[] = {{"--", '-', 0x2014},
                     {"-", '-', 0x2013},
                     {"`", '`', 0x201C},
                     {"'", '\'', 0x201D},
                     {"", '~', ' '}};
    struct input *input = prose->tex->input;
    for (size_t i = 0; i < COUNT_OF(ligatures); i++) {
        if (code == ligatures[i].first && span_starts_with(input_rest(input), ligatures[i].rest)) {
            input_skip(input, strlen(ligatures[i].rest));
            code = ligatures[i].code;
        }
    }
    add_character(&prose->words, code);
}

static tex_reader read_text, read_switch, read_accented;
static void add_argument(struct prose *prose, const struct tex_token *command, int shape);

static int shape_after(int shape, const struct tex_token *token)
{
    int change = variant_of(token);
    return change & PLAIN ? 0 : shape | change;
}

/* In text, \rm and its like are switches too. */
static bool switch_shape(struct prose *prose, const struct tex_token *token)
{
    static const char *const names[] = {"\\bf", "\\it", "\\sf", "\\tt", "\\rm"}; /* from BOLD on */
    int shape = -1;
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strcmp(token->text, names[i]) == 0)
            shape = 1 << i & ~PLAIN;
    if (token->name && token->name->command && token->name->command->read == read_switch)
        shape = shape_after(prose->shape, token);
    if (shape < 0)
        return false;
    end_words(prose);
    prose->shape = shape;
    return true;
}

static void add_token(struct prose *prose, const struct tex_token *token)
{
    struct tex *tex = prose->tex;
    const struct tex_command *command = token->name ? token->name->command : NULL;
    if (token->kind == TEX_SPACE || (command && *command->name == ' '))
        add_character(&prose->words, ' ');
    else if (tex_is_character(token, '$') || strcmp(token->text, "\\(") == 0)
        add_formula(prose, token);
    else if (token->kind == TEX_CHARACTER)
        add_typed(prose, token->code);
    else if (token->code)
        add_character(&prose->words, token->code);
    else if (command && command->read == read_text)
        add_argument(prose, token, shape_after(prose->shape, token));
    else if (command && command->read == read_accented)
        buffer_add_string(&prose->words, tex_spell(tex, read_accented(tex, token)));
    else if (token->kind >= TEX_AMPERSAND)
        add_character(&prose->words, *token->text);
    else if (!switch_shape(prose, token))
        add_node(prose, tex_parse_nucleus(tex, token));
}

static void add_group(struct prose *prose, const struct tex_token *opening)
{
    struct tex *tex = prose->tex;
    for (struct tex_token token; (token = tex_take_with_spaces(tex)).kind != TEX_CLOSE;) {
        if (token.kind == TEX_END) {
            input_error(tex->input, &opening->place, "'{' has no matching '}'");
            return;
        }
        if (token.kind == TEX_OPEN) {
            tex->next = token;
            tex->has_next = true;
            add_argument(prose, &token, prose->shape);
        } else {
            add_token(prose, &token);
        }
    }
}

static void add_argument(struct prose *prose, const struct tex_token *command, int shape)
{
    struct tex *tex = prose->tex;
    if (tex_peek(tex)->kind == TEX_END || tex->next.kind == TEX_CLOSE) {
        input_error(tex->input, &command->place, "'%s' lacks an argument", command->text);
        return;
    }
    struct tex_token token = tex_take(tex);
    if (!tex_enter(tex, &token.place))
        return;
    int outer = prose->shape;
    if (shape != outer)
        end_words(prose);
    prose->shape = shape;
    if (token.kind == TEX_OPEN)
        add_group(prose, &token);
    else
        add_token(prose, &token);
    if (prose->shape != outer)
        end_words(prose);
    prose->shape = outer;
    tex_leave(tex, NULL, &token.place);
}

static struct node *parse_in_shape(struct tex *tex, const struct tex_token *command, int shape)
{
    struct prose prose = {.tex = tex, .list = node_new(tex->arena, NODE_LIST)};
    add_argument(&prose, command, shape);
    return finish(&prose);
}

struct node *tex_parse_text(struct tex *tex, const struct tex_token *command)
{
    return parse_in_shape(tex, command, 0);
}

static struct node *read_text(struct tex *tex, const struct tex_token *token)
{
    return parse_in_shape(tex, token, shape_after(0, token));
}

/* Outside text, there is nothing for it to change. */
static struct node *read_switch(struct tex *tex, const struct tex_token *token)
{
    (void)tex, (void)token;
    return NULL;
}

/* The variant is the combining mark. */
static struct node *read_accented(struct tex *tex, const struct tex_token *token)
{
    struct span letter = span_of(tex_read_argument(tex, token));
    uint32_t codes[] = {span_starts_with(letter, "\\i") ? 'i'
                                                        : character_code(take_character(&letter)),
                        variant_of(token)};
    uint32_t whole = unicode_compose(codes, COUNT_OF(codes));
    if (!whole)
        input_error(tex->input, &token->place, "there is no such letter with the accent '%s'",
                    token->text);
    struct prose prose = {.tex = tex, .list = node_new(tex->arena, NODE_LIST)};
    add_character(&prose.words, whole ? whole : codes[0]);
    return finish(&prose);
}

static void spell(struct buffer *text, const struct node *node)
{
    if (!node)
        return;
    if (node_is_character(node) || node->kind == NODE_TEXT)
        buffer_add_string(text, node->text);
    for (const struct node *child = node->first; child; child = child->next)
        spell(text, child);
    spell(text, node->base);
    spell(text, node->lower);
    spell(text, node->upper);
}

const char *tex_spell(struct tex *tex, const struct node *node)
{
    spell(&tex->lexer->scratch, node);
    return lexer_take_scratch(tex->lexer);
}

static struct node *read_reference(struct tex *tex, const struct tex_token *token)
{
    struct line_number reference = {.label = tex_read_argument(tex, token), .is_reference = true};
    return number_node(tex->arena, tex->equation, reference);
}

const struct tex_command text_commands[] = {
    {"text", read_text, 0},
    {"mbox", read_text, 0},
    {"hbox", read_text, 0},
    {"textsc", read_text, 0},
    {"textrm", read_text, PLAIN},
    {"textup", read_text, PLAIN},
    {"textnormal", read_text, PLAIN},
    {"textbf", read_text, BOLD},
    {"textit", read_text, ITALIC},
    {"textsl", read_text, ITALIC},
    {"emph", read_text, ITALIC},
    {"textsf", read_text, SANS},
    {"texttt", read_text, TYPEWRITER},
    {"normalfont", read_switch, PLAIN},
    {"upshape", read_switch, PLAIN},
    {"rmfamily", read_switch, PLAIN},
    {"bfseries", read_switch, BOLD},
    {"itshape", read_switch, ITALIC},
    {"em", read_switch, ITALIC},
    {"sffamily", read_switch, SANS},
    {"ttfamily", read_switch, TYPEWRITER},
    {"`", read_accented, 0x300},
    {"'", read_accented, 0x301},
    {"^", read_accented, 0x302},
    {"~", read_accented, 0x303},
    {"=", read_accented, 0x304},
    {".", read_accented, 0x307},
    {"\"", read_accented, 0x308},
    {"H", read_accented, 0x30B},
    {"v", read_accented, 0x30C},
    {"c", read_accented, 0x327},
    {"ref", read_reference, 0},
    {0},
};
