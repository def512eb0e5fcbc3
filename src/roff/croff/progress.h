/* A line on the terminal that counts pages once a run has lasted long enough to wonder about. */
#ifndef CROFF_CROFF_PROGRESS_H
#define CROFF_CROFF_PROGRESS_H

#include <stdbool.h>
#include <stddef.h>
#include <time.h>

struct progress {
    bool is_wanted;
    bool interrupts_message; /* the last message has not ended its line */
    struct timespec start;
    long pages;
    int width; /* of what is on the screen */
};

void progress_start(struct progress *progress, bool may_show);
void progress_draw(struct progress *progress);
void progress_erase(struct progress *progress);
/* Copy the stages' messages to standard error, clear of the line. */
void progress_relay(struct progress *progress, const char *bytes, size_t length);

#endif
