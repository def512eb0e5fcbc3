#include "script.h"

#include "base/limit.h"
#include "base/sandbox.h"
#include "command.h"
#include "database.h"
#include "text.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

struct script {
    const char *next, *end;
    struct location location;
    const struct script *includer;
};

static void run_commands(struct refer *refer, struct script *script);

/* The next character, after any escaped newlines. */
static char peek(struct script *script)
{
    for (; script->next[0] == '\\' && script->next[1] == '\n'; script->next += 2)
        script->location.line++;
    return *script->next;
}

static size_t peek_blank(struct script *script)
{
    return peek(script) ? blank_length(span_between(script->next, script->end)) : 0;
}

/* In quotes, two quotes stand for one, and the end of the line can stand for the last. */
static char *read_word(struct script *script)
{
    struct buffer word = {0};
    bool is_quoted = peek(script) == '"';
    script->next += is_quoted;
    while (peek(script) && !strchr(is_quoted ? "\n" : "\n;#", *script->next) &&
           (is_quoted || !peek_blank(script))) {
        char character = *script->next++;
        if (is_quoted && character == '"') {
            if (peek(script) != '"')
                break;
            script->next++;
        }
        buffer_add_byte(&word, character);
    }
    return buffer_take(&word);
}

/* Move to the next word. False, having passed the separator, at the end of the command. */
static bool find_word(struct script *script)
{
    for (size_t length; (length = peek_blank(script));)
        script->next += length;
    if (*script->next == '#')
        script->next += strcspn(script->next, "\n");
    if (!strchr(";\n", *script->next))
        return true;
    script->location.line += *script->next == '\n';
    script->next += *script->next != '\0';
    return false;
}

static void include(struct refer *refer, const struct script *includer, const char *path,
                    const struct location *where)
{
    for (const struct script *open = includer; open->includer; open = open->includer)
        if (strcmp(open->location.file, path) == 0) {
            refer_error(refer, where, "'%s' includes itself", path);
            return;
        }
    enum { USUAL_FILES = 1000 };
    long long most = limit_value("refer-files", USUAL_FILES, LLONG_MAX);
    if (++refer->inclusions > most)
        limit_stop(where, "too many files of commands have been read", "refer-files", most);
    struct database file;
    if (!database_read(&file, path, DIVIDE_NOWHERE)) {
        refer_error(refer, where, "cannot open '%s': %s", path, sandbox_strerror(errno));
        return;
    }
    const char *text = buffer_string(&file.text);
    run_commands(refer, &(struct script){text, text + strlen(text), {path, 1}, includer});
    database_free(&file);
}

static void run_commands(struct refer *refer, struct script *script)
{
    char **words = NULL;
    size_t capacity = 0;
    while (peek(script)) {
        struct location where = script->location;
        size_t count = 0;
        while (find_word(script)) {
            ARRAY_RESERVE(words, capacity, count + 1);
            words[count++] = read_word(script);
        }
        if (count == 0)
            continue;
        if (strcmp(words[0], "include") != 0)
            command_run(refer, (const char *const *)words, count, &where);
        else if (count == 2)
            include(refer, script, words[1], &where);
        else
            refer_error(refer, &where, "'include' takes 1 argument, not %zu", count - 1);
        while (count)
            free(words[--count]);
    }
    free(words);
}

void script_run(struct refer *refer, const char *text, struct location start)
{
    run_commands(refer, &(struct script){text, text + strlen(text), start, NULL});
}
