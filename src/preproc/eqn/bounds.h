/* The limits that stop a runaway equation. CROFF_LIMITS adjusts them: "eqn-nesting=500". */
#ifndef CROFF_EQN_BOUNDS_H
#define CROFF_EQN_BOUNDS_H

struct limits {
    int nesting;   /* of macros and included files, and likewise of constructs */
    int expansion; /* bytes that each byte of an equation may grow to */
};

struct limits limits_from_environment(void);

#endif
