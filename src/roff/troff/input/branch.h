/* Passing over the branch of a condition or the body of a loop, without interpreting it. */
#ifndef TROFF_INPUT_BRANCH_H
#define TROFF_INPUT_BRANCH_H

#include "input/text.h"

struct troff;

/* Where a branch of a macro was found to end. Macros run again and again. */
struct known_branch {
    uint64_t edition; /* of the text */
    uint32_t start, length;
    int escape;
    bool is_open; /* a brace came just before `start` */
};

struct branches {
    uint64_t last_edition;
    struct known_branch known[509];
};

/* Read to the end of the line on which all braces are closed. */
void branch_skip(struct troff *troff);
/* Likewise, and add it to `copy`. False if the braces do not balance. */
bool branch_copy(struct troff *troff, struct text *copy);

#endif
