/* Citations, and the marks that a run of them leaves in the text. */
#ifndef CROFF_REFER_CITATION_H
#define CROFF_REFER_CITATION_H

#include "reference.h"

struct citation {
    const struct reference *reference;
    size_t offset; /* of its place in the held text */
    bool is_short;
    bool has_opener, has_closer; /* those of `bracket-label` */
    char *before, *after;        /* the text on the .[ and .] lines */
};

/* Write citations that share one place. Their labels may be reordered, merged and abbreviated. */
void citations_write(const struct citation *citations, size_t count,
                     const struct settings *settings, struct output *output);

#endif
