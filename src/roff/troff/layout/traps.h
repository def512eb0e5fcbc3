/* Traps: macros that run when the output reaches a place, or the input a certain line. */
#ifndef TROFF_LAYOUT_TRAPS_H
#define TROFF_LAYOUT_TRAPS_H

#include "units.h"

#include <stdbool.h>
#include <stddef.h>

struct troff;

struct trap {
    struct name *macro; /* NULL in a free slot */
    units position;     /* from the foot of the page if negative */
};

struct traps {
    /* The page's, in planting order: of two at one position, the earlier hides the later. */
    struct trap *list;
    size_t count, capacity;
    int are_enabled;
    bool has_sprung; /* since the current token was read */
    bool are_postponed;
    struct name *postponed;
    units truncated, needed;
};

/* The macro of the first page trap below `position`, whose place is put in `*place`; NULL if the
 * page ends first. */
struct name *trap_next(struct troff *troff, units position, units *place);

/* Have the macro run before any more input is read. */
void trap_spring(struct troff *troff, struct name *macro);
/* End `are_postponed`, and spring the trap that waited. */
void traps_resume(struct troff *troff);

#endif
