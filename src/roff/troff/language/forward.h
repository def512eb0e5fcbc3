/* Strings that a document may use before it defines them: the values of labels. A pass guesses that
 * such a string will end as it did in the pass before, and is repeated if a guess was wrong. */
#ifndef TROFF_LANGUAGE_FORWARD_H
#define TROFF_LANGUAGE_FORWARD_H

#include "input/text.h"
#include "language/dictionary.h"

struct forward {
    struct pattern *patterns; /* from .forwardref */
    size_t pattern_count, pattern_capacity;
    struct name_table labels;
    struct use *unresolved;
    size_t unresolved_count, unresolved_capacity;
    /* mom exports strings of any name, as `.tm .ds name text`, if PDF.EXPORT is defined. It then
     * lays pages out otherwise, so such passes are rehearsals, and the last has that string
     * removed. */
    bool takes_exports, is_rehearsal;
};

/* Call this in each pass, before the document is read. */
void forward_start(struct troff *troff);
/* Define an undefined string as it was in the last pass, if it can be. */
bool forward_recall(struct troff *troff, struct name *name);
/* If an undefined string is a label's, note the use and return what stands in for it. Else NULL. */
struct text *forward_placeholder(struct troff *troff, struct name *name);
/* Whether a message is an export, which has been taken. */
bool forward_take_export(struct troff *troff, const char *message);
/* Ask for another pass, or report the references that are not resolved. */
void forward_finish(struct troff *troff);

#endif
