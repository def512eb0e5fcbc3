#include "shell.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

enum { EXIT_NOT_RUN = 127 };

long shell_start(const char *command, int stream, int *descriptor)
{
    int ends[2] = {-1, -1};
    if (descriptor && pipe(ends) != 0)
        return -1;
    int theirs = ends[stream == SHELL_OUTPUT], ours = ends[stream != SHELL_OUTPUT];
    if (descriptor)
        fcntl(ours, F_SETFD, FD_CLOEXEC);
    pid_t process = fork();
    if (process == 0) {
        if (descriptor && theirs != stream) {
            dup2(theirs, stream);
            close(theirs);
        }
        execl("/bin/sh", "sh", "-c", command, (char *)0);
        _exit(EXIT_NOT_RUN);
    }
    if (descriptor) {
        int error = errno;
        close(theirs);
        if (process < 0)
            close(ours);
        *descriptor = ours;
        errno = error;
    }
    return process;
}

int shell_wait(long process)
{
    int status = -1;
    while (process > 0 && waitpid((pid_t)process, &status, 0) < 0 && errno == EINTR)
        continue;
    return status;
}
