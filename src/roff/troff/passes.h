/* Formatting a document again until its guesses at its own later parts are right. Each pass is a
 * child process that starts from the state in which the macro packages left troff.
 *
 * Up to its first guess, every pass does the same. So the first lets that much of its output and
 * messages through, and the rest is held back until a pass turns out to be the last. */
#ifndef TROFF_PASSES_H
#define TROFF_PASSES_H

#include "base/buffer.h"

struct passes {
    int number, most;           /* `number` counts from 1, and is 0 if there can be only one */
    bool is_holding;            /* what this pass writes from now on */
    int output, messages, note; /* scratch files */
    struct buffer inherited;    /* the note from the pass before */
};

/* If CROFF_PASSES allows several passes, this returns once in each, and not in the parent.
 * `holds_all` is for a document that may act otherwise each time. */
void passes_start(struct passes *passes, bool reads_input, bool holds_all);
/* Call this before acting on a guess. */
void passes_hold(struct passes *passes);
/* Have this pass thrown away, and leave `note`, which is not empty, to the next. */
void passes_repeat(const struct passes *passes, const struct buffer *note);

#endif
