/* The files that a run depended on. They are polled, which works on every system and file system,
 * and sees an editor put a new file in an old one's place. */
#ifndef CROFF_CROFF_WATCH_H
#define CROFF_CROFF_WATCH_H

#include "base/names.h"

#include <stdbool.h>
#include <time.h>

/* A zeroed struct watches nothing. */
struct watch {
    struct name_table files;
    struct timespec run_start;
};

/* Call this before each run, and then watch_add for each file that the run reads or misses. */
void watch_begin_run(struct watch *watch);
void watch_add(struct watch *watch, const char *path);
/* Overlook what has happened so far to the files for which `is_overlooked` holds. */
void watch_overlook(struct watch *watch,
                    bool (*is_overlooked)(const char *path, const void *context),
                    const void *context);
/* Return once a file differs from what the last run saw, and has stopped changing. */
void watch_wait(struct watch *watch);

#endif
