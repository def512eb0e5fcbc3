/* Messages on standard error, in the form editors parse: `program:file:line: error: text`. */
#ifndef CROFF_BASE_DIAGNOSTIC_H
#define CROFF_BASE_DIAGNOSTIC_H

#include "base/buffer.h"
#include "base/compiler.h"

CROFF_BEGIN_DECLARATIONS

/* A place in the user's input. `line` is 0 where only the file is known. */
struct location {
    const char *file;
    long line;
};

void diagnostic_set_program(const char *name);
const char *diagnostic_program(void);

/* Whether a person is reading: standard error is a terminal, or CROFF_EXPLAIN is 1. */
bool diagnostic_explains(void);

/* `where` may be NULL. Control characters in the text are shown, never sent. */
void report(const char *severity, const struct location *where, const char *format,
            va_list arguments) PRINTF_LIKE(3, 0);
void report_warning(const struct location *where, const char *format, ...) PRINTF_LIKE(2, 3);
void report_error(const struct location *where, const char *format, ...) PRINTF_LIKE(2, 3);
CROFF_NORETURN void report_fatal(const struct location *where, const char *format, ...)
    PRINTF_LIKE(2, 3);

/* Text that a document has a hand in, with nothing added. It too cannot control the terminal. */
void report_text(const char *format, ...) PRINTF_LIKE(1, 2);

/* Additions to the message just reported. They print only if diagnostic_explains(). */
void report_source(struct span line, size_t caret_offset);
void report_hint(const char *format, ...) PRINTF_LIKE(1, 2);

/* Finds the likeliest intended name. Set `typed`, offer each candidate, then read `best`,
 * which stays NULL if none is close. */
struct suggestion {
    const char *typed;
    const char *best;
    size_t distance;
};

void suggestion_offer(struct suggestion *suggestion, const char *candidate);

CROFF_END_DECLARATIONS

#endif
