/* Cutting the input into tokens and expanding macros. */
#include "lexer.h"

#include "../escape.h"
#include "../symbols.h"

#include <string.h>

enum { ARGUMENTS_MAX = 9, SQUARE_ROOT = 0x221A };

void lexer_start(struct lexer *lexer, struct settings *settings)
{
    *lexer = (struct lexer){.settings = settings};
    macros_start(&lexer->macros, settings->target);
    input_start(&lexer->input, settings);
}

void lexer_free(struct lexer *lexer)
{
    name_table_free(&lexer->macros);
    name_table_free(&lexer->tex_names);
    input_free(&lexer->input);
    arena_free(&lexer->arena);
    buffer_free(&lexer->scratch);
}

void lexer_open(struct lexer *lexer, const struct source *source)
{
    arena_free(&lexer->arena);
    input_open(&lexer->input, source);
}

const char *lexer_take_scratch(struct lexer *lexer)
{
    struct buffer *scratch = &lexer->scratch;
    const char *text = arena_copy_text(&lexer->arena, buffer_string(scratch), scratch->length);
    scratch->length = 0;
    return text;
}

bool lexer_expected(struct lexer *lexer, const char *what, const struct token *after,
                    const struct token *found)
{
    if (found->kind == TOKEN_END)
        return input_error(&lexer->input, &after->place,
                           "expected %s after '%s', found the end of the equation", what,
                           after->text);
    return input_error(&lexer->input, &found->place, "expected %s after '%s', found '%s'", what,
                       after->text, found->text);
}

/* The token that a character is by itself, or TOKEN_WORD. */
static enum token_kind kind_of_character(uint32_t code)
{
    switch (code) {
    case '"':
        return TOKEN_QUOTED;
    case '{':
        return TOKEN_OPEN;
    case '}':
        return TOKEN_CLOSE;
    case '^':
        return TOKEN_HALF_SPACE;
    case '~':
        return TOKEN_FULL_SPACE;
    case '\t':
        return TOKEN_TAB;
    case '\001':
        return TOKEN_LEADER;
    case SQUARE_ROOT:
        return TOKEN_SQRT;
    default:
        return TOKEN_WORD;
    }
}

static enum token_kind kind_of_first(struct span text)
{
    uint32_t code = character_code(take_character(&text));
    return kind_of_character(code);
}

static const char *read_quoted(struct lexer *lexer, struct span rest, const struct place *place)
{
    size_t i = 1;
    for (; i < rest.length && rest.data[i] != '"' && rest.data[i] != '\n'; i++) {
        if (rest.data[i] == '\\') {
            if (i + 1 == rest.length || rest.data[i + 1] == '\n')
                continue;
            if (rest.data[++i] != '"')
                buffer_add_byte(&lexer->scratch, '\\');
        }
        buffer_add_byte(&lexer->scratch, rest.data[i]);
    }
    bool is_closed = i < rest.length && rest.data[i] == '"';
    if (!is_closed)
        input_error(&lexer->input, place, "quoted text is not closed on its line");
    input_skip(&lexer->input, i + is_closed);
    return lexer_take_scratch(lexer);
}

static bool takes_arguments(const struct lexer *lexer, const char *name, size_t length)
{
    const struct macro *macro = name_find(&lexer->macros, name, length);
    return macro && macro->body && macro->takes_arguments;
}

/* These start a word, so that limits go on them and not on what was typed before them. */
static bool is_large_operator(const struct lexer *lexer, struct span character)
{
    uint32_t code = character_code(character);
    if (lexer->settings->is_extended)
        return code >= 0x80 && symbol_is_large_operator(code);
    return code == 0x220F || code == 0x2211 || code == 0x222B || code == 0x22C2 || code == 0x22C3;
}

/* With `find_calls`, a word also ends at the parenthesis of a macro call or at a large operator. */
static const char *read_word(struct lexer *lexer, struct span text, bool find_calls)
{
    struct buffer *word = &lexer->scratch;
    struct span rest = text;
    while (rest.length && !blank_length(rest) && kind_of_first(rest) == TOKEN_WORD) {
        if (*rest.data == '(' && find_calls && word->length) {
            if (takes_arguments(lexer, word->data, word->length))
                break;
        }
        struct span after = rest, taken = take_character(&after);
        if (find_calls && word->length && is_large_operator(lexer, taken))
            break;
        if (lexer->row_depth && word->length && (*taken.data == '&' || *word->data == '&'))
            break;
        rest = after;
        if (span_equals(taken, "\\")) {
            if (!rest.length || *rest.data == '\n')
                break;
            if (*rest.data != '"')
                buffer_add_byte(word, '\\');
            taken = take_bytes(&rest, 1);
        }
        buffer_add(word, taken.data, taken.length);
    }
    input_skip(&lexer->input, text.length - rest.length);
    return lexer_take_scratch(lexer);
}

static struct token read_token(struct lexer *lexer, bool find_calls)
{
    struct span rest = input_skip_blanks(&lexer->input);
    struct token token = {TOKEN_END, "", input_place(&lexer->input)};
    if (!rest.length)
        return token;
    token.kind = kind_of_first(rest);
    if (token.kind == TOKEN_WORD) {
        token.text = read_word(lexer, rest, find_calls);
    } else if (*rest.data == '"') {
        token.text = read_quoted(lexer, rest, &token.place);
    } else {
        struct span character = take_character(&rest);
        token.text = arena_copy_text(&lexer->arena, character.data, character.length);
        input_skip(&lexer->input, character.length);
    }
    return token;
}

struct token lexer_literal(struct lexer *lexer)
{
    return read_token(lexer, false);
}

/* Read from a call's '(' to its ')'. Arguments that are not given stay as they were. */
static void read_arguments(struct lexer *lexer, const struct token *call,
                           const char *arguments[ARGUMENTS_MAX])
{
    input_skip(&lexer->input, 1);
    for (size_t count = 0, depth = 0;;) {
        struct span rest = input_rest(&lexer->input);
        if (!rest.length)
            input_error(&lexer->input, &call->place, "the arguments of '%s' have no closing ')'",
                        call->text);
        char byte = rest.length ? *rest.data : ')';
        input_skip(&lexer->input, 1);
        if (rest.length && (depth || (byte != ',' && byte != ')'))) {
            depth += byte == '(';
            depth -= byte == ')';
            buffer_add_byte(&lexer->scratch, byte);
            continue;
        }
        const char *argument = lexer_take_scratch(lexer);
        if (count < ARGUMENTS_MAX)
            arguments[count] = argument;
        else if (count == ARGUMENTS_MAX)
            input_error(&lexer->input, &call->place, "'%s' is given more than %d arguments",
                        call->text, ARGUMENTS_MAX);
        count++;
        if (byte == ')')
            return;
    }
}

static void call_with_arguments(struct lexer *lexer, const char *body, const struct token *call)
{
    const char *arguments[ARGUMENTS_MAX] = {0};
    read_arguments(lexer, call, arguments);
    if (!input_spend(&lexer->input, strlen(body), &call->place))
        return;
    for (; *body && lexer->scratch.length <= lexer->input.allowance; body++) {
        if (*body != '$' || body[1] < '1' || body[1] > '9') {
            buffer_add_byte(&lexer->scratch, *body);
            continue;
        }
        const char *argument = arguments[*++body - '1'];
        buffer_add_string(&lexer->scratch, argument ? argument : "");
    }
    input_push_text(&lexer->input, span_of(lexer_take_scratch(lexer)), &call->place);
}

/* False if the word cannot be expanded, and is to stand for itself. */
static bool expand(struct lexer *lexer, const struct macro *macro, struct token call)
{
    struct input *input = &lexer->input;
    bool has_arguments = span_starts_with(input->frames[input->depth - 1].rest, "(");
    const char *body =
        macro->math_body && lexer->settings->math_font ? macro->math_body : macro->body;
    if (!has_arguments && input_is_reading(input, body)) {
        input_error(input, &call.place, "the definition of '%s' refers to itself", call.text);
        return false;
    }
    call.place.macro = macro->key.text;
    if (has_arguments)
        call_with_arguments(lexer, body, &call);
    else
        input_push_plain_body(input, body, &call.place);
    return true;
}

struct token lexer_next(struct lexer *lexer)
{
    for (;;) {
        struct token token = read_token(lexer, true);
        if (token.kind != TOKEN_WORD)
            return token;
        if (!*token.text) /* a backslash that ended its line */
            continue;
        const struct macro *macro = name_find(&lexer->macros, token.text, strlen(token.text));
        if (macro && macro->body && expand(lexer, macro, token))
            continue;
        if (macro)
            token.kind = macro->keyword;
        return token;
    }
}
