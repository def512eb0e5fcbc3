/* grog: prints or runs the groff command that a document needs. */
#include "base/diagnostic.h"
#include "base/options.h"
#include "guess/guess.h"
#include "pipeline/pipeline.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char help[] = "usage: grog [--run] [--ligatures] [groff-option ...] [file ...]\n"
                           "Print the groff command that a document needs.\n"
                           "\n"
                           "  --run        run the command, and print it on standard error\n"
                           "  --ligatures  add the options -P-y -PU\n";

enum { OPTION_RUN = 256, OPTION_LIGATURES, OPTION_WARNINGS };

static const struct long_option long_options[] = {
    {"run", OPTION_RUN, false},
    {"ligatures", OPTION_LIGATURES, false},
    {"warnings", OPTION_WARNINGS, false},
    {0},
};

/* The job, and the command that asks groff for it. */
struct request {
    struct job job;
    struct command command;
    bool names_package, runs;
};

static void add_option(struct request *request, int letter, const char *argument)
{
    job_add_option(&request->job, letter, argument);
    command_add_option(&request->command, letter, argument);
    request->names_package |= letter == 'm' && guess_is_package(argument);
}

static void read_options(struct request *request, struct options *options)
{
    for (int code; (code = options_next(options));) {
        if (code == 'h')
            options_exit_with_help(options);
        if (code == 'v')
            options_exit_with_version(options);
        if (code < OPTION_RUN)
            add_option(request, code, options->argument);
        if (code == OPTION_LIGATURES) {
            add_option(request, 'P', "-y");
            add_option(request, 'P', "U");
        }
        request->runs |= code == OPTION_RUN;
    }
    for (int i = 0; i < options->operand_count; i++)
        command_add(&request->job.files, options->operands[i]);
    if (options->operand_count == 0)
        command_add(&request->job.files, "-");
    for (size_t i = 0; i < request->job.files.count; i++)
        if (request->runs && strcmp(request->job.files.words[i], "-") == 0)
            options_usage_error(options, "--run needs files; it cannot read standard input twice");
}

static bool add_guessed_options(struct request *request)
{
    struct guess guess = {0};
    bool all_read = true;
    for (size_t i = 0; i < request->job.files.count; i++) {
        const char *path = request->job.files.words[i];
        if (!guess_add_file(&guess, path)) {
            report_error(NULL, "cannot open '%s': %s", path, strerror(errno));
            all_read = false;
        }
    }
    for (enum stage stage = STAGE_SOELIM; stage < STAGE_TROFF; stage++)
        if (!request->job.wanted[stage] && strchr(guess_preprocessors(&guess), stage_letter(stage)))
            add_option(request, stage_letter(stage), NULL);
    if (guess_package(&guess) && !request->names_package)
        add_option(request, 'm', guess_package(&guess));
    guess_free(&guess);
    return all_read;
}

int main(int argc, char **argv)
{
    (void)argc;
    struct options options = {.program = "grog",
                              .help = help,
                              .letters = JOB_OPTION_LETTERS,
                              .long_options = long_options};
    struct request request = {0};
    options_start(&options, argv);
    command_add(&request.command, "groff");
    read_options(&request, &options);
    bool all_read = add_guessed_options(&request);
    command_add_files(&request.command, &request.job.files);
    if (all_read)
        command_print(&request.command, "\n", request.runs ? STDERR_FILENO : STDOUT_FILENO);
    command_free(&request.command);
    if (all_read && request.runs)
        return pipeline_run(&request.job);
    job_free(&request.job);
    return all_read ? EXIT_SUCCESS : EXIT_USAGE;
}
