/* grog: prints or runs the groff command that a document needs. */
#include "base/diagnostic.h"
#include "base/options.h"
#include "base/sandbox.h"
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

/* The job, and the options that ask groff for it. */
struct request {
    struct job job;
    struct command guessed, given;
    bool names_package, runs;
};

static void add_option(struct request *request, int letter, const char *argument)
{
    job_add_option(&request->job, letter, argument);
    command_add_option(&request->given, letter, argument);
    request->names_package |= letter == 'm' && guess_package_named(argument);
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
    struct guess guess = {.folders = &request->job.include_folders};
    bool all_read = true;
    for (size_t i = 0; i < request->job.files.count; i++) {
        const char *path = request->job.files.words[i];
        if (!guess_add_file(&guess, path)) {
            report_error(NULL, "cannot open '%s': %s", path, sandbox_strerror(errno));
            all_read = false;
        }
    }
    for (enum stage stage = STAGE_SOELIM; stage < STAGE_TROFF; stage++) {
        int letter = stage_letter(stage);
        if (!request->job.wanted[stage] && strchr(guess_preprocessors(&guess), letter)) {
            job_add_option(&request->job, letter, NULL);
            command_add_option(&request->guessed, letter, NULL);
        }
    }
    const char *package = request->names_package ? NULL : guess_package(&guess);
    if (package) {
        job_add_main_package(&request->job, package);
        command_add_option(&request->guessed, 'm', package);
    }
    guess_free(&guess);
    return all_read;
}

static void show_command(const struct request *request)
{
    struct command command = {0};
    command_add_split(&command, sandbox_is_on() ? "groff --sandbox" : "groff");
    command_add_edition(&command);
    command_add_all(&command, &request->guessed);
    command_add_all(&command, &request->given);
    command_add_files(&command, &request->job.files);
    command_print(&command, "\n", request->runs ? STDERR_FILENO : STDOUT_FILENO);
    command_free(&command);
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
    read_options(&request, &options);
    bool all_read = add_guessed_options(&request);
    if (all_read)
        show_command(&request);
    command_free(&request.guessed);
    command_free(&request.given);
    if (all_read && request.runs)
        return pipeline_run(&request.job);
    job_free(&request.job);
    return all_read ? EXIT_SUCCESS : EXIT_USAGE;
}
