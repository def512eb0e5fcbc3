#include "passes.h"

#include "base/diagnostic.h"
#include "base/memory.h"
#include "base/output.h"
#include "base/scratch.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PASSES_MAX = 100 };

static volatile pid_t running_pass;

static void require(bool has_worked)
{
    if (!has_worked)
        report_fatal(NULL, "cannot prepare for another pass in '%s': %s", scratch_folder(),
                     strerror(errno));
}

static int open_scratch(void)
{
    int descriptor = scratch_open();
    require(descriptor >= 0);
    return descriptor;
}

static int rewound(int scratch)
{
    require(lseek(scratch, 0, SEEK_SET) == 0);
    return scratch;
}

static int emptied(int scratch)
{
    require(ftruncate(scratch, 0) == 0);
    return rewound(scratch);
}

/* Append a block to `text`. False at the end. */
static bool read_more(int descriptor, struct buffer *text)
{
    buffer_reserve(text, OUTPUT_BUFFER_SIZE);
    ssize_t count;
    while ((count = read(descriptor, text->data + text->length, OUTPUT_BUFFER_SIZE)) < 0)
        require(errno == EINTR);
    text->length += (size_t)count;
    return count > 0;
}

static void write_all(int descriptor, const char *name, const struct buffer *text)
{
    struct output *output = output_open(descriptor, name);
    output_bytes(output, text->data, text->length);
    output_flush(output);
    free(output);
}

static void copy(int from, int to, const char *name)
{
    struct buffer block = {0};
    for (; read_more(from, &block); block.length = 0)
        write_all(to, name, &block);
    buffer_free(&block);
}

static void divert(const struct passes *passes)
{
    output_flush(output_standard());
    require(dup2(emptied(passes->output), STDOUT_FILENO) >= 0);
    require(dup2(emptied(passes->messages), STDERR_FILENO) >= 0);
}

void passes_hold(struct passes *passes)
{
    if (!passes->is_holding)
        divert(passes);
    passes->is_holding = true;
}

void passes_repeat(const struct passes *passes, const struct buffer *note)
{
    write_all(passes->note, "a temporary file", note);
}

static void stop(int signal_number)
{
    if (running_pass > 0)
        kill(running_pass, signal_number);
    signal(signal_number, SIG_DFL);
    raise(signal_number);
}

/* Only the last pass is heard from, and troff ends as that did. */
static _Noreturn void conclude(const struct passes *passes, int status)
{
    copy(rewound(passes->messages), STDERR_FILENO, "standard error");
    copy(rewound(passes->output), STDOUT_FILENO, "standard output");
    if (WIFSIGNALED(status))
        stop(WTERMSIG(status));
    _exit(WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_FAILURE);
}

/* Returns if the pass has asked for another. */
static void await_pass(struct passes *passes)
{
    int status = 0;
    while (waitpid(running_pass, &status, 0) < 0 && errno == EINTR)
        continue;
    running_pass = 0;
    passes->inherited.length = 0;
    for (rewound(passes->note); read_more(passes->note, &passes->inherited);)
        continue;
    if (passes->inherited.length == 0 || !WIFEXITED(status))
        conclude(passes, status);
    emptied(passes->note);
}

static void keep_input(void)
{
    int kept = open_scratch();
    copy(STDIN_FILENO, kept, "a temporary file");
    require(dup2(kept, STDIN_FILENO) >= 0);
    close(kept);
}

static void prepare(struct passes *passes, bool reads_input)
{
    static const int signals[] = {SIGHUP, SIGINT, SIGPIPE, SIGTERM};
    passes->output = open_scratch();
    passes->messages = open_scratch();
    passes->note = open_scratch();
    if (reads_input)
        keep_input();
    output_flush(output_standard());
    if (diagnostic_explains())
        setenv("CROFF_EXPLAIN", "1", 1);
    signal(SIGCHLD, SIG_DFL);
    for (size_t i = 0; i < COUNT_OF(signals); i++)
        if (signal(signals[i], stop) == SIG_IGN)
            signal(signals[i], SIG_IGN);
}

void passes_start(struct passes *passes, bool reads_input, bool holds_all)
{
    const char *setting = getenv("CROFF_PASSES");
    long most = setting ? strtol(setting, NULL, 10) : 0;
    if (most < 2)
        return;
    unsetenv("CROFF_PASSES"); /* It is not meant for the programs that the document runs. */
    passes->most = most < PASSES_MAX ? (int)most : PASSES_MAX;
    prepare(passes, reads_input);
    for (passes->number = 1;; passes->number++) {
        if (reads_input)
            rewound(STDIN_FILENO);
        running_pass = fork();
        require(running_pass >= 0);
        if (running_pass == 0)
            break;
        await_pass(passes);
    }
    if (holds_all)
        passes_hold(passes);
    else if (passes->number > 1)
        divert(passes); /* The first pass has written this much, and passes_hold will drop it. */
}
