/* mmroff: run groff twice on an mm document, first to collect its cross references and index. */
#include "records.h"

#include "base/options.h"
#include "pipeline/job.h"
#include "pipeline/streams.h"

#include <string.h>

static const char help[] =
    "usage: mmroff [-x] [groff-option ...] [file ...]\n"
    "Format an mm document that has cross references or an index.\n"
    "\n"
    "  -x  only bring the files of cross references and index entries up to date\n"
    "\n"
    "The other options are passed to groff.\n";

/* `messages` is NULL to leave them on standard error. */
static int run_groff(const char *extra_options, const struct command *arguments,
                     struct buffer *messages)
{
    struct process groff = {.is_own = true};
    command_add_split(&groff.command, "groff -mm");
    command_add_split(&groff.command, extra_options);
    command_add_all(&groff.command, arguments);
    int status = messages ? streams_collect_messages(&groff, messages) : launch_pipeline(&groff, 1);
    command_free(&groff.command);
    return status;
}

/* The first pass. Its messages are shown only if no second pass will repeat them. */
static int collect(const struct command *arguments, bool is_last, bool unsafe)
{
    struct buffer log = {0};
    int status = run_groff("-z -rRef=1", arguments, &log);
    struct records records = {0};
    records_read(&records, buffer_string(&log), is_last || status != 0);
    buffer_free(&log);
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
        streams_keep_input();
    int status = collect(&arguments, only_collects, unsafe);
    if (status == 0 && !only_collects) {
        if (reads_input)
            streams_rewind_input();
        status = run_groff("", &arguments, NULL);
    }
    command_free(&arguments);
    return status;
}
