#include "language/streams.h"

#include "base/reader.h"
#include "input/copy.h"
#include "input/read.h"
#include "language/files.h"
#include "language/macros.h"
#include "modules.h"
#include "shell.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static struct stream **find(struct troff *troff, const struct name *name)
{
    struct stream **link = &troff->streams;
    while (*link && (*link)->name != name)
        link = &(*link)->next;
    return link;
}

static void report_lost(struct troff *troff, const struct stream *stream)
{
    diagnose(troff, MSG_CANNOT_WRITE, stream->path, strerror(errno));
    troff->has_lost_output = true;
}

static void close_at(struct troff *troff, struct stream **link)
{
    struct stream *stream = *link;
    *link = stream->next;
    if (fclose(stream->file) != 0)
        report_lost(troff, stream);
    free(stream->path);
    free(stream);
}

bool streams_close_all(struct troff *troff)
{
    while (troff->streams)
        close_at(troff, &troff->streams);
    return !troff->has_lost_output;
}

static void open_stream(struct troff *troff, bool appends)
{
    const struct name *name =
        check_unsafe(troff, appends ? "opena" : "open") ? read_name(troff) : NULL;
    char *path = name ? read_file_name(troff) : NULL;
    if (!path)
        return;
    if (*find(troff, name))
        close_at(troff, find(troff, name));
    FILE *file = fopen(path, appends ? "a" : "w");
    if (!file) {
        diagnose(troff, MSG_CANNOT_WRITE, path, strerror(errno));
        free(path);
        return;
    }
    struct stream *stream = memory_allocate(sizeof *stream);
    *stream = (struct stream){troff->streams, name, path, appends, file};
    troff->streams = stream;
}

/* .open stream file */
static void open_new(struct troff *troff)
{
    open_stream(troff, false);
}

/* .opena stream file */
static void open_to_append(struct troff *troff)
{
    open_stream(troff, true);
}

static struct stream **read_stream(struct troff *troff)
{
    const struct name *name = read_name(troff);
    struct stream **link = name ? find(troff, name) : NULL;
    if (link && !*link)
        diagnose(troff, MSG_NO_STREAM, name->key.text);
    return link && *link ? link : NULL;
}

/* .close stream */
static void close_stream(struct troff *troff)
{
    struct stream **link = read_stream(troff);
    if (link)
        close_at(troff, link);
}

static void write_text(struct troff *troff, const struct stream *stream, const struct text *text,
                       const char *ending)
{
    struct buffer spelling = {0};
    text_spell(text, &spelling);
    buffer_add_string(&spelling, ending);
    if (fputs(buffer_string(&spelling), stream->file) == EOF || fflush(stream->file) != 0)
        report_lost(troff, stream);
    buffer_free(&spelling);
}

/* .write stream text */
static void write_line(struct troff *troff)
{
    struct stream **link = read_stream(troff);
    if (link)
        write_text(troff, *link, copy_rest_of_line(troff, true), "\n");
}

/* .writec stream text */
static void write_part(struct troff *troff)
{
    struct stream **link = read_stream(troff);
    if (link)
        write_text(troff, *link, copy_rest_of_line(troff, true), "");
}

/* .writem stream macro */
static void write_macro(struct troff *troff)
{
    struct stream **link = read_stream(troff);
    struct name *name = link ? read_name(troff) : NULL;
    const struct macro *macro = name ? macro_named(troff, name) : NULL;
    if (macro)
        write_text(troff, *link, macro->text, "");
}

/* The rest of the line, for the caller to free; NULL if there is none or it may not be run. */
static char *read_command(struct troff *troff, const char *request)
{
    char *command = copy_rest_as_string(troff, true);
    if (!*command)
        diagnose(troff, MSG_MISSING, "command");
    else if (check_unsafe(troff, request))
        return command;
    free(command);
    return NULL;
}

/* .sy command */
static void run_command(struct troff *troff)
{
    char *command = read_command(troff, "sy");
    if (command)
        troff->results.command_status = shell_wait(shell_start(command, -1, NULL));
    free(command);
}

/* .pso command */
static void include_output(struct troff *troff)
{
    char *command = read_command(troff, "pso");
    if (!command)
        return;
    int descriptor;
    long process = shell_start(command, SHELL_OUTPUT, &descriptor);
    if (process > 0)
        input_push_file(troff, reader_adopt(descriptor, command), command, process);
    else
        diagnose(troff, MSG_CANNOT_RUN, command, strerror(errno));
    free(command);
}

/* .pi command */
static void pipe_output(struct troff *troff)
{
    char *command = read_command(troff, "pi");
    struct buffer *pipeline = &troff->writer.pipeline;
    if (command && troff->writer.output)
        diagnose(troff, MSG_PIPE_TOO_LATE);
    else if (command)
        buffer_format(pipeline, "%s%s", pipeline->length ? "|" : "", command);
    free(command);
}

const struct request stream_requests[] = {
    {"close", close_stream},   {"open", open_new},
    {"opena", open_to_append}, {"pi", pipe_output},
    {"pso", include_output},   {"sy", run_command},
    {"write", write_line},     {"writec", write_part},
    {"writem", write_macro},   {0},
};
