/* Cutting the input into tokens, reading arguments as typed, and expanding macros. */
#include "grammar.h"

#include "../escape.h"
#include "../parse/commands.h"

#include <stdlib.h>
#include <string.h>

enum { ARGUMENTS_MAX = 9 };

static size_t letter_count(struct span text)
{
    size_t count = 0;
    while (count < text.length && is_ascii_letter(text.data[count]))
        count++;
    return count;
}

/* A command or a character. What preconv makes of a character counts as one. */
static struct span take_token(struct span *text)
{
    struct span rest = *text, first = take_character(&rest);
    if (span_equals(first, "\\") && letter_count(rest))
        take_bytes(&rest, letter_count(rest));
    else if (span_equals(first, "\\"))
        take_bytes(&rest, 1);
    return take_bytes(text, text->length - rest.length);
}

static bool is_control_word(struct span token)
{
    return token.length > 1 && *token.data == '\\' && is_ascii_letter(token.data[1]);
}

static void skip_line(struct tex *tex, struct span rest)
{
    const char *newline = memchr(rest.data, '\n', rest.length);
    input_skip(tex->input, newline ? (size_t)(newline + 1 - rest.data) : rest.length);
    tex->is_at_line_start = true;
}

/* What is left of the input, after any comments. */
static struct span uncommented(struct tex *tex)
{
    struct span rest;
    while (span_starts_with(rest = input_rest(tex->input), "%") ||
           (tex->is_at_line_start && span_starts_with(rest, ".\\\"")))
        skip_line(tex, rest);
    return rest;
}

static size_t space_length(struct span text)
{
    return span_starts_with(text, "\t") || span_starts_with(text, "\r") ? 1 : blank_length(text);
}

static struct span skip_spaces(struct tex *tex)
{
    struct span rest;
    while (space_length(rest = uncommented(tex))) {
        tex->is_at_line_start |= *rest.data == '\n';
        input_skip(tex->input, space_length(rest));
    }
    return rest;
}

/* A few of eqn's commands still work, at the start of a line. */
static bool run_eqn_command(struct tex *tex, struct span rest)
{
    struct span word = take_bytes(&rest, letter_count(rest));
    if (!span_is_among(word, "delim gmath gsize include notation") || !space_length(rest))
        return false;
    commands_run(tex->lexer, tex->equation, word);
    return true;
}

static enum tex_kind kind_of(struct span token)
{
    static const char specials[] = "{}&^_"; /* from TEX_OPEN on */
    const char *special = *token.data ? strchr(specials, *token.data) : NULL;
    if (special)
        return TEX_OPEN + (special - specials);
    return *token.data == '\\' && (token.length <= 2 || token.data[1] != '[') ? TEX_COMMAND
                                                                              : TEX_CHARACTER;
}

static struct tex_token read_token(struct tex *tex)
{
    struct span rest = uncommented(tex);
    while (tex->is_at_line_start && tex->lexer->settings->reads_tex && run_eqn_command(tex, rest))
        rest = uncommented(tex);
    struct tex_token token = {TEX_END, "", 0, NULL, input_place(tex->input)};
    if (!rest.length || !tex->lexer->settings->reads_tex)
        return token;
    if (space_length(rest)) {
        skip_spaces(tex);
        token.kind = TEX_SPACE;
        return token;
    }
    struct span text = take_token(&rest);
    size_t blanks = 0;
    while (is_control_word(text) && blanks < rest.length && rest.data[blanks] == ' ')
        blanks++;
    input_skip(tex->input, text.length + blanks);
    tex->is_at_line_start = false;
    tex->weight++;
    token.kind = kind_of(text);
    token.text = arena_copy_text(tex->arena, text.data, text.length);
    if (token.kind == TEX_CHARACTER) {
        token.code = character_code(text);
    } else if (token.kind == TEX_COMMAND) {
        take_bytes(&text, 1);
        token.name = tex_find(tex->lexer, !text.length || space_length(text) ? span_of(" ") : text);
        token.code = token.name ? token.name->code : 0;
    }
    return token;
}

bool tex_skip(struct tex *tex, char character)
{
    struct span rest = skip_spaces(tex);
    if (!rest.length || *rest.data != character)
        return false;
    input_skip(tex->input, 1);
    tex->is_at_line_start = false;
    return true;
}

/* Read up to a `closer` that is not within braces. */
static const char *read_balanced(struct tex *tex, const struct tex_token *command, char closer)
{
    struct buffer *text = &tex->lexer->scratch;
    size_t depth = 0;
    for (struct span rest; (rest = uncommented(tex)).length;) {
        struct span token = take_token(&rest);
        input_skip(tex->input, token.length);
        tex->is_at_line_start = false;
        if (*token.data == closer && !depth)
            return lexer_take_scratch(tex->lexer);
        depth += *token.data == '{';
        depth -= *token.data == '}' && depth;
        buffer_add(text, token.data, token.length);
        if (is_control_word(token) && !rest.length)
            buffer_add_byte(text, ' ');
    }
    input_error(tex->input, &command->place, "an argument of '%s' has no closing '%c'",
                command->text, closer);
    return lexer_take_scratch(tex->lexer);
}

const char *tex_read_token(struct tex *tex)
{
    struct span rest = skip_spaces(tex), token = take_token(&rest);
    input_skip(tex->input, token.length);
    tex->is_at_line_start = false;
    return arena_copy_text(tex->arena, token.data, token.length);
}

const char *tex_read_argument(struct tex *tex, const struct tex_token *command)
{
    if (tex_skip(tex, '{'))
        return read_balanced(tex, command, '}');
    struct span rest = input_rest(tex->input);
    if (!rest.length || *rest.data == '}' || *rest.data == '&') {
        input_error(tex->input, &command->place, "'%s' lacks an argument", command->text);
        return "";
    }
    return tex_read_token(tex);
}

const char *tex_read_option(struct tex *tex, const struct tex_token *command)
{
    return tex_skip(tex, '[') ? read_balanced(tex, command, ']') : NULL;
}

bool tex_scan_length(struct tex *tex, const struct tex_token *command, const char **text,
                     int *length)
{
    static const struct {
        const char *name;
        double size; /* supposing that an em is 10 points */
    } units[] = {{"em", 100}, {"ex", 43},    {"mu", 100 / 18.0}, {"pt", 10},   {"bp", 10.04},
                 {"pc", 120}, {"mm", 28.45}, {"cm", 284.5},      {"in", 722.7}};
    const char *start = *text + strspn(*text, " \n");
    char digits[16] = "", *end;
    size_t count = strspn(start, "+-.0123456789");
    memcpy(digits, start, count < sizeof digits ? count : 0);
    double number = strtod(digits, &end);
    start += count;
    start += strspn(start, " ");
    for (size_t i = 0; end != digits && i < COUNT_OF(units); i++) {
        double size = number * units[i].size;
        if (strncmp(start, units[i].name, 2) == 0 && size > -NUMBER_LIMIT && size < NUMBER_LIMIT) {
            *length = (int)(size + (size < 0 ? -0.5 : 0.5));
            *text = start + 2;
            return true;
        }
    }
    input_error(tex->input, &command->place, "'%s' needs a length, such as 2pt or 0.5em",
                command->text);
    return false;
}

/* Append text, with a space first if that would otherwise run into the name of a command. */
static void add_apart(struct buffer *text, const char *more, size_t length)
{
    size_t start = text->length;
    while (start && is_ascii_letter(text->data[start - 1]) && text->length - start < 100)
        start--;
    if (start && start < text->length && text->data[start - 1] == '\\')
        buffer_add_byte(text, ' ');
    buffer_add(text, more, length);
}

static void expand(struct tex *tex, struct tex_token call)
{
    const struct tex_name macro = *call.name;
    const char *arguments[ARGUMENTS_MAX] = {0};
    for (int i = 0; i < macro.argument_count; i++) {
        bool is_optional = i == 0 && macro.fallback;
        arguments[i] = is_optional ? tex_read_option(tex, &call) : tex_read_argument(tex, &call);
        arguments[i] = arguments[i] ? arguments[i] : macro.fallback;
    }
    if (!input_spend(tex->input, strlen(macro.body), &call.place))
        return;
    struct buffer *text = &tex->lexer->scratch;
    for (const char *next = macro.body; *next && text->length <= tex->input->allowance;) {
        size_t length = 0;
        while (next[length] && (next[length] != '#' || !next[length + 1]))
            length += next[length] == '\\' && next[length + 1] ? 2 : 1;
        add_apart(text, next, length);
        next += length;
        if (!*next)
            break;
        const char *argument = next[1] >= '1' && next[1] <= '9' ? arguments[next[1] - '1'] : NULL;
        add_apart(text, argument ? argument : next + 1, argument ? strlen(argument) : 1);
        next += 2;
    }
    call.place.macro = call.text;
    input_push_text(tex->input, span_of(lexer_take_scratch(tex->lexer)), &call.place);
}

/* Make \begin{name} or \end{name} the call of a macro, if the document defined that environment. */
static void find_defined_environment(struct tex *tex, struct tex_token *token)
{
    bool begins = strcmp(token->text, "\\begin") == 0;
    if (!begins && strcmp(token->text, "\\end") != 0)
        return;
    char key[64];
    struct span rest = input_rest(tex->input);
    size_t length = 0;
    for (; length < rest.length && length < sizeof key && rest.data[length] != '}'; length++)
        key[length] = length ? rest.data[length] : begins ? '{' : '}';
    const struct tex_name *macro =
        length > 1 ? tex_find(tex->lexer, (struct span){key, length}) : NULL;
    if (macro) {
        input_skip(tex->input, length + 1);
        token->name = macro;
    }
}

struct tex_token tex_take_with_spaces(struct tex *tex)
{
    if (tex->has_next && !tex->input->abandoned) {
        tex->has_next = false;
        return tex->next;
    }
    tex->has_next = false;
    for (;;) {
        struct tex_token token = read_token(tex);
        find_defined_environment(tex, &token);
        if (!token.name || !token.name->body)
            return token;
        expand(tex, token);
    }
}

struct tex_token tex_take(struct tex *tex)
{
    struct tex_token token;
    while ((token = tex_take_with_spaces(tex)).kind == TEX_SPACE)
        continue;
    return token;
}

const struct tex_token *tex_peek(struct tex *tex)
{
    tex->next = tex_take(tex);
    tex->has_next = true;
    return &tex->next;
}

bool tex_accept(struct tex *tex, enum tex_kind kind)
{
    tex->has_next = tex_peek(tex)->kind != kind;
    return !tex->has_next;
}

bool tex_is_character(const struct tex_token *token, char character)
{
    return token->kind == TEX_CHARACTER && token->code == (uint32_t)character;
}
