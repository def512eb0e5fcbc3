/* Copies documents to standard output with their included files in place. */
#ifndef CROFF_SOELIM_INCLUDE_H
#define CROFF_SOELIM_INCLUDE_H

#include "base/paths.h"

/* How the output records where each line came from. */
enum markers { MARKERS_ROFF, MARKERS_TEX, MARKERS_NONE };

struct includer {
    struct search_path folders;
    enum markers markers;
    bool compatible, protects_listings;
    bool failed;
    /* A few files that each include the next many times could fill any disk. */
    long long inclusions, most_inclusions;
};

void include_document(struct includer *includer, const char *name);

#endif
