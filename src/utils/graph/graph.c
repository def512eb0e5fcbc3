#include "graph.h"

#include "base/options.h"
#include "base/output.h"
#include "base/reader.h"
#include "base/sandbox.h"
#include "pipeline/pipeline.h"
#include "pipeline/streams.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#define SHARED_HELP                                                                                \
    "  -density dots       per inch (144)\n"                                                       \
    "  -border pixels      add a blank border\n"                                                   \
    "  -transparent white  leave the paper transparent\n"                                          \
    "  -format png         the only format\n"                                                      \
    "  -v                  print the version\n"

static const char equation_help[] =
    "usage: eqn2graph [-density dots] [-border pixels] [-transparent white] <equation >file.png\n"
    "Draw an equation, written without .EQ and .EN, as a cropped picture.\n"
    "\n" SHARED_HELP;

static const char diagram_help[] =
    "usage: pic2graph [-unsafe] [-eqn delimiters] [-density dots] [-border pixels]\n"
    "                 [-transparent white] <diagram >file.png\n"
    "Draw a pic diagram, written without .PS and .PE, as a cropped picture.\n"
    "\n"
    "  -eqn delimiters     the two characters around equations ($$); empty for none\n"
    "  -unsafe             let the diagram run commands\n" SHARED_HELP;

static const char plot_help[] =
    "usage: grap2graph [-unsafe] [-eqn delimiters] [-density dots] [-border pixels]\n"
    "                  [-transparent white] <graph >file.png\n"
    "Draw a grap graph, written without .G1 and .G2, as a cropped picture.\n"
    "\n"
    "  -eqn delimiters     the two characters around equations, if it has any\n"
    "  -unsafe             let pic run commands\n" SHARED_HELP;

static const struct language {
    const char *program, *help, *opening, *closing, *delimiters;
} languages[] = {
    [SUBJECT_EQUATION] = {"eqn2graph", equation_help, "EQ", "EN", "$$"},
    [SUBJECT_DIAGRAM] = {"pic2graph", diagram_help, "PS", "PE", "$$"},
    [SUBJECT_PLOT] = {"grap2graph", plot_help, "G1", "G2", ""},
};

static const struct long_option long_options[] = {
    {"border", 'b', true},      {"density", 'd', true},
    {"format", 'f', true},      {"trim", 'c', false},
    {"transparent", 't', true}, {"eqn", 'e', true},
    {"unsafe", 'U', false},     {0}};

struct request {
    struct job job;
    const char *delimiters;
    long dots_per_inch;
};

/* These programs spell long options with one dash. */
static char **with_two_dashes(char **argv)
{
    struct command words = {0};
    for (; *argv; argv++) {
        struct buffer word = {0};
        bool is_long = words.count && (*argv)[0] == '-' && strlen(*argv) > 2 && (*argv)[1] != '-';
        buffer_format(&word, "%s%s", is_long ? "-" : "", *argv);
        command_add(&words, buffer_string(&word));
        buffer_free(&word);
    }
    return words.words;
}

/* A number, or the same one twice as in 300x300. */
static long read_measure(const struct options *options, long least, long most)
{
    char *end;
    long number = strtol(options->argument, &end, 10);
    if (end == options->argument || (*end == 'x' && strtol(end + 1, &end, 10) != number) || *end ||
        number < least || number > most)
        options_usage_error(options, "'%s' is not a number from %ld to %ld", options->argument,
                            least, most);
    return number;
}

static void add_driver_option(struct job *job, int letter, long number)
{
    struct buffer text = {0};
    buffer_add_integer(&text, number);
    command_add_option(&job->arguments[STAGE_DRIVER], letter, buffer_string(&text));
    buffer_free(&text);
}

static void take_option(struct request *request, const struct options *options, int letter)
{
    enum { BORDER_MAX = 1000, DOTS_MAX = 4800 };
    const char *argument = options->argument;
    switch (letter) {
    case 'b':
        add_driver_option(&request->job, 'b', read_measure(options, 0, BORDER_MAX));
        break;
    case 'c':
        break;
    case 'd':
        request->dots_per_inch = read_measure(options, 1, DOTS_MAX);
        break;
    case 'e':
        if (*argument && (strlen(argument) != 2 || strpbrk(argument, " \t\n")))
            options_usage_error(options, "-eqn needs two characters, or none");
        request->delimiters = argument;
        break;
    case 'f':
        if (strcasecmp(argument, "png") != 0)
            options_usage_error(options, "only PNG can be written; convert that to %s", argument);
        break;
    case 't':
        if (strcasecmp(argument, "white") != 0)
            options_usage_error(options, "only white, the paper, can be made transparent");
        job_add_option(&request->job, 'P', "-t");
        break;
    case 'U':
        job_add_option(&request->job, 'U', NULL);
        break;
    default:
        options_exit_with_version(options);
    }
}

/* The sheet is as large as gropng allows, up to 60 inches, and the subject starts well within it.
 * Standard input is replaced by the document. */
static void wrap_input(struct request *request, enum subject subject)
{
    enum { PIXELS_MAX = 32000, INCHES_MAX = 60 };
    long inches = PIXELS_MAX / request->dots_per_inch;
    inches = inches < INCHES_MAX ? inches : INCHES_MAX;
    char paper[2 * INTEGER_TEXT_SIZE + 4];
    snprintf(paper, sizeof paper, "%ldi,%ldi", inches, inches);
    command_add_option(&request->job.arguments[STAGE_DRIVER], 'p', paper);

    sandbox_forbid("a scratch file; use groff -Tpng -P-c");
    struct reader *input = reader_adopt(STDIN_FILENO, "-");
    struct output *document = streams_begin_input();
    output_format(document, ".pl %ldi\n.ll %ldi\n.po %ldi\n.nf\n.sp %ldi\n", inches, inches,
                  inches / 6, inches / 6);
    if (subject != SUBJECT_EQUATION && *request->delimiters)
        output_format(document, ".EQ\ndelim %s\n.EN\n", request->delimiters);
    output_format(document, ".lf 0 -\n.%s\n", languages[subject].opening);
    for (struct span block; reader_next_block(input, &block);)
        output_bytes(document, block.data, block.length);
    output_format(document, ".%s\n", languages[subject].closing);
    reader_close(input);
    streams_end_input(document);
}

int graph_run(char **argv, enum subject subject)
{
    enum { USUAL_DOTS_PER_INCH = 144 };
    const struct language *language = &languages[subject];
    bool is_diagram = subject != SUBJECT_EQUATION;
    struct request request = {.delimiters = language->delimiters,
                              .dots_per_inch = USUAL_DOTS_PER_INCH};
    struct options options = {.program = language->program,
                              .help = language->help,
                              .letters = "v",
                              .long_options = long_options};
    options_start(&options, with_two_dashes(argv));
    for (int letter; (letter = options_next(&options));) {
        if (!is_diagram && (letter == 'e' || letter == 'U'))
            options_usage_error(&options, "-eqn and -unsafe are options of pic2graph");
        take_option(&request, &options, letter);
    }
    if (options.operand_count)
        options_usage_error(&options, "the input must be standard input, not '%s'",
                            options.operands[0]);

    struct job *job = &request.job;
    job_add_option(job, 'T', "png");
    job_add_option(job, 'P', "-c");
    add_driver_option(job, 'r', request.dots_per_inch);
    if (subject == SUBJECT_PLOT)
        job_add_option(job, 'G', NULL);
    if (is_diagram)
        job_add_option(job, 'p', NULL);
    if (*request.delimiters)
        job_add_option(job, 'e', NULL);
    wrap_input(&request, subject);
    return pipeline_run(job);
}
