#include "image/tool.h"

#include "base/limit.h"
#include "base/memory.h"
#include "base/paths.h"
#include "base/scratch.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { USUAL_SECONDS = 30, FILE_SIZE_MAX = 256 << 20, STREAM_COUNT = 3, CANNOT_START = 127 };

char *tool_find(const char *name)
{
    struct search_path folders = {0};
    char *path = NULL;
    search_path_add_variable(&folders, "PATH");
    for (size_t i = 0; i < folders.count && !path; i++) {
        struct stat status;
        path = path_join(folders.folders[i], name);
        if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) || access(path, X_OK) != 0) {
            free(path);
            path = NULL;
        }
    }
    search_path_free(&folders);
    return path;
}

/* The streams are files without names, so neither side ever waits for the other. */
struct run {
    int streams[STREAM_COUNT];
    char *folder;
    unsigned seconds;
};

static bool set_up(struct run *run, struct span input)
{
    for (int i = 0; i < STREAM_COUNT; i++)
        if ((run->streams[i] = scratch_open()) < 0)
            return false;
    for (size_t done = 0; done < input.length;) {
        ssize_t count =
            pwrite(run->streams[0], input.data + done, input.length - done, (off_t)done);
        if (count < 0)
            return false;
        done += (size_t)count;
    }
    return mkdtemp(run->folder) != NULL;
}

static void clear_up(struct run *run)
{
    DIR *folder = opendir(run->folder);
    for (const struct dirent *entry; folder && (entry = readdir(folder));)
        unlinkat(dirfd(folder), entry->d_name, 0);
    if (folder)
        closedir(folder);
    rmdir(run->folder);
    free(run->folder);
    for (int i = 0; i < STREAM_COUNT; i++)
        if (run->streams[i] >= 0)
            close(run->streams[i]);
}

/* An alarm outlasts exec. Ghostscript lets PostScript read and write in TMPDIR even under -dSAFER,
 * and takes further options from GS_OPTIONS. */
static _Noreturn void become_tool(const struct run *run, char *const *words)
{
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    signal(SIGALRM, SIG_DFL);
    alarm(run->seconds);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){FILE_SIZE_MAX, FILE_SIZE_MAX});
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    unsetenv("GS_OPTIONS");
    bool is_ready = setenv("TMPDIR", run->folder, 1) == 0;
    for (int i = 0; i < STREAM_COUNT; i++)
        is_ready &= dup2(run->streams[i], i) == i;
    if (is_ready)
        execv(words[0], words);
    _exit(CANNOT_START);
}

static bool wait_for_tool(const struct run *run, char *const *words, int *status)
{
    signal(SIGCHLD, SIG_DFL);
    pid_t process = fork();
    if (process == 0)
        become_tool(run, words);
    while (process > 0 && waitpid(process, status, 0) < 0)
        if (errno != EINTR)
            return false;
    return process > 0;
}

static void read_back(int descriptor, struct buffer *contents)
{
    enum { PIECE = 64 * 1024 };
    contents->length = 0;
    for (ssize_t count = 1; count > 0; contents->length += count > 0 ? (size_t)count : 0) {
        buffer_reserve(contents, PIECE);
        count =
            pread(descriptor, contents->data + contents->length, PIECE, (off_t)contents->length);
    }
}

/* Of all that it said, the first line that speaks of an error, or else the first. */
static void quote_messages(const struct run *run, struct buffer *complaint)
{
    enum { QUOTED_MAX = 200 };
    struct buffer messages = {0};
    read_back(run->streams[STDERR_FILENO], &messages);
    const char *first = buffer_string(&messages), *line = strstr(first, "Error");
    const char *password = strstr(first, "password");
    for (line = password ? password : line ? line : first; line > first && line[-1] != '\n';)
        line--;
    line += strspn(line, " *\n");
    size_t length = strcspn(line, "\n");
    if (length)
        buffer_format(complaint, " (%.*s)", length < QUOTED_MAX ? (int)length : QUOTED_MAX, line);
    buffer_free(&messages);
}

static bool judge(const struct run *run, int status, struct buffer *output,
                  struct buffer *complaint)
{
    if (status == 0)
        read_back(run->streams[STDOUT_FILENO], output);
    if (status == 0 && output->length)
        return true;
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM) {
        buffer_format(
            complaint,
            "took too long; the limit is converter-seconds=%u, which CROFF_LIMITS can raise",
            run->seconds);
    } else if (WIFSIGNALED(status)) {
        buffer_format(complaint, "was stopped (%s)", strsignal(WTERMSIG(status)));
    } else {
        buffer_add_string(complaint, "cannot convert it");
        quote_messages(run, complaint);
    }
    return false;
}

bool tool_run(char *const *words, struct span input, struct buffer *output,
              struct buffer *complaint)
{
    struct run run = {{-1, -1, -1},
                      path_join(scratch_folder(), "croff-XXXXXX"),
                      (unsigned)limit_value("converter-seconds", USUAL_SECONDS, 1000000)};
    int status = 0;
    bool has_run = set_up(&run, input) && wait_for_tool(&run, words, &status);
    if (!has_run)
        buffer_format(complaint, "cannot be run with files in '%s': %s", scratch_folder(),
                      strerror(errno));
    bool is_done = has_run && judge(&run, status, output, complaint);
    clear_up(&run);
    return is_done;
}
