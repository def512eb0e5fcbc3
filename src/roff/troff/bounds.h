/* The limits that stop a runaway document. CROFF_LIMITS adjusts them: "pages=100,work=0". */
#ifndef TROFF_BOUNDS_H
#define TROFF_BOUNDS_H

#include "base/names.h"

#include <signal.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct troff;

enum limit {
    LIMIT_NESTING, /* escapes, parentheses and loops inside one another */
    LIMIT_MEMORY,  /* bytes in macros, strings, diversions, lines and names */
    LIMIT_WORK,    /* bytes of macro text run for one line of a file */
    LIMIT_PAGES,
    LIMIT_OUTPUT,   /* glyphs, motions and drawings written */
    LIMIT_FILES,    /* files opened */
    LIMIT_MESSAGES, /* diagnostics for one line of a file */
    LIMIT_SECONDS,  /* of processor time for one line of a file, for whatever work overlooks */
    LIMIT_COUNT
};

struct limits {
    int64_t value[LIMIT_COUNT];
    int64_t nesting, work, output, files, messages;
    int64_t work_per_line;            /* how much of `work` each line of a file pays off */
    volatile sig_atomic_t ticks;      /* of the processor's clock, during this line */
    volatile sig_atomic_t most_ticks; /* `usual_ticks`, or more on a slow machine */
    sig_atomic_t usual_ticks;
    struct name_table readings; /* how often each file has been read */
};

/* A costly line leaves a debt, so that many such lines cannot multiply the limit. */
static inline void limits_begin_line(struct limits *limits)
{
    limits->work = limits->work > limits->work_per_line ? limits->work - limits->work_per_line : 0;
    limits->messages = limits->ticks = 0;
}

void limits_start(struct troff *troff);
_Noreturn void limit_exceeded(struct troff *troff, enum limit limit);

/* Bracket each recursion of the parser, so that no input can exhaust the C stack. */
void limits_enter(struct troff *troff);
void limits_leave(struct troff *troff);
void limits_count_message(struct troff *troff);
/* Count a reading of a file. True if there have been so many that this is the body of a loop. */
bool limits_count_reading(struct limits *limits, const char *path);
/* Boxes are shared, so they can nest more deeply than the input ever did. */
void limits_check_depth(int64_t depth);

/* Account for memory that a document can make grow. It is counted for the whole process, so that
 * containers need no pointer to the formatter. */
void limits_count_memory(ptrdiff_t bytes);

#endif
