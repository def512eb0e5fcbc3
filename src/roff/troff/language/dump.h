/* Writing the formatter's data structures to standard error, for the debugging requests. */
#ifndef TROFF_LANGUAGE_DUMP_H
#define TROFF_LANGUAGE_DUMP_H

#include "troff.h"

/* These three write JSON. */
void dump_string(const char *string);
void dump_items(struct troff *troff, const struct items *items);
void dump_macro(struct troff *troff, const struct name *name, const struct text *text);

void dump_character(struct troff *troff, const struct character *character);
void dump_environment(struct troff *troff, const struct environment *environment);

#endif
