/* Filling a paragraph at a time.
 *
 * Full lines wait in the environment's line, whose room is enlarged to hold them, so that their
 * breaks can be chosen together. Two rules hide the delay from the document:
 *
 * - Lines wait only while they would spring no trap. So a trap springs when a word overflows a
 *   line, as it always does, and the waiting lines can be output at any moment without one.
 * - Whatever could tell that they wait settles them first: it has them output, and leaves the last,
 *   unfinished line pending. Changing environment does so, so only one paragraph ever waits. */
#ifndef TROFF_LAYOUT_PARAGRAPH_H
#define TROFF_LAYOUT_PARAGRAPH_H

#include "layout/environment.h"

struct builtin;

/* What .ad p adds to the register .j. */
enum { ADJUST_PARAGRAPHS = 64 };

enum { WHOLE_SPACE = 12 };

/* What the document has asked for. It holds in all environments. */
struct paragraph_style {
    int hyphen_penalty, repeated_hyphen_penalty, last_word_penalty;
    int least_space; /* in twelfths of a word space */
    int hanging;     /* the percentage of a punctuation mark that stands in the margin */
};

struct paragraphs {
    struct environment *waiting; /* the one whose lines wait, or NULL */
    bool are_everywhere;         /* .padj */
    struct paragraph_style style;
    struct plan *plan;           /* NULL until it is needed */
    struct observers *observers; /* likewise */
};

void paragraphs_start(struct paragraphs *paragraphs);

/* Do the work of line_fill. False if some is left for the first-fit breaker. */
bool paragraph_fill(struct troff *troff, int manner, distance last_width);
/* Output the lines that wait, if any do. */
void paragraph_settle(struct troff *troff);
/* Hyphenate the words that wait, before the rules change. */
void paragraph_hyphenate(struct troff *troff);

/* While lines wait, call these before running a request, or using a built-in register. */
void paragraph_before_request(struct troff *troff, void (*request)(struct troff *troff));
void paragraph_before_register(struct troff *troff, const struct builtin *builtin);

#endif
