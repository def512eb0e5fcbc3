#include "pipeline/streams.h"

#include "base/diagnostic.h"
#include "base/scratch.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int duplicate(int descriptor)
{
    int copy = fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    if (copy < 0)
        report_fatal(NULL, "cannot redirect a stream: %s", strerror(errno));
    return copy;
}

static int open_scratch(void)
{
    int descriptor = scratch_open();
    if (descriptor < 0)
        report_fatal(NULL, "cannot make a temporary file in '%s': %s", scratch_folder(),
                     strerror(errno));
    return descriptor;
}

static void rewind_scratch(int descriptor)
{
    if (lseek(descriptor, 0, SEEK_SET) < 0)
        report_fatal(NULL, "cannot reread a temporary file: %s", strerror(errno));
}

/* Append a block to `text`. False at the end. */
static bool read_more(int descriptor, const char *name, struct buffer *text)
{
    buffer_reserve(text, OUTPUT_BUFFER_SIZE);
    ssize_t count;
    while ((count = read(descriptor, text->data + text->length, OUTPUT_BUFFER_SIZE)) < 0)
        if (errno != EINTR)
            report_fatal(NULL, "cannot read %s: %s", name, strerror(errno));
    text->length += (size_t)count;
    return count > 0;
}

void streams_replace(int standard, int descriptor)
{
    if (descriptor == standard)
        return;
    if (dup2(descriptor, standard) < 0)
        report_fatal(NULL, "cannot redirect a stream: %s", strerror(errno));
    close(descriptor);
}

struct output *streams_begin_input(void)
{
    return output_open(open_scratch(), "a temporary file");
}

void streams_end_input(struct output *input)
{
    output_flush(input);
    streams_replace(STDIN_FILENO, input->descriptor);
    free(input);
    streams_rewind_input();
}

void streams_keep_input(void)
{
    struct output *copy = streams_begin_input();
    struct buffer block = {0};
    for (; read_more(STDIN_FILENO, "standard input", &block); block.length = 0)
        output_bytes(copy, block.data, block.length);
    buffer_free(&block);
    streams_end_input(copy);
}

void streams_rewind_input(void)
{
    rewind_scratch(STDIN_FILENO);
}

int streams_collect_messages(const struct process *process, struct buffer *messages)
{
    return streams_collect_all_messages(process, 1, messages);
}

/* A process of its own feeds a new pipe, so that the stages still work as the input arrives. */
void streams_put_back(struct span taken)
{
    int ends[2];
    pid_t feeder = pipe(ends) == 0 ? fork() : -1;
    if (feeder < 0)
        report_fatal(NULL, "cannot pass standard input on: %s", strerror(errno));
    if (feeder > 0) {
        close(ends[1]);
        streams_replace(STDIN_FILENO, ends[0]);
        return;
    }
    /* Whoever reads the job's output and messages must not wait for this process too. */
    close(ends[0]);
    streams_replace(STDOUT_FILENO, ends[1]);
    close(STDERR_FILENO);
    char block[OUTPUT_BUFFER_SIZE];
    for (;;) {
        ssize_t count = taken.length ? write(STDOUT_FILENO, taken.data, taken.length)
                                     : read(STDIN_FILENO, block, sizeof block);
        if (count == 0 || (count < 0 && errno != EINTR))
            _exit(EXIT_SUCCESS);
        if (count > 0)
            taken = taken.length ? (struct span){taken.data + count, taken.length - (size_t)count}
                                 : (struct span){block, (size_t)count};
    }
}

int streams_collect_all_messages(const struct process *processes, size_t count,
                                 struct buffer *messages)
{
    int original = duplicate(STDERR_FILENO);
    streams_replace(STDERR_FILENO, open_scratch());
    int status = launch_pipeline(processes, count), log = duplicate(STDERR_FILENO);
    streams_replace(STDERR_FILENO, original);
    rewind_scratch(log);
    while (read_more(log, "a temporary file", messages))
        continue;
    close(log);
    return status;
}
