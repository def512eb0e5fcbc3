#include "settings.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_OPERAND = 10000 };

void commands_start(struct commands *commands)
{
    *commands = (struct commands){.defaults = {.fonts = {"R", "I", "B", "S"},
                                               .sizes = {10, 16, 24, 36},
                                               .thicknesses = {1, 3, 5},
                                               .stipple = "cf",
                                               .scale = 1}};
}

void commands_begin_picture(struct commands *commands)
{
    commands->now = commands->defaults;
    commands->has_set_defaults = false;
}

static char *next_word(struct arena *words, const char **text)
{
    *text += strspn(*text, " \t");
    size_t length = strcspn(*text, " \t\n");
    *text += length;
    return arena_copy_text(words, *text - length, length);
}

/* The one letter that a command comes down to. */
static int letter_of(const char *command)
{
    int letter = tolower((unsigned char)command[0]);
    int second = letter == 's' ? tolower((unsigned char)command[1]) : 0;
    return second == 't' ? 'l' : second == 'c' ? 'x' : letter;
}

/* Returns what the operand should have been, or NULL. */
static const char *set_name(struct settings *settings, int letter, const char *operand)
{
    static const char fonts[] = "ribs";
    if (!*operand)
        return "a name";
    if (strchr(fonts, letter))
        settings->fonts[strchr(fonts, letter) - fonts] = operand;
    else
        *(letter == 'l' ? &settings->stipple : &settings->file) = operand;
    return NULL;
}

/* Likewise. */
static const char *set_number(struct commands *commands, int letter, const char *operand)
{
    static const char weights[] = "nmt";
    struct settings *settings = &commands->now;
    char *end;
    double number = strtod(operand, &end);
    if (end == operand || !(fabs(number) <= LARGEST_OPERAND))
        return "a number up to 10000";
    if (strchr(weights, letter))
        settings->thicknesses[strchr(weights, letter) - weights] = number;
    else if (letter == 'w' || letter == 'h')
        *(letter == 'w' ? &settings->width : &settings->height) = fabs(number);
    else if (number <= 0)
        return "a number above 0";
    else if (letter == 'x')
        settings->scale *= number;
    else
        settings->sizes[letter - '1'] = (int)number;
    return NULL;
}

static void keep_as_defaults(struct commands *commands)
{
    commands->defaults = commands->now;
    commands->defaults.width = commands->defaults.height = 0;
    commands->defaults.file = NULL;
    commands->has_set_defaults = true;
}

bool commands_obey(struct commands *commands, struct span line, const struct location *where)
{
    struct settings *settings = &commands->now;
    const char *command = next_word(&commands->words, &line.data);
    const char *operand = next_word(&commands->words, &line.data), *needed = NULL;
    int letter = letter_of(command);
    if (!letter || span_starts_with(span_of(command), ".\\\""))
        return true;
    if (strchr("ribslf", letter)) {
        needed = set_name(settings, letter, operand);
    } else if (strchr("1234nmtwhx", letter)) {
        needed = set_number(commands, letter, operand);
    } else if (letter == 'p') {
        settings->scales_text = strcmp(operand, "off") != 0;
    } else if (letter == 'd') {
        keep_as_defaults(commands);
    } else {
        report_error(where, "unknown command '%s'", command);
        return false;
    }
    if (letter == 'f')
        settings->file_given = *where;
    if (needed)
        report_error(where, "'%s' needs %s", command, needed);
    return !needed;
}
