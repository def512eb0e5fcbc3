/* The commands: each reads its own arguments and changes the settings or the dictionary. */
#include "commands.h"

#include "../escape.h"
#include "base/reader.h"
#include "base/sandbox.h"
#include "choice.h"
#include "word.h"

#include <errno.h>
#include <string.h>

/* Whether `argument` is a word or quoted text. A keyword will do as a word here. */
static bool check_argument(struct lexer *lexer, const char *what, const struct token *command,
                           const struct token *argument)
{
    bool is_text = argument->kind == TOKEN_WORD || argument->kind == TOKEN_QUOTED ||
                   argument->kind >= TOKEN_ABOVE;
    if (is_text && *argument->text)
        return true;
    lexer_expected(lexer, what, command, argument);
    return false;
}

static bool read_number_argument(struct lexer *lexer, const struct token *after, int *number)
{
    struct token argument = lexer_next(lexer);
    if (read_number(argument.text, number))
        return true;
    lexer_expected(lexer, "a number", after, &argument);
    return false;
}

/* Read text between two occurrences of whatever character comes next. NULL if it is not closed. */
static const char *read_body(struct lexer *lexer, const struct token *name)
{
    struct input *input = &lexer->input;
    struct span rest = input_skip_blanks(input);
    while (span_starts_with(rest, "\t")) {
        input_skip(input, 1);
        rest = input_skip_blanks(input);
    }
    struct span delimiter = take_character(&rest);
    input_skip(input, delimiter.length);
    while ((rest = input_rest(input)).length) {
        struct span character = take_character(&rest);
        input_skip(input, character.length);
        if (character.length == delimiter.length &&
            memcmp(character.data, delimiter.data, character.length) == 0)
            return lexer_take_scratch(lexer);
        buffer_add(&lexer->scratch, character.data, character.length);
    }
    lexer->scratch.length = 0;
    if (delimiter.length)
        input_error(input, &name->place, "the text for '%s' has no closing '%.*s'", name->text,
                    (int)delimiter.length, delimiter.data);
    else
        input_error(input, &name->place, "the text for '%s' is missing", name->text);
    return NULL;
}

/* define name XbodyX, and likewise sdefine, ndefine and tdefine */
static void define(struct lexer *lexer, const struct token *command)
{
    struct token name = lexer_literal(lexer);
    if (!check_argument(lexer, "a name", command, &name))
        return;
    const char *body = read_body(lexer, &name);
    enum token_kind ignored = lexer->settings->parameters.nroff ? TOKEN_TDEFINE : TOKEN_NDEFINE;
    if (body && command->kind != ignored)
        macros_define(&lexer->macros, name.text,
                      arena_copy_text(&lexer->macros.arena, body, strlen(body)),
                      command->kind != TOKEN_SDEFINE);
}

static void undefine(struct lexer *lexer, const struct token *command)
{
    struct token name = lexer_literal(lexer);
    if (check_argument(lexer, "a name", command, &name))
        macros_define(&lexer->macros, name.text, NULL, false);
}

/* ifdef name XtextX */
static void if_defined(struct lexer *lexer, const struct token *command)
{
    struct token name = lexer_literal(lexer);
    if (!check_argument(lexer, "a name", command, &name))
        return;
    const char *text = read_body(lexer, &name);
    const struct macro *macro = name_find(&lexer->macros, name.text, strlen(name.text));
    if (text && macro && (macro->body || macro->keyword != TOKEN_WORD))
        input_push_text(&lexer->input, span_of(text), &command->place);
}

static void include(struct lexer *lexer, const struct token *command)
{
    struct token name = lexer_next(lexer);
    if (!check_argument(lexer, "a file name", command, &name))
        return;
    struct reader *reader = reader_open(strcmp(name.text, "-") ? name.text : "./-");
    if (!reader) {
        input_error(&lexer->input, &name.place, "cannot open '%s': %s", name.text,
                    sandbox_strerror(errno));
        return;
    }
    struct span block;
    while (lexer->scratch.length <= lexer->input.allowance && reader_next_block(reader, &block))
        buffer_add(&lexer->scratch, block.data, block.length);
    reader_close(reader);
    size_t length = lexer->scratch.length;
    input_push_file(&lexer->input, (struct span){lexer_take_scratch(lexer), length}, name.text,
                    &name.place);
}

/* delim xy, delim on, delim off. The last two nest, since tbl puts them around its own code. */
static void set_delimiters(struct lexer *lexer, const struct token *command)
{
    struct settings *settings = lexer->settings;
    struct span text = input_skip_blanks(&lexer->input);
    struct span rest = text;
    if (span_starts_with(rest, "off")) {
        settings->suspensions++;
        take_bytes(&rest, strlen("off"));
    } else if (span_starts_with(rest, "on")) {
        settings->suspensions -= settings->suspensions > 0;
        take_bytes(&rest, strlen("on"));
    } else if (!settings_set_delimiters(settings, &rest)) {
        struct token found = lexer_literal(lexer);
        lexer_expected(lexer, "two characters, 'on' or 'off'", command, &found);
    }
    input_skip(&lexer->input, text.length - rest.length);
}

static void set_font(struct lexer *lexer, const struct token *command, enum face face)
{
    struct token name = lexer_next(lexer);
    if (check_argument(lexer, "a font name", command, &name))
        lexer->settings->fonts[face] = settings_keep(lexer->settings, span_of(name.text));
}

static void set_global_size(struct lexer *lexer, const struct token *command)
{
    struct token size = lexer_next(lexer);
    if (!settings_set_global_size(lexer->settings, size.text))
        lexer_expected(lexer, "a type size", command, &size);
}

static void set_parameter(struct lexer *lexer, const struct token *command)
{
    struct token name = lexer_literal(lexer);
    if (!check_argument(lexer, "a parameter", command, &name))
        return;
    int *parameter = settings_parameter(lexer->settings, name.text);
    if (parameter) {
        read_number_argument(lexer, &name, parameter);
        return;
    }
    lexer_literal(lexer);
    struct suggestion suggestion = {.typed = name.text};
    settings_suggest_parameter(&suggestion);
    if (input_error(&lexer->input, &name.place, "unknown parameter '%s'", name.text) &&
        suggestion.best)
        report_hint("did you mean '%s'?", suggestion.best);
}

/* The word that comes next, as it is written. */
static struct span upcoming_word(struct lexer *lexer)
{
    struct span rest = input_skip_blanks(&lexer->input);
    size_t length = 0;
    while (length < rest.length && (is_ascii_letter(rest.data[length]) ||
                                    is_ascii_digit(rest.data[length]) || rest.data[length] == '_'))
        length++;
    return take_bytes(&rest, length);
}

/* `gmath` is a command only before a name that means nothing else. */
static bool set_math_font(struct lexer *lexer)
{
    struct span word = upcoming_word(lexer);
    const struct macro *macro = name_find(&lexer->macros, word.data, word.length);
    bool is_name = word.length ? is_ascii_letter(*word.data) && !macro
                               : span_starts_with(input_rest(&lexer->input), "\"");
    if (!is_name)
        return false;
    struct token name = lexer_literal(lexer);
    for (; *name.text; name.text++)
        if (*name.text != ' ')
            buffer_add_byte(&lexer->scratch, *name.text);
    choose_math_font(lexer, lexer_take_scratch(lexer), &name.place);
    return true;
}

/* `reset` is a command only before a parameter's name: older documents use it as a word. */
static bool reset_parameter(struct lexer *lexer)
{
    struct span name = upcoming_word(lexer);
    if (!settings_reset_parameter(lexer->settings,
                                  arena_copy_text(&lexer->arena, name.data, name.length)))
        return false;
    input_skip(&lexer->input, name.length);
    return true;
}

/* chartype type characters */
static void set_character_types(struct lexer *lexer, const struct token *command)
{
    struct token name = lexer_next(lexer);
    if (!check_argument(lexer, "a type", command, &name))
        return;
    struct token characters = lexer_next(lexer);
    if (!check_argument(lexer, "characters", &name, &characters))
        return;
    enum role role;
    bool is_role = role_from_name(name.text, &role);
    bool is_letter = strcmp(name.text, "letter") == 0;
    if (!is_role && !is_letter && strcmp(name.text, "digit") != 0) {
        input_error(&lexer->input, &name.place, "unknown type '%s'", name.text);
        return;
    }
    for (struct span rest = span_of(characters.text); rest.length;) {
        struct piece piece = word_take_piece(&lexer->arena, &rest);
        struct character_type *type = settings_change_type(lexer->settings, piece.text);
        if (is_role)
            type->role = role;
        else
            type->is_letter = is_letter;
    }
}

static void set_space(struct lexer *lexer, const struct token *command, struct equation *equation)
{
    int amount;
    if (!read_number_argument(lexer, command, &amount))
        return;
    if (amount < 0)
        equation->space_below = -amount;
    else
        equation->space_above = amount;
}

/* `notation` is a command only before the name of one. */
static bool set_notation(struct lexer *lexer)
{
    struct span name = upcoming_word(lexer);
    if (!span_is_among(name, "eqn tex TeX latex LaTeX"))
        return false;
    input_skip(&lexer->input, name.length);
    choose_notation(lexer, !span_equals(name, "eqn"));
    return true;
}

/* False if the token is no command. */
static bool run(struct lexer *lexer, const struct token *token, struct equation *equation)
{
    switch (token->kind) {
    case TOKEN_DEFINE:
    case TOKEN_NDEFINE:
    case TOKEN_SDEFINE:
    case TOKEN_TDEFINE:
        define(lexer, token);
        return true;
    case TOKEN_UNDEF:
        undefine(lexer, token);
        return true;
    case TOKEN_IFDEF:
        if_defined(lexer, token);
        return true;
    case TOKEN_INCLUDE:
        include(lexer, token);
        return true;
    case TOKEN_DELIM:
        set_delimiters(lexer, token);
        return true;
    case TOKEN_GBFONT:
        set_font(lexer, token, FACE_BOLD);
        return true;
    case TOKEN_GIFONT:
        set_font(lexer, token, FACE_ITALIC);
        return true;
    case TOKEN_GRFONT:
        set_font(lexer, token, FACE_ROMAN);
        return true;
    case TOKEN_GSIZE:
        set_global_size(lexer, token);
        return true;
    case TOKEN_SET:
        set_parameter(lexer, token);
        return true;
    case TOKEN_CHARTYPE:
        set_character_types(lexer, token);
        return true;
    case TOKEN_SPACE:
        set_space(lexer, token, equation);
        return true;
    case TOKEN_RESET:
        return reset_parameter(lexer);
    case TOKEN_GMATH:
        return set_math_font(lexer);
    case TOKEN_NOTATION:
        return set_notation(lexer);
    default:
        return false;
    }
}

struct token commands_next_token(struct lexer *lexer, struct equation *equation)
{
    while (!lexer->settings->reads_tex) {
        struct token token = lexer_next(lexer);
        if (run(lexer, &token, equation))
            continue;
        if (token.kind >= TOKEN_CHARTYPE)
            token.kind = TOKEN_WORD;
        return token;
    }
    return (struct token){TOKEN_END, "", input_place(&lexer->input)};
}

void commands_run(struct lexer *lexer, struct equation *equation, struct span keyword)
{
    struct token token = {macros_keyword(keyword),
                          arena_copy_text(&lexer->arena, keyword.data, keyword.length),
                          input_place(&lexer->input)};
    input_skip(&lexer->input, keyword.length);
    if (!run(lexer, &token, equation))
        input_error(&lexer->input, &token.place, "'%s' needs a name after it", token.text);
}
