#include "pipeline/launch.h"

#include "base/diagnostic.h"
#include "base/memory.h"
#include "base/omissions.h"
#include "base/paths.h"
#include "base/strays.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

struct child {
    char *program;
    int input, output; /* ends of pipes, or -1 for the front end's own */
    volatile pid_t id; /* 0 unless it is running */
};

/* For the signal handler. */
static struct child *volatile children;
static volatile size_t child_count;

void launch_prepend_folder(const char *variable, const char *folder)
{
    const char *old = getenv(variable);
    struct buffer list = {0};
    buffer_add_string(&list, folder);
    if (old && *old)
        buffer_format(&list, ":%s", old);
    setenv(variable, buffer_string(&list), 1);
    buffer_free(&list);
}

static char *find_in_variable(const char *variable, const char *name)
{
    struct search_path path = {0};
    search_path_add_variable(&path, variable);
    char *found = NULL;
    for (size_t i = 0; i < path.count && !found; i++) {
        found = path_join(path.folders[i], name);
        if (access(found, X_OK) != 0) {
            free(found);
            found = NULL;
        }
    }
    search_path_free(&path);
    return found;
}

static char *find_named(const char *name, bool search_path)
{
    char *found = find_in_variable("GROFF_BIN_PATH", name);
    if (!found)
        found = paths_sibling_program(name);
    return found || !search_path ? found : find_in_variable("PATH", name);
}

static char *find_program(const struct process *process)
{
    const char *name = process->command.words[0], *prefix = getenv("GROFF_COMMAND_PREFIX");
    if (strchr(name, '/'))
        return memory_copy_string(name);
    char *found = NULL;
    if (prefix && *prefix) {
        struct buffer prefixed = {0};
        buffer_format(&prefixed, "%s%s", prefix, name);
        found = find_named(buffer_string(&prefixed), true);
        buffer_free(&prefixed);
    }
    if (!found)
        found = find_named(name, !process->is_own);
    if (!found && process->is_own)
        report_error(NULL, "cannot find %s in %s", name, paths_program_folder());
    else if (!found && !report_if_omitted(name))
        report_error(NULL, "cannot find %s; it is not part of croff and not on PATH", name);
    return found;
}

static void signal_children(int number)
{
    for (size_t i = 0; i < child_count; i++)
        if (children[i].id > 0)
            kill(children[i].id, number);
}

/* Whoever stops the front end means to stop the job. */
static void pass_on_signal(int number)
{
    signal_children(number);
    signal(number, SIG_DFL);
    raise(number);
}

static void prepare_signals(void)
{
    /* Callers that ignore these two would hide how each stage ended. */
    signal(SIGPIPE, SIG_DFL);
    signal(SIGCHLD, SIG_DFL);
    if (signal(SIGTERM, pass_on_signal) == SIG_IGN)
        signal(SIGTERM, SIG_IGN);
}

/* Both ends close on exec, and lie above the standard descriptors even if those are closed. */
static void open_pipe(int ends[2])
{
    if (pipe(ends) != 0)
        report_fatal(NULL, "cannot make a pipe: %s", strerror(errno));
    for (size_t i = 0; i < 2; i++) {
        int moved = fcntl(ends[i], F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
        if (moved < 0)
            report_fatal(NULL, "cannot make a pipe: %s", strerror(errno));
        close(ends[i]);
        ends[i] = moved;
    }
}

static bool start(struct child *child, const struct command *command)
{
    posix_spawn_file_actions_t actions;
    int error = posix_spawn_file_actions_init(&actions);
    if (!error && child->input >= 0)
        error = posix_spawn_file_actions_adddup2(&actions, child->input, STDIN_FILENO);
    if (!error && child->output >= 0)
        error = posix_spawn_file_actions_adddup2(&actions, child->output, STDOUT_FILENO);
    /* Without /proc, a program learns where it is installed from its first word. */
    char *name = command->words[0];
    command->words[0] = child->program;
    pid_t id = 0;
    if (!error)
        error = posix_spawn(&id, child->program, &actions, NULL, command->words, environ);
    command->words[0] = name;
    posix_spawn_file_actions_destroy(&actions);
    if (error)
        report_error(NULL, "cannot run %s: %s", child->program, strerror(error));
    child->id = error ? 0 : id;
    return !error;
}

/* troff has its macros to read before it wants input, and its time is that of the whole job, so it
 * starts first. The stages before it come next, and the driver last. */
static int start_all(const struct process *processes, size_t count)
{
    size_t leader = 0;
    for (size_t i = 0; i < count; i++) {
        children[i].input = children[i].output = -1;
        leader = processes[i].starts_first ? i : leader;
    }
    for (size_t i = 0; i + 1 < count; i++) {
        int ends[2];
        open_pipe(ends);
        children[i].output = ends[1];
        children[i + 1].input = ends[0];
    }
    bool has_started = true;
    for (size_t turn = 0; turn < count; turn++) {
        size_t i = turn == 0 ? leader : turn <= leader ? turn - 1 : turn;
        has_started = has_started && start(&children[i], &processes[i].command);
        if (children[i].input >= 0)
            close(children[i].input);
        if (children[i].output >= 0)
            close(children[i].output);
    }
    if (!has_started)
        signal_children(SIGPIPE);
    return has_started ? 0 : LAUNCH_NOT_STARTED;
}

/* A closed pipe is no fault of the writer: either its reader failed, or the user has seen enough.
 */
static int judge(const char *name, int status)
{
    if (WIFSIGNALED(status) && WTERMSIG(status) != SIGPIPE) {
        report_error(NULL, "%s was killed by signal %d (%s)", name, WTERMSIG(status),
                     strsignal(WTERMSIG(status)));
        return LAUNCH_KILLED;
    }
    if (WIFEXITED(status) && WEXITSTATUS(status) != 0) {
        report_error(NULL, "%s failed with status %d", name, WEXITSTATUS(status));
        return LAUNCH_FAILED;
    }
    return 0;
}

/* From last to first: when a stage dies, those before it may be waiting for input, or looping. */
static int wait_for_all(const struct process *processes, size_t count)
{
    int result = 0;
    for (size_t i = count; i-- > 0;) {
        int status = 0;
        while (children[i].id && waitpid(children[i].id, &status, 0) < 0 && errno == EINTR)
            continue;
        children[i].id = 0;
        if (WIFSIGNALED(status))
            signal_children(SIGPIPE);
        result |= judge(processes[i].command.words[0], status);
    }
    return result;
}

int launch_pipeline(const struct process *processes, size_t count)
{
    int result = 0;
    strays_export_decoding();
    children = memory_zeroed(count, sizeof *children);
    for (size_t i = 0; i < count; i++) {
        children[i].program = find_program(&processes[i]);
        result |= children[i].program ? 0 : LAUNCH_NOT_STARTED;
    }
    if (!result) {
        child_count = count;
        prepare_signals();
        result = start_all(processes, count);
        result |= wait_for_all(processes, count);
        child_count = 0;
    }
    for (size_t i = 0; i < count; i++)
        free(children[i].program);
    free(children);
    return result;
}
