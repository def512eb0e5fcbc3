/* A rehearsal formats the document without output, and the macros write a string definition for
 * each destination to standard error. The next pass reads those as its last macro package. */
#include "passes.h"

#include "base/diagnostic.h"
#include "base/output.h"
#include "base/paths.h"
#include "base/sandbox.h"
#include "base/scratch.h"
#include "pipeline/streams.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { REHEARSALS_MAX = 5 };
#define REFERENCES_PACKAGE "pdfroff-references"

/* Static, so that they can be removed however the program ends. */
static struct {
    char *folder, *references;
} scratch;

static void remove_scratch(void)
{
    unlink(scratch.references);
    rmdir(scratch.folder);
}

static void stop(int signal_number)
{
    remove_scratch();
    signal(signal_number, SIG_DFL);
    raise(signal_number);
}

static void make_scratch(bool is_kept)
{
    static const int signals[] = {SIGHUP, SIGINT, SIGTERM};
    scratch.folder = path_join(scratch_folder(), "pdfroff-XXXXXX");
    if (!mkdtemp(scratch.folder))
        report_fatal(NULL, "cannot make a temporary folder in '%s': %s", scratch_folder(),
                     strerror(errno));
    scratch.references = path_join(scratch.folder, REFERENCES_PACKAGE ".tmac");
    if (is_kept) {
        report_warning(NULL, "the temporary files stay in '%s'", scratch.folder);
        return;
    }
    atexit(remove_scratch);
    for (size_t i = 0; i < COUNT_OF(signals); i++)
        if (signal(signals[i], stop) == SIG_IGN)
            signal(signals[i], SIG_IGN);
}

static int create(const char *path)
{
    int descriptor = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0666);
    if (descriptor < 0)
        report_fatal(NULL, "cannot write '%s': %s", path, strerror(errno));
    return descriptor;
}

/* A run is a rehearsal if there is a buffer for its `messages`. */
static int run_groff(const struct publication *publication, struct buffer *messages)
{
    struct process process = {.is_own = true};
    command_add(&process.command, "groff");
    command_add_all(&process.command, &publication->options);
    if (scratch.folder) {
        command_add_option(&process.command, 'M', scratch.folder);
        command_add_option(&process.command, 'm', REFERENCES_PACKAGE);
    }
    if (messages)
        command_add_split(&process.command, "-z -dPDF.EXPORT=1 -dLABEL.REFS=1");
    command_add_files(&process.command, &publication->files);
    if (publication->reads_input && !publication->is_single_pass)
        streams_rewind_input();
    int status =
        messages ? streams_collect_messages(&process, messages) : launch_pipeline(&process, 1);
    command_free(&process.command);
    return status;
}

/* Sort the definitions among the messages into those of destinations and the `others`. */
static void collect(const char *messages, struct buffer *destinations, struct buffer *others)
{
    for (const char *line = messages, *end; (end = strchr(line, '\n')); line = end + 1) {
        const char *request = line + 1 + strspn(line + 1, " ");
        struct span rest = {request, line == end ? 0 : (size_t)(end - request)};
        struct buffer *kind = span_starts_with(rest, "ds pdf:look(") ? destinations : others;
        if (*line == '.' && span_starts_with(rest, "ds ") && kind)
            buffer_add(kind, line, (size_t)(end + 1 - line));
    }
}

/* Other messages are dropped: the last pass will give them again. `others` may be NULL. */
static int rehearse(const struct publication *publication, struct buffer *destinations,
                    struct buffer *others)
{
    struct buffer text = {0};
    int status = run_groff(publication, &text);
    buffer_add_byte(&text, '\n');
    collect(buffer_string(&text), destinations, others);
    buffer_free(&text);
    return status;
}

/* The mark keeps the file UTF-8, whatever encoding -K gives the document. */
static void write_references(const char *path, struct buffer *definitions)
{
    struct output *file = output_open(create(path), path);
    output_string(file, "\xEF\xBB\xBF");
    output_string(file, buffer_string(definitions));
    output_close(file);
}

static void announce(const struct publication *publication, const char *step)
{
    const char *variable = getenv("SHOW_PROGRESS");
    if (publication->reports_progress || (variable && *variable))
        dprintf(STDERR_FILENO, "%s: %s\n", diagnostic_program(), step);
}

static int settle_references(const struct publication *publication)
{
    struct buffer known = {0}, others = {0};
    bool has_settled = false;
    int status = 0;
    write_references(scratch.references, &known);
    for (int pass = 0; pass < REHEARSALS_MAX && !has_settled && status == 0; pass++) {
        struct buffer found = {0};
        announce(publication, "collecting references");
        bool keeps_others = pass > 0 && publication->keeps_first_measures;
        others.length = keeps_others ? others.length : 0;
        status = rehearse(publication, &found, keeps_others ? NULL : &others);
        buffer_add_string(&found, buffer_string(&others));
        has_settled = strcmp(buffer_string(&found), buffer_string(&known)) == 0;
        buffer_free(&known);
        known = found;
        write_references(scratch.references, &known);
    }
    if (!has_settled && status == 0)
        report_warning(NULL, "the references still change after %d passes", REHEARSALS_MAX);
    if (publication->reference_file)
        write_references(publication->reference_file, &known);
    buffer_free(&known);
    buffer_free(&others);
    return status;
}

void publication_add_option(struct publication *publication, const struct options *options,
                            int letter)
{
    if (letter == 'h')
        options_exit_with_help(options);
    else if (letter == 'v')
        options_exit_with_version(options);
    else if (letter == 'i')
        publication->reads_input = true;
    else if (letter != 'T')
        command_add_option(&publication->options, letter, options->argument);
    else if (strcmp(options->argument, "pdf") != 0 && strcmp(options->argument, "ps") != 0)
        options_usage_error(options, "only PDF is made here; use groff for device '%s'",
                            options->argument);
    publication->is_single_pass |= letter == 'V';
}

static void add_operands(struct publication *publication, const struct options *options)
{
    bool names_input = false;
    for (int i = 0; i < options->operand_count; i++) {
        command_add(&publication->files, options->operands[i]);
        names_input |= strcmp(options->operands[i], "-") == 0;
    }
    if (!names_input && (publication->reads_input || !options->operand_count))
        command_add(&publication->files, "-");
    publication->reads_input |= names_input || !options->operand_count;
}

int publication_run(struct publication *publication, const struct options *options)
{
    int status = 0;
    sandbox_forbid("scratch files; use groff -Tpdf");
    add_operands(publication, options);
    if (!publication->is_single_pass) {
        make_scratch(publication->keeps_files);
        if (publication->reads_input)
            streams_keep_input();
        status = settle_references(publication);
    }
    if (publication->has_no_output)
        command_add(&publication->options, "-z");
    else if (publication->output_file)
        streams_replace(STDOUT_FILENO, create(publication->output_file));
    if (!publication->has_no_output || status != 0) {
        announce(publication, "formatting the document");
        status = run_groff(publication, NULL);
    }
    command_free(&publication->options);
    command_free(&publication->files);
    return status;
}
