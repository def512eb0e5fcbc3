#include "bounds.h"

#include "base/limit.h"

#include <limits.h>

/* Nesting has a ceiling because the parser and the writers recurse. */
enum { USUAL_NESTING = 250, DEEPEST_NESTING = 2000, USUAL_EXPANSION = 100 };

struct limits limits_from_environment(void)
{
    return (struct limits){
        .nesting = (int)limit_value("eqn-nesting", USUAL_NESTING, DEEPEST_NESTING),
        .expansion = (int)limit_value("eqn-expansion", USUAL_EXPANSION, INT_MAX),
    };
}
