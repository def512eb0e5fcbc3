/* All of eqn and neqn but their names. */
#ifndef CROFF_EQN_PROGRAM_H
#define CROFF_EQN_PROGRAM_H

/* Returns the exit status. `device` is the one to use if there is no -T option. */
int program_run(char **argv, const char *name, const char *device);

#endif
