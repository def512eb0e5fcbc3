/* Runs commands in turn, discarding their output, and prints the seconds of wall and CPU time they
 * took, the peak kilobytes of their largest process, and how many failed. Each line of standard
 * input is a folder and the words of a command, separated by tabs.
 *
 * This is not done in Python because a child's peak memory starts at that of its parent. */
#include "base/diagnostic.h"
#include "base/memory.h"
#include "base/reader.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

extern char **environ;

#ifdef __APPLE__
enum { PEAK_UNITS_PER_KILOBYTE = 1024 };
#else
enum { PEAK_UNITS_PER_KILOBYTE = 1 };
#endif

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static double seconds(struct timeval time)
{
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

static bool run(struct span line, const posix_spawn_file_actions_t *actions)
{
    char *text = memory_copy_text(line.data, line.length - 1);
    char **words = memory_zeroed(line.length + 2, sizeof *words);
    size_t count = 0;
    for (char *word = strtok(text, "\t"); word; word = strtok(NULL, "\t"))
        words[count++] = word;
    if (count < 2 || chdir(words[0]) != 0)
        report_fatal(NULL, "expected a folder and a command");
    pid_t child;
    int status = 0;
    bool succeeded = posix_spawn(&child, words[1], actions, NULL, words + 1, environ) == 0 &&
                     waitpid(child, &status, 0) == child && status == 0;
    free(words);
    free(text);
    return succeeded;
}

int main(void)
{
    diagnostic_set_program("stopwatch");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        posix_spawn_file_actions_addopen(&actions, descriptor, "/dev/null", O_RDWR, 0);
    struct reader *reader = reader_adopt(STDIN_FILENO, "-");
    double wall = 0;
    int failures = 0;
    for (struct span line; reader_next_line(reader, &line);) {
        double start = now();
        failures += !run(line, &actions);
        wall += now() - start;
    }
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    printf("%f %f %ld %d\n", wall, seconds(usage.ru_utime) + seconds(usage.ru_stime),
           usage.ru_maxrss / PEAK_UNITS_PER_KILOBYTE, failures);
    return EXIT_SUCCESS;
}
