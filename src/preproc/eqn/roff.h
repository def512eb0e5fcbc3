/* An equation as troff input: requests that leave it in a string. */
#ifndef CROFF_EQN_ROFF_H
#define CROFF_EQN_ROFF_H

#include "base/output.h"
#include "settings.h"

/* These two go around the equations of one input line. */
void roff_begin(struct output *output);
void roff_end(struct output *output);

/* Define the string `name`. The equation must not be empty. */
void roff_write_equation(struct output *output, const struct settings *settings,
                         const struct equation *equation, const char *name);

#endif
