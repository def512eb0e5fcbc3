/* mmroff: run groff twice on an mm document, first to collect its cross references and index. */
#include "records.h"

#include "base/diagnostic.h"
#include "base/options.h"
#include "pipeline/job.h"
#include "pipeline/launch.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char help[] =
    "usage: mmroff [-x] [groff-option ...] [file ...]\n"
    "Format an mm document that has cross references or an index.\n"
    "\n"
    "  -x  only bring the files of cross references and index entries up to date\n"
    "\n"
    "The other options are passed to groff.\n";

static FILE *open_scratch(void)
{
    FILE *file = tmpfile();
    if (!file)
        report_fatal(NULL, "cannot make a temporary file: %s", strerror(errno));
    return file;
}

static void rewind_descriptor(int descriptor)
{
    if (lseek(descriptor, 0, SEEK_SET) < 0)
        report_fatal(NULL, "cannot reread a temporary file: %s", strerror(errno));
}

static void redirect(int from, int to)
{
    if (dup2(from, to) < 0)
        report_fatal(NULL, "cannot redirect a stream: %s", strerror(errno));
}

/* Replace standard input with a copy that can be read twice. */
static void keep_input(void)
{
    FILE *copy = open_scratch();
    char block[BUFSIZ];
    for (ssize_t length; (length = read(STDIN_FILENO, block, sizeof block)) != 0;)
        if (length < 0 || fwrite(block, 1, (size_t)length, copy) != (size_t)length)
            report_fatal(NULL, "cannot copy the standard input: %s", strerror(errno));
    if (fflush(copy) != 0)
        report_fatal(NULL, "cannot copy the standard input: %s", strerror(errno));
    redirect(fileno(copy), STDIN_FILENO);
    (void)fclose(copy);
    rewind_descriptor(STDIN_FILENO);
}

static int run_groff(const char *extra_options, const struct command *arguments)
{
    struct process groff = {.is_own = true};
    command_add_split(&groff.command, "groff -mm");
    command_add_split(&groff.command, extra_options);
    command_add_all(&groff.command, arguments);
    int status = launch_pipeline(&groff, 1);
    command_free(&groff.command);
    return status;
}

/* The first pass. Its messages are shown only if no second pass will repeat them. */
static int collect(const struct command *arguments, bool is_last, bool unsafe)
{
    FILE *log = open_scratch();
    int terminal = dup(STDERR_FILENO);
    if (terminal < 0)
        report_fatal(NULL, "cannot redirect a stream: %s", strerror(errno));
    redirect(fileno(log), STDERR_FILENO);
    int status = run_groff("-z -rRef=1", arguments);
    redirect(terminal, STDERR_FILENO);
    close(terminal);

    struct records records = {0};
    rewind_descriptor(fileno(log));
    records_read(&records, log, is_last || status != 0);
    (void)fclose(log);
    if (status == 0)
        records_write(&records, unsafe);
    records_free(&records);
    return status;
}

int main(int argc, char **argv)
{
    (void)argc;
    struct options options = {.program = "mmroff", .help = help, .letters = JOB_OPTION_LETTERS "x"};
    struct command arguments = {0}, files = {0};
    bool only_collects = false, unsafe = false, reads_input = false;
    options_start(&options, argv);
    for (int letter; (letter = options_next(&options));) {
        if (letter == 'h')
            options_exit_with_help(&options);
        if (letter == 'v')
            options_exit_with_version(&options);
        only_collects |= letter == 'x';
        unsafe |= letter == 'U';
        reads_input |= letter == 'i';
        if (letter != 'x')
            command_add_option(&arguments, letter, options.argument);
    }
    for (int i = 0; i < options.operand_count; i++) {
        command_add(&files, options.operands[i]);
        reads_input |= !strcmp(options.operands[i], "-");
    }
    reads_input |= options.operand_count == 0;
    command_add_files(&arguments, &files);
    command_free(&files);

    if (reads_input)
        keep_input();
    int status = collect(&arguments, only_collects, unsafe);
    if (status == 0 && !only_collects) {
        if (reads_input)
            rewind_descriptor(STDIN_FILENO);
        status = run_groff("", &arguments);
    }
    command_free(&arguments);
    return status;
}
