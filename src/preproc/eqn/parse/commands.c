/* The commands: each reads its own arguments and changes the settings or the dictionary. */
#include "commands.h"

#include "../escape.h"
#include "base/reader.h"
#include "base/sandbox.h"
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

/* `reset` is a command only before a parameter's name: older documents use it as a word. */
static bool reset_parameter(struct lexer *lexer)
{
    struct span rest = input_skip_blanks(&lexer->input);
    size_t length = 0;
    while (length < rest.length && (is_ascii_letter(rest.data[length]) ||
                                    is_ascii_digit(rest.data[length]) || rest.data[length] == '_'))
        length++;
    if (!settings_reset_parameter(lexer->settings,
                                  arena_copy_text(&lexer->arena, rest.data, length)))
        return false;
    input_skip(&lexer->input, length);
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

struct token commands_next_token(struct lexer *lexer, struct equation *equation)
{
    for (;;) {
        struct token token = lexer_next(lexer);
        switch (token.kind) {
        case TOKEN_DEFINE:
        case TOKEN_NDEFINE:
        case TOKEN_SDEFINE:
        case TOKEN_TDEFINE:
            define(lexer, &token);
            break;
        case TOKEN_UNDEF:
            undefine(lexer, &token);
            break;
        case TOKEN_IFDEF:
            if_defined(lexer, &token);
            break;
        case TOKEN_INCLUDE:
            include(lexer, &token);
            break;
        case TOKEN_DELIM:
            set_delimiters(lexer, &token);
            break;
        case TOKEN_GBFONT:
            set_font(lexer, &token, FACE_BOLD);
            break;
        case TOKEN_GIFONT:
            set_font(lexer, &token, FACE_ITALIC);
            break;
        case TOKEN_GRFONT:
            set_font(lexer, &token, FACE_ROMAN);
            break;
        case TOKEN_GSIZE:
            set_global_size(lexer, &token);
            break;
        case TOKEN_SET:
            set_parameter(lexer, &token);
            break;
        case TOKEN_RESET:
            if (reset_parameter(lexer))
                break;
            token.kind = TOKEN_WORD;
            return token;
        case TOKEN_CHARTYPE:
            set_character_types(lexer, &token);
            break;
        case TOKEN_SPACE:
            set_space(lexer, &token, equation);
            break;
        default:
            return token;
        }
    }
}
