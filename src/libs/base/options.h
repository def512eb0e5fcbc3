/* Command lines. Options may be clustered, take attached or detached arguments, and follow
 * operands; `--` ends them. Every program gets --help, --version, --edition and --sandbox from
 * here. The sandbox admits the operands as documents, and the folders named by -I and -M. */
#ifndef CROFF_BASE_OPTIONS_H
#define CROFF_BASE_OPTIONS_H

#include "base/compiler.h"

#include <stdbool.h>

CROFF_BEGIN_DECLARATIONS

/* The release of groff whose language croff accepts. */
#define GROFF_COMPATIBLE_VERSION "1.24.1"

enum { EXIT_USAGE = 2 };

struct long_option {
    const char *name; /* without the dashes */
    int code;
    bool takes_argument;
};

struct options {
    /* Set by the program. */
    const char *program;
    const char *help;                       /* starts with the usage line */
    const char *letters;                    /* as for getopt: "ab:c" */
    const struct long_option *long_options; /* ends with {0}; may be NULL */

    /* Results. The operands are complete once options_next has returned 0. */
    const char *argument;
    char **operands;
    int operand_count;

    char **next;
    const char *cluster;
};

/* Also tells the diagnostic and path modules which program this is. */
void options_start(struct options *options, char **argv);

/* The next option's letter or code, or 0 at the end. A usage error exits. */
int options_next(struct options *options);

CROFF_NORETURN void options_usage_error(const struct options *options, const char *format, ...)
    PRINTF_LIKE(2, 3);
void options_print_version(const struct options *options);
CROFF_NORETURN void options_exit_with_help(const struct options *options);
CROFF_NORETURN void options_exit_with_version(const struct options *options);

CROFF_END_DECLARATIONS

#endif
