/* The line of options that may open a table. */
#include "parse.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum option {
    OPTION_ALLBOX,
    OPTION_BOX,
    OPTION_CENTRE,
    OPTION_DOUBLEBOX,
    OPTION_EXPAND,
    OPTION_NOKEEP,
    OPTION_NOSPACES,
    OPTION_NOWARN,
    OPTION_IGNORED,
    /* The rest take an argument. */
    OPTION_DECIMALPOINT,
    OPTION_DELIM,
    OPTION_LINESIZE,
    OPTION_TAB
};

static const struct known_option {
    const char *name;
    enum option option;
} known_options[] = {
    {"allbox", OPTION_ALLBOX},
    {"box", OPTION_BOX},
    {"center", OPTION_CENTRE},
    {"centre", OPTION_CENTRE},
    {"decimalpoint", OPTION_DECIMALPOINT},
    {"delim", OPTION_DELIM},
    {"doublebox", OPTION_DOUBLEBOX},
    {"doubleframe", OPTION_DOUBLEBOX},
    {"expand", OPTION_EXPAND},
    {"experimental", OPTION_IGNORED},
    {"frame", OPTION_BOX},
    {"linesize", OPTION_LINESIZE},
    {"nokeep", OPTION_NOKEEP},
    {"nospaces", OPTION_NOSPACES},
    {"nowarn", OPTION_NOWARN},
    {"tab", OPTION_TAB},
};

enum { LARGEST_LINE_SIZE = 1000 };

/* The semicolon that ends the options, or NULL if this is not a line of options. */
static const char *find_end(const char *text)
{
    bool is_in_argument = false;
    for (; *text; text++) {
        if (*text == '(' || *text == ')')
            is_in_argument = *text == '(';
        else if (*text == ';' && !is_in_argument)
            return text;
    }
    return NULL;
}

static const struct known_option *find_option(const struct source *source, struct span name)
{
    for (size_t i = 0; i < COUNT_OF(known_options); i++)
        if (strlen(known_options[i].name) == name.length &&
            !strncasecmp(known_options[i].name, name.data, name.length))
            return &known_options[i];

    char *typed = memory_copy_text(name.data, name.length);
    struct suggestion suggestion = {.typed = typed};
    for (size_t i = 0; i < COUNT_OF(known_options); i++)
        suggestion_offer(&suggestion, known_options[i].name);
    source_warning(source, "unknown option '%s' ignored", typed);
    if (suggestion.best)
        report_hint("did you mean '%s'?", suggestion.best);
    free(typed);
    return NULL;
}

/* Store the argument's characters, if it has just as many as are wanted. `second` may be NULL. */
static bool take_characters(struct span argument, struct character *first, struct character *second)
{
    size_t length = argument.length ? character_length(argument.data) : 0;
    size_t rest = argument.length - length;
    if (!length || rest != (second ? character_length(argument.data + length) : 0))
        return false;
    *first = (struct character){{0}};
    memcpy(first->bytes, argument.data, length);
    if (second) {
        *second = (struct character){{0}};
        memcpy(second->bytes, argument.data + length, rest);
    }
    return true;
}

/* Returns what the argument should have been, or NULL if it was good. */
static const char *apply(struct table_options *options, enum option option, struct span argument)
{
    switch (option) {
    case OPTION_ALLBOX:
    case OPTION_BOX:
        options->boxes_cells |= option == OPTION_ALLBOX;
        if (options->frame == FRAME_NONE)
            options->frame = FRAME_SINGLE;
        break;
    case OPTION_DOUBLEBOX:
        options->frame = FRAME_DOUBLE;
        break;
    case OPTION_CENTRE:
        options->is_centred = true;
        break;
    case OPTION_EXPAND:
        options->is_expanded = true;
        break;
    case OPTION_NOKEEP:
        options->has_no_keeps = true;
        break;
    case OPTION_NOSPACES:
        options->trims_spaces = true;
        break;
    case OPTION_NOWARN:
        options->is_quiet = true;
        break;
    case OPTION_IGNORED:
        break;
    case OPTION_DECIMALPOINT:
        return take_characters(argument, &options->decimal_point, NULL) ? NULL : "one character";
    case OPTION_TAB:
        return take_characters(argument, &options->tab, NULL) ? NULL : "one character";
    case OPTION_DELIM:
        return take_characters(argument, &options->equation_opener, &options->equation_closer)
                   ? NULL
                   : "two characters";
    case OPTION_LINESIZE: {
        long size = argument.length ? strtol(argument.data, NULL, 10) : 0;
        if (size <= 0 || size > LARGEST_LINE_SIZE)
            return "a number from 1 to 1000";
        options->line_size = (int)size;
        break;
    }
    }
    return NULL;
}

static void read_option(struct source *source, struct table_options *options)
{
    struct span name = {source_rest(source), 0};
    while (isalpha((unsigned char)name.data[name.length]))
        name.length++;
    const char *next = name.data + name.length;
    while (blank_length(next))
        next += blank_length(next);
    struct span argument = {0};
    if (*next == '(') {
        argument = (struct span){next + 1, strcspn(next + 1, ")")};
        next += argument.length + 2; /* find_end saw it closed */
    }
    const struct known_option *known = find_option(source, name);
    if (known) {
        const char *wanted = apply(options, known->option, argument);
        if (wanted)
            source_warning(source, "option '%s' needs %s in parentheses", known->name, wanted);
        else if (argument.data && known->option <= OPTION_IGNORED)
            source_warning(source, "option '%s' takes no argument", known->name);
    }
    source->offset += (size_t)(next - name.data);
}

void parse_options(struct source *source, struct table_options *options)
{
    *options = (struct table_options){.tab = {"\t"}, .decimal_point = {"."}};
    /* soelim marks the start of a table that lies in a file of its own. */
    while (line_calls(span_of(source_rest(source)), ".lf"))
        source_next_line(source);
    const char *end = find_end(source_rest(source));
    if (!end)
        return;
    for (source_skip_blanks(source); source_rest(source) < end; source_skip_blanks(source)) {
        if (isalpha((unsigned char)*source_rest(source)))
            read_option(source, options);
        else
            source->offset++;
    }
    source->offset++;
}
