/* Running the commands of .sy, .pso and .pi. Nothing else in troff reaches a shell. */
#ifndef TROFF_SHELL_H
#define TROFF_SHELL_H

enum { SHELL_INPUT = 0, SHELL_OUTPUT = 1 };

/* Start a command, and return its process, or -1 with errno set. Unless `descriptor` is NULL it
 * receives our end of a pipe to the command's `stream`. */
long shell_start(const char *command, int stream, int *descriptor);
/* The status as wait() gives it, or -1. */
int shell_wait(long process);

#endif
