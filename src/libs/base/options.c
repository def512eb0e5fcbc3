#include "base/options.h"
#include "base/confinement.h"

#include "base/diagnostic.h"
#include "base/edition.h"
#include "base/paths.h"
#include "base/sandbox.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void options_start(struct options *options, char **argv)
{
    diagnostic_set_program(options->program);
    paths_set_invocation(argv[0]);
    options->next = options->operands = argv[0] ? argv + 1 : argv;
    options->operand_count = 0;
    options->cluster = NULL;
}

void options_usage_error(const struct options *options, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report("error", NULL, format, arguments);
    va_end(arguments);
    fprintf(stderr, "Try '%s --help'.\n", options->program);
    exit(EXIT_USAGE);
}

static void finish_printing(void)
{
    if (fflush(stdout) != 0 || ferror(stdout))
        report_fatal(NULL, "cannot write to standard output");
}

void options_print_version(const struct options *options)
{
    static const char programs_of_our_own[] = "croff grofont gropng";
    /* Most programs answer at once, but an edition further on still counts. */
    for (char **word = options->next; word && *word; word++) {
        if (span_starts_with(span_of(*word), "--edition="))
            edition_force(edition_named(strchr(*word, '=') + 1, NULL));
        else if (strcmp(*word, "--edition") == 0 && word[1])
            edition_force(edition_named(word[1], NULL));
    }
    printf("croff %s, compatible with groff version %s (%s)\n", PACKAGE_VERSION, edition_version(),
           options->program);
    /* Configure scripts look for the words that GNU's programs print. */
    if (strcmp(options->program, "groff") == 0)
        printf("A replacement for GNU groff version %s\n", edition_version());
    else if (!span_is_among(span_of(options->program), programs_of_our_own))
        printf("A replacement for GNU %s (groff) version %s\n", options->program,
               edition_version());
    finish_printing();
}

void options_exit_with_help(const struct options *options)
{
    fputs(options->help, stdout);
    fputs("\nTo match another release of groff, add --edition=NAME; see croff-editions(7).\n"
          "For a document that you do not trust, add --sandbox; see croff-safety(7).\n",
          stdout);
    finish_printing();
    exit(EXIT_SUCCESS);
}

void options_exit_with_version(const struct options *options)
{
    options_print_version(options);
    exit(EXIT_SUCCESS);
}

/* Returns 0 for an option that is dealt with here. */
static int read_long_option(struct options *options, const char *word)
{
    struct span name = {word, strcspn(word, "=")};
    const char *attached = word[name.length] ? word + name.length + 1 : NULL;
    for (const struct long_option *option = options->long_options; option && option->name;
         option++) {
        if (!span_equals(name, option->name))
            continue;
        if (attached && !option->takes_argument)
            options_usage_error(options, "option '--%s' takes no argument", option->name);
        if (option->takes_argument && !attached && !*options->next)
            options_usage_error(options, "option '--%s' needs an argument", option->name);
        options->argument = option->takes_argument && !attached ? *options->next++ : attached;
        return option->code;
    }
    if (span_equals(name, "edition")) {
        if (!attached && !*options->next)
            options_usage_error(options, "option '--edition' needs an argument");
        edition_force(edition_named(attached ? attached : *options->next++, NULL));
        return 0;
    }
    if (strcmp(word, "version") == 0)
        options_exit_with_version(options);
    if (strcmp(word, "help") != 0)
        options_usage_error(options, "unknown option '--%s'", word);
    options_exit_with_help(options);
}

static int read_letter(struct options *options)
{
    unsigned char letter = (unsigned char)*options->cluster++;
    const char *known = letter == ':' ? NULL : strchr(options->letters, letter);
    if (!known)
        options_usage_error(options, "unknown option '-%c'", letter);
    if (known[1] == ':') {
        if (!*options->cluster && !*options->next)
            options_usage_error(options, "option '-%c' needs an argument", letter);
        options->argument = *options->cluster ? options->cluster : *options->next++;
        options->cluster = NULL;
        if (letter == 'I' || letter == 'M')
            sandbox_admit(options->argument);
        if (letter == 'F')
            confinement_allow_fonts(options->argument);
    }
    return letter;
}

int options_next(struct options *options)
{
    options->argument = NULL;
    if (options->cluster && *options->cluster)
        return read_letter(options);
    bool ended = false;
    while (*options->next) {
        char *word = *options->next++;
        if (ended || word[0] != '-' || !word[1]) {
            options->operands[options->operand_count++] = word;
        } else if (word[1] != '-') {
            options->cluster = word + 1;
            return read_letter(options);
        } else if (strcmp(word, "--sandbox") == 0) {
            sandbox_enter();
        } else if (word[2]) {
            int code = read_long_option(options, word + 2);
            if (code)
                return code;
        } else {
            ended = true;
        }
    }
    edition_chosen(); /* A wrong CROFF_EDITION is reported now, not in mid-document. */
    if (options->operand_count == 0)
        sandbox_admit_document("-");
    for (int i = 0; i < options->operand_count; i++)
        sandbox_admit_document(options->operands[i]);
    return 0;
}
