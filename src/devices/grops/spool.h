/* The pages wait here until the last is done, since what goes before them depends on them all.
 * A long document overflows into a temporary file. */
#ifndef CROFF_GROPS_SPOOL_H
#define CROFF_GROPS_SPOOL_H

#include "base/output.h"
#include "code.h"

/* A zeroed struct is empty. */
struct spool {
    struct code code;
    struct output *file;
    bool lacks_file; /* none could be made, so all stays in memory */
};

enum { SPOOL_MEMORY = 256 * 1024 };

void spool_overflow(struct spool *spool);

/* Call this now and then, between tokens. */
static inline void spool_settle(struct spool *spool)
{
    if (spool->code.line_start > SPOOL_MEMORY && !spool->lacks_file)
        spool_overflow(spool);
}

void spool_copy(struct spool *spool, struct output *output);
void spool_free(struct spool *spool);

#endif
