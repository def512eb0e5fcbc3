#include "run.h"

#include "base/diagnostic.h"
#include "base/journal.h"
#include "base/sandbox.h"
#include "destination.h"
#include "guess/guess.h"
#include "interrupt.h"
#include "pipeline/pipeline.h"
#include "progress.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define USUAL_PASSES "6"

enum { TICK_MILLISECONDS = 100, BLOCK_SIZE = 4096 };

struct run {
    struct order *order;
    struct watch *watch;
    struct destination destination;
    struct progress progress;
    char *journal_path;
    int journal;
    struct buffer record; /* the part of one that has been read */
};

/* A paper's chapters, pictures and listings lie beside it, wherever croff is run. */
static void search_beside(struct job *job, const char *document)
{
    if (path_base_name(document) == document)
        return;
    char *folder = memory_copy_text(document, (size_t)(path_base_name(document) - document));
    job_add_option(job, 'I', folder);
    free(folder);
}

static bool is_package(const char *package, const char *name)
{
    return package && strcmp(package, name) == 0;
}

static struct guess study(const struct order *order)
{
    const struct job *job = &order->job;
    struct guess guess = {.folders = &job->include_folders, .loaded_package = order->package};
    for (size_t i = 0; i < job->files.count; i++)
        if (!guess_add_file(&guess, job->files.words[i]))
            report_fatal(NULL, "cannot open '%s': %s", job->files.words[i],
                         sandbox_strerror(errno));
    return guess;
}

static void prepare_for_links(struct job *job, const struct guess *guess, const char *package)
{
    /* mom tells of its labels and flexible space only in passes that have these. */
    if (is_package(package, "om") && job->plan_requests != 1)
        command_add_split(&job->arguments[STAGE_TROFF], "-dPDF.EXPORT=1 -dLABEL.REFS=1");
    /* Other devices have no pdfhref, and would lose its text. */
    if (guess_calls(guess, "pdfhref") && !span_is_among(span_of(job->device), "pdf html xhtml"))
        job_add_option(job, 'm', "pdfmark");
}

int run_pipeline(struct order *order)
{
    struct job *job = &order->job;
    struct guess guess = study(order);
    if (is_package(guess.loaded_package, "paper")) {
        job_prepare_for_paper(job);
        search_beside(job, job->files.words[0]);
        guess_free(&guess);
        guess = study(order); /* More of its included files may now be found. */
    }
    for (const char *letter = guess_preprocessors(&guess); *letter; letter++)
        job_add_option(job, *letter, NULL);
    job_add_main_package(job, "fit");
    const char *package = guess_package(&guess);
    if (package)
        job_add_main_package(job, package);
    prepare_for_links(job, &guess, package ? package : guess.loaded_package);
    guess_free(&guess);
    setenv("CROFF_PASSES", USUAL_PASSES, 0);
    setenv("CROFF_CARE", "warn", 0);
    return pipeline_run(job);
}

static _Noreturn void be_child(struct run *run, int messages)
{
    interrupt_resume();
    if (run->watch || run->progress.is_wanted)
        setenv(JOURNAL_VARIABLE, run->journal_path, 1);
    if (run->progress.is_wanted)
        setenv("CROFF_EXPLAIN", "1", 0);
    if (dup2(run->destination.descriptor, STDOUT_FILENO) < 0 ||
        (run->progress.is_wanted && dup2(messages, STDERR_FILENO) < 0))
        report_fatal(NULL, "cannot redirect a stream: %s", strerror(errno));
    if (run->destination.target && strcmp(run->order->job.device, "png") == 0) {
        char *pattern = destination_page_pattern(&run->destination);
        command_add_option(&run->order->job.arguments[STAGE_DRIVER], 'o', pattern);
        free(pattern);
    }
    exit(run_pipeline(run->order));
}

static void take_record(struct run *run, const char *record)
{
    if (record[0] == JOURNAL_PAGE)
        run->progress.pages++;
    else if (record[0] == JOURNAL_FILE && run->watch)
        watch_add(run->watch, record + 1);
}

static void read_journal(struct run *run)
{
    char block[BLOCK_SIZE];
    for (ssize_t count; (count = read(run->journal, block, sizeof block)) > 0;) {
        for (ssize_t i = 0; i < count; i++) {
            buffer_add_byte(&run->record, block[i]);
            if (block[i] == '\0') {
                take_record(run, run->record.data);
                run->record.length = 0;
            }
        }
    }
}

/* Return when the child's end of the pipe has closed. */
static void follow(struct run *run, pid_t child, int messages)
{
    while (!interrupt_is_pending()) {
        struct pollfd source = {.fd = messages, .events = POLLIN};
        if (poll(&source, 1, TICK_MILLISECONDS) > 0) {
            char block[BLOCK_SIZE];
            ssize_t count = read(messages, block, sizeof block);
            if (count <= 0)
                return;
            progress_relay(&run->progress, block, (size_t)count);
        }
        read_journal(run);
        progress_draw(&run->progress);
    }
    kill(child, SIGTERM);
}

static bool format(struct run *run)
{
    int ends[2], status = 0;
    signal(SIGCHLD, SIG_DFL);
    pid_t child = pipe(ends) == 0 ? fork() : -1;
    if (child < 0) {
        report_error(NULL, "cannot start a process: %s", strerror(errno));
        return false;
    }
    if (child == 0) {
        close(ends[0]);
        fcntl(ends[1], F_SETFD, FD_CLOEXEC);
        be_child(run, ends[1]);
    }
    close(ends[1]);
    follow(run, child, ends[0]);
    close(ends[0]);
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    read_journal(run);
    progress_erase(&run->progress);
    return WIFEXITED(status) && WEXITSTATUS(status) == 0 && !interrupt_is_pending();
}

static bool open_journal(struct run *run)
{
    run->journal_path = path_join(run->destination.folder, "journal");
    run->journal = open(run->journal_path, O_RDONLY | O_CREAT | O_CLOEXEC, 0600);
    if (run->journal < 0)
        report_error(NULL, "cannot write '%s': %s", run->journal_path, strerror(errno));
    return run->journal >= 0;
}

bool run_once(struct order *order, struct watch *watch)
{
    struct run run = {.order = order, .watch = watch, .journal = -1};
    bool is_done = false;
    interrupt_defer();
    if (destination_open(&run.destination, order->output) && open_journal(&run)) {
        progress_start(&run.progress, !isatty(run.destination.descriptor));
        is_done = format(&run) && destination_commit(&run.destination);
        close(run.journal);
    }
    if (!is_done && !interrupt_is_pending() && run.destination.target &&
        access(run.destination.target, F_OK) == 0)
        report_warning(NULL, "'%s' is left as it was", order->output);
    destination_close(&run.destination);
    free(run.journal_path);
    buffer_free(&run.record);
    interrupt_resume();
    return is_done;
}
