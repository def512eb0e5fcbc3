/* refer: options, most of which stand for commands, and operands. */
#include "base/confinement.h"
#include "base/sandbox.h"
#include "base/strays.h"
#include "command.h"
#include "document.h"
#include "number.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char help[] =
    "usage: refer [-bCenPRS] [-a[n]] [-B[field.macro]] [-c fields] [-f number] [-i fields]\n"
    "             [-k[field]] [-l[m][,n]] [-p database] [-s[keys]] [-t length] [file ...]\n"
    "Turn the citations in a troff document into labels and references.\n"
    "\n"
    "  -a[n]            put the surname first for the first n authors, or for all\n"
    "  -b               write no labels\n"
    "  -B[field.macro]  print the files as bibliographies, with annotations\n"
    "  -c fields        set these fields in capitals and small capitals\n"
    "  -C               take .R1 and .R2 even with no space after them\n"
    "  -e               collect the references into a list\n"
    "  -f number        number references from here\n"
    "  -i fields        do not search these fields (default: XYZ)\n"
    "  -k[field]        take labels from this field (default: L)\n"
    "  -l[m][,n]        label with m letters of the surname and n digits of the year\n"
    "  -n               do not search the default database\n"
    "  -p database      search this file\n"
    "  -P               move punctuation to after the label\n"
    "  -R               take .R1 and .R2 as ordinary lines\n"
    "  -s[keys]         sort the list (default: AD)\n"
    "  -S               label in the style (Author, year)\n"
    "  -t length        a key this long matches the start of a word (default: 6)\n";

struct program {
    struct options options;
    struct refer refer;
    bool prints_bibliography;
};

/* Run a command with no argument, or with one made from `format`. */
static void run(struct program *program, const char *name, const char *format, const char *text)
{
    struct buffer argument = {0};
    if (format)
        buffer_format(&argument, format, text);
    command_run(&program->refer, (const char *[]){name, buffer_string(&argument)}, format ? 2 : 1,
                NULL);
    buffer_free(&argument);
}

/* The argument of an option that may have none: the rest of its word, or else the next word if
 * `fits` says that it can be nothing else. */
static const char *optional_argument(struct options *options, bool (*fits)(const char *word))
{
    const char *argument = options->cluster ? options->cluster : "";
    options->cluster = NULL;
    if (!*argument && fits && *options->next && fits(*options->next))
        argument = *options->next++;
    return argument;
}

static bool is_numeric(const char *word)
{
    return *word && !word[strspn(word, "0123456789,")];
}

static bool is_annotation(const char *word)
{
    return isupper((unsigned char)word[0]) && word[1] == '.' && isupper((unsigned char)word[2]);
}

static bool is_field(const char *word)
{
    return isupper((unsigned char)word[0]) && !word[1];
}

static bool is_sort_keys(const char *word)
{
    return is_field(word) || (word[0] == 'A' && !word[strspn(word, "ABCDEIJLNPQRSTV+0123456789")]);
}

static void label_with_author_and_year(struct program *program, const char *lengths)
{
    const char *rest = lengths;
    size_t length;
    struct buffer label = {0};
    buffer_add_string(&label, "A.n");
    if (take_count(&rest, &length))
        buffer_format(&label, "+%zu", length);
    buffer_add_string(&label, "D.y");
    rest += *rest == ',';
    if (take_count(&rest, &length))
        buffer_format(&label, "-%zu", length);
    if (*rest)
        options_usage_error(&program->options, "-l takes m, ,n or m,n; not '%s'", lengths);
    run(program, "label", "%s%%a", buffer_string(&label));
    buffer_free(&label);
}

static void print_bibliography(struct program *program, const char *annotation)
{
    if (*annotation && (annotation[1] != '.' || !annotation[2]))
        options_usage_error(&program->options, "-B takes field.macro, not '%s'", annotation);
    const char field[] = {*annotation, '\0'};
    command_run(&program->refer,
                (const char *[]){"annotate", field, *annotation ? annotation + 2 : ""},
                *annotation ? 3 : 1, NULL);
    program->refer.settings.labels_references = false;
    program->prints_bibliography = true;
}

static void apply_optional(struct program *program, int letter)
{
    struct options *options = &program->options;
    const char *argument;
    switch (letter) {
    case 'a':
        run(program, "reverse", "A%s", optional_argument(options, is_numeric));
        break;
    case 'B':
        print_bibliography(program, optional_argument(options, is_annotation));
        break;
    case 'k':
        argument = optional_argument(options, is_field);
        run(program, "label", "%s~%%a", *argument ? argument : "L");
        break;
    case 'l':
        label_with_author_and_year(program, optional_argument(options, is_numeric));
        break;
    default:
        argument = optional_argument(options, is_sort_keys);
        run(program, "sort", *argument ? "%s" : NULL, argument);
    }
}

static void apply_option(struct program *program, int letter)
{
    struct settings *settings = &program->refer.settings;
    const char *argument = program->options.argument;
    switch (letter) {
    case 'b':
        settings->labels_text = settings->labels_references = false;
        break;
    case 'c':
        settings->capitalized = argument;
        break;
    case 'C':
        settings->is_compatible = true;
        break;
    case 'e':
        settings->accumulates = true;
        break;
    case 'f':
        option_count(&program->options, letter, 0);
        run(program, "label", "%%%s", argument);
        break;
    case 'i':
        program->refer.library.ignored = argument;
        break;
    case 'n':
        settings->skips_default_database = true;
        break;
    case 'p':
        sandbox_admit(argument);
        run(program, "database", "%s", argument);
        break;
    case 'P':
        settings->moves_punctuation = true;
        break;
    case 'R':
        program->refer.ignores_commands = true;
        break;
    case 'S':
        run(program, "label", "%s", "(A.n|Q)', '(D.y|D)");
        command_run(&program->refer, (const char *[]){"bracket-label", " (", ")", "; "}, 4, NULL);
        break;
    case 't':
        program->refer.library.truncation = option_count(&program->options, letter, 1);
        break;
    case 'v':
        options_exit_with_version(&program->options);
    default:
        apply_optional(program, letter);
    }
}

static void read_operand(struct program *program, const char *path)
{
    if (program->prints_bibliography)
        refer_add_database(&program->refer, path, NULL);
    else
        document_copy_file(&program->refer, path);
}

int main(int argc, char **argv)
{
    struct program program = {
        .options = {.program = "refer", .help = help, .letters = "abBc:Cef:i:klnp:PRsSt:v"}};
    struct refer *refer = &program.refer;
    (void)argc;
    options_start(&program.options, argv);
    strays_ask(STRAYS_KEPT_IF_UNTAGGED);
    refer_start(refer);
    for (int letter; (letter = options_next(&program.options));)
        apply_option(&program, letter);

    if (getenv("REFER"))
        confinement_allow_reading(getenv("REFER"));
    confine(NEEDS_FILES);
    if (program.options.operand_count == 0)
        read_operand(&program, "-");
    for (int i = 0; i < program.options.operand_count; i++)
        read_operand(&program, program.options.operands[i]);
    refer_flush(refer, refer->settings.accumulates);
    output_flush(refer->output);
    refer_free(refer);
    return refer->has_failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
