/* The dictionary of commands, which is filled when it is first needed, and the commands that add
 * to it or serve in macros. */
#include "grammar.h"

#include "tex.h"

#include <stdlib.h>
#include <string.h>

static struct name_table *names_of(struct lexer *lexer)
{
    static const struct tex_command *const tables[] = {boundary_commands,   construct_commands,
                                                       definition_commands, environment_commands,
                                                       style_commands,      text_commands};
    struct name_table *names = &lexer->tex_names;
    if (names->count)
        return names;
    names->entry_size = sizeof(struct tex_name);
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (const struct tex_command *command = tables[i]; command->name; command++) {
            struct tex_name *name = name_intern(names, command->name, strlen(command->name));
            name->command = command;
        }
    }
    tex_add_vocabulary(names);
    return names;
}

const struct tex_name *tex_find(struct lexer *lexer, struct span name)
{
    return name_find(names_of(lexer), name.data, name.length);
}

bool tex_has_command(struct lexer *lexer, struct span name)
{
    return tex_find(lexer, name) != NULL;
}

static const char *keep(struct tex *tex, const char *text)
{
    return text ? arena_copy_text(&names_of(tex->lexer)->arena, text, strlen(text)) : NULL;
}

static void define(struct tex *tex, const char *name, struct tex_name meaning)
{
    struct tex_name *entry = name_intern(names_of(tex->lexer), name, strlen(name));
    meaning.key = entry->key;
    *entry = meaning;
}

/* The name of the command that comes next, without its backslash; NULL after a message. */
static const char *read_name(struct tex *tex, const struct tex_token *token)
{
    const char *name = tex_read_argument(tex, token);
    name += strspn(name, " ");
    if (*name == '\\' && name[1])
        return arena_copy_text(tex->arena, name + 1, strcspn(name + 2, " ") + 1);
    input_error(tex->input, &token->place, "'%s' needs the name of a command", token->text);
    return NULL;
}

/* [count][fallback]{body} */
static struct tex_name read_macro(struct tex *tex, const struct tex_token *token)
{
    struct tex_name macro = {0};
    const char *count = tex_read_option(tex, token);
    if (count && *count >= '0' && *count <= '9' && !count[1])
        macro.argument_count = *count - '0';
    else if (count)
        input_error(tex->input, &token->place,
                    "'%s' needs a count of arguments from 0 to 9, not '%s'", token->text, count);
    macro.fallback = keep(tex, tex_read_option(tex, token));
    macro.body = keep(tex, tex_read_argument(tex, token));
    return macro;
}

/* \newcommand replaces a meaning, since eqn knows some names that a LaTeX document may not. */
static struct node *read_command(struct tex *tex, const struct tex_token *token)
{
    bool replaces = variant_of(token);
    tex_skip(tex, '*');
    const char *name = read_name(tex, token);
    struct tex_name macro = read_macro(tex, token);
    if (name && (replaces || !tex_find(tex->lexer, span_of(name))))
        define(tex, name, macro);
    return NULL;
}

/* The environment's ends are the macros {name and }name, which cannot be typed. */
static struct node *read_environment(struct tex *tex, const struct tex_token *token)
{
    tex_skip(tex, '*');
    struct buffer name = {0};
    buffer_format(&name, "{%s", tex_read_argument(tex, token));
    define(tex, buffer_string(&name), read_macro(tex, token));
    *name.data = '}';
    define(tex, name.data, (struct tex_name){.body = keep(tex, tex_read_argument(tex, token))});
    buffer_free(&name);
    return NULL;
}

/* \def\name#1#2{body} */
static struct node *read_def(struct tex *tex, const struct tex_token *token)
{
    const char *name = read_name(tex, token);
    struct tex_name macro = {0};
    while (macro.argument_count < 9 && tex_skip(tex, '#') &&
           tex_skip(tex, '1' + macro.argument_count))
        macro.argument_count++;
    if (!span_starts_with(input_rest(tex->input), "{")) {
        input_error(tex->input, &token->place,
                    "'%s' can have only plain parameters, such as #1#2, before its body",
                    token->text);
        return NULL;
    }
    macro.body = keep(tex, tex_read_argument(tex, token));
    if (name)
        define(tex, name, macro);
    return NULL;
}

static struct node *read_let(struct tex *tex, const struct tex_token *token)
{
    const char *name = read_name(tex, token);
    tex_skip(tex, '=');
    const char *other = tex_read_argument(tex, token);
    const struct tex_name *meaning =
        *other == '\\' ? tex_find(tex->lexer, span_of(other + 1)) : NULL;
    if (name)
        define(tex, name, meaning ? *meaning : (struct tex_name){.body = keep(tex, other)});
    return NULL;
}

static struct node *read_operator(struct tex *tex, const struct tex_token *token)
{
    bool has_limits = tex_skip(tex, '*');
    const char *name = read_name(tex, token);
    struct buffer body = {0};
    buffer_format(&body, "\\operatorname%s{%s}", has_limits ? "*" : "",
                  tex_read_argument(tex, token));
    if (name)
        define(tex, name, (struct tex_name){.body = keep(tex, buffer_string(&body))});
    buffer_free(&body);
    return NULL;
}

/* Pass over a branch of a conditional, as far as its \else or \fi. */
static struct node *skip_branch(struct tex *tex, const struct tex_token *token)
{
    for (size_t depth = 0;;) {
        const char *next = tex_read_token(tex);
        if (!*next)
            input_error(tex->input, &token->place, "'%s' has no matching '\\fi'", token->text);
        bool is_end = strcmp(next, "\\fi") == 0;
        if (!*next || (!depth && (is_end || strcmp(next, "\\else") == 0)))
            return NULL;
        depth += span_is_among(span_of(next), "\\ifx \\ifmmode") - is_end;
    }
}

/* Tokens are the same only if they are typed the same. */
static struct node *read_if_same(struct tex *tex, const struct tex_token *token)
{
    const char *first = tex_read_token(tex);
    return strcmp(first, tex_read_token(tex)) == 0 ? NULL : skip_branch(tex, token);
}

const struct tex_command definition_commands[] = {
    {"newcommand", read_command, true},
    {"renewcommand", read_command, true},
    {"providecommand", read_command, false},
    {"newenvironment", read_environment, 0},
    {"renewenvironment", read_environment, 0},
    {"def", read_def, 0},
    {"let", read_let, 0},
    {"ifx", read_if_same, 0},
    {"else", skip_branch, 0},
    {"DeclareMathOperator", read_operator, 0},
    {0},
};
