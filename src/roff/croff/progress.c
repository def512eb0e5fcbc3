#include "progress.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const double quiet_seconds = 0.5;

void progress_start(struct progress *progress, bool may_show)
{
    const char *terminal = getenv("TERM");
    *progress = (struct progress){.is_wanted = may_show && isatty(STDERR_FILENO) &&
                                               !(terminal && strcmp(terminal, "dumb") == 0)};
    clock_gettime(CLOCK_MONOTONIC, &progress->start);
}

/* Neither count ever falls, so each line covers the one before. */
void progress_draw(struct progress *progress)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    double seconds = (double)(now.tv_sec - progress->start.tv_sec) +
                     (double)(now.tv_nsec - progress->start.tv_nsec) / 1e9;
    if (progress->is_wanted && !progress->interrupts_message && seconds >= quiet_seconds)
        progress->width = fprintf(stderr, "\rcroff: page %ld, %.1f s", progress->pages, seconds);
}

/* The terminal may have echoed an interrupt after the line. */
void progress_erase(struct progress *progress)
{
    if (progress->width > 0)
        fprintf(stderr, "\r%*s\r", progress->width + (int)strlen("^C"), "");
    progress->width = 0;
}

void progress_relay(struct progress *progress, const char *bytes, size_t length)
{
    progress_erase(progress);
    fwrite(bytes, 1, length, stderr);
    progress->interrupts_message = bytes[length - 1] != '\n';
}
