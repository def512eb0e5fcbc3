#include "pipeline/command.h"

#include "base/edition.h"
#include "base/memory.h"
#include "base/output.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void add_owned(struct command *command, char *word)
{
    ARRAY_RESERVE(command->words, command->capacity, command->count + 2);
    command->words[command->count++] = word;
}

void command_add(struct command *command, const char *word)
{
    add_owned(command, memory_copy_string(word));
}

void command_add_option(struct command *command, int letter, const char *argument)
{
    struct buffer word = {0};
    buffer_add_byte(&word, '-');
    buffer_add_byte(&word, letter);
    buffer_add_string(&word, argument ? argument : "");
    add_owned(command, buffer_take(&word));
    if (argument && !*argument)
        command_add(command, "");
}

void command_add_all(struct command *command, const struct command *more)
{
    for (size_t i = 0; i < more->count; i++)
        command_add(command, more->words[i]);
}

void command_add_files(struct command *command, const struct command *files)
{
    for (size_t i = 0; i < files->count; i++) {
        if (files->words[i][0] == '-' && files->words[i][1]) {
            command_add(command, "--");
            break;
        }
    }
    command_add_all(command, files);
}

void command_add_split(struct command *command, const char *text)
{
    while (*(text += strspn(text, " \t"))) {
        size_t length = strcspn(text, " \t");
        add_owned(command, memory_copy_text(text, length));
        text += length;
    }
}

void command_add_edition(struct command *command)
{
    if (!edition_is_explicit())
        return;
    struct buffer word = {0};
    buffer_format(&word, "--edition=%s", edition_current()->name);
    add_owned(command, buffer_take(&word));
}

void command_free(struct command *command)
{
    for (size_t i = 0; i < command->count; i++)
        free(command->words[i]);
    free(command->words);
    *command = (struct command){0};
}

static bool needs_quotes(const char *word)
{
    for (const unsigned char *next = (const unsigned char *)word; *next; next++)
        if (*next < 0x80 && !isalnum(*next) && !strchr("%+,-./:=@_", *next))
            return true;
    return !*word;
}

static void quote_words(const struct command *command, struct buffer *text)
{
    for (size_t i = 0; i < command->count; i++) {
        const char *word = command->words[i];
        const char *quote = needs_quotes(word) ? "'" : "";
        buffer_format(text, "%s%s", i ? " " : "", quote);
        for (; *word; word++) {
            if (*word == '\'')
                buffer_add_string(text, "'\\''");
            else
                buffer_add_byte(text, *word);
        }
        buffer_add_string(text, quote);
    }
}

void command_print(const struct command *command, const char *ending, int descriptor)
{
    struct buffer text = {0};
    quote_words(command, &text);
    struct output *output =
        output_open(descriptor, descriptor == STDOUT_FILENO ? "standard output" : "standard error");
    output_format(output, "%s%s", buffer_string(&text), ending);
    output_flush(output);
    free(output);
    buffer_free(&text);
}
