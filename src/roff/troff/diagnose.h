/* Reporting the catalogue's messages at the current place in the input. */
#ifndef TROFF_DIAGNOSE_H
#define TROFF_DIAGNOSE_H

#include "base/buffer.h"
#include "base/diagnostic.h"
#include "messages.h"

struct troff;

struct diagnostics {
    int warning_mask;
    bool errors_silenced; /* -E */
    bool backtraces;      /* -b */
    bool ignoring;        /* inside .ig, where errors are warnings of category `ig` */
    bool package_named;   /* a missing macro package has been pointed out */
    bool has_failed;      /* the run goes on, but is to end with a failing status */
    bool guards_text;     /* warn of undefined macros whose arguments would vanish */
    bool is_strict;       /* lost text is an error, and an error fails the run */
    bool fails_strictly;
    struct buffer phrase; /* part of the message being made */
};

/* Take the settings of CROFF_CARE, which the front ends give. */
void diagnostics_start(struct diagnostics *diagnostics);

/* Returns whether the message was shown, so that the caller can add a hint. */
bool diagnose(struct troff *troff, enum category category, const char *format, ...)
    PRINTF_LIKE(3, 4);
/* The same, about a place that has been read earlier. */
void diagnose_at(struct troff *troff, struct location where, enum category category,
                 const char *format, ...) PRINTF_LIKE(4, 5);
/* Report, finish the output written so far, and exit with a failing status. */
_Noreturn void diagnose_fatal(struct troff *troff, const char *format, ...) PRINTF_LIKE(2, 3);

void diagnose_backtrace(struct troff *troff);
/* The bits for a name given to -w or -W, or 0. */
int category_named(const char *name);

#endif
