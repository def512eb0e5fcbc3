/* Finding programs, and running them joined by pipes. */
#ifndef CROFF_PIPELINE_LAUNCH_H
#define CROFF_PIPELINE_LAUNCH_H

#include "pipeline/command.h"

/* The bits of groff's exit status. */
enum { LAUNCH_FAILED = 1, LAUNCH_KILLED = 2, LAUNCH_NOT_STARTED = 4 };

struct process {
    struct command command;
    /* The program is one of croff's, so a namesake on PATH is not wanted. */
    bool is_own;
    bool starts_first; /* ahead of the stages that feed it */
};

/* Run the processes as one pipeline, name any that fails, and return the exit status. Programs are
 * sought in GROFF_BIN_PATH, beside the running one, and then on PATH. */
int launch_pipeline(const struct process *processes, size_t count);

/* Put `folder` at the head of the list in an environment variable. */
void launch_prepend_folder(const char *variable, const char *folder);

#endif
