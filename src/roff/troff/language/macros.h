/* Defining and calling macros. Strings and diversions are macros too. */
#ifndef TROFF_LANGUAGE_MACROS_H
#define TROFF_LANGUAGE_MACROS_H

#include "troff.h"

/* Run a request, or call a macro with the arguments on the rest of the line. */
void macro_invoke(struct troff *troff, struct name *name);
/* Push a macro to be run without arguments, as a trap is. */
void macro_push(struct troff *troff, struct name *name);
/* Push a string. If it `has_arguments` they are read first, up to ']'. */
void string_interpolate(struct troff *troff, struct name *name, bool has_arguments);

/* The macro of this name, defined as empty with a warning if there is none. NULL, with an error,
 * if it is a request. */
struct macro *macro_named(struct troff *troff, struct name *name);
/* The text to fill to define the name, and its aliases; emptied first unless `appends`. */
struct text *macro_open(struct name *name, bool appends);
/* The macro takes over the caller's reference to `text`. */
void macro_replace(struct name *name, struct text *text);

/* The code that gives a body the compatibility mode it should run in, or 0 if it needs none. */
static inline int definition_mode(const struct troff *troff, bool is_modern)
{
    return is_modern ? CODE_MODERN : troff->input.compatible ? CODE_COMPATIBLE : 0;
}

/* If an undefined macro belongs to a standard package, tell a person so, once. In packages.c. */
bool suggest_package(struct troff *troff, const struct name *name);

/* Warn if an undefined name is one that groff's version of a loaded package keeps for itself, as
 * the string croff:lacking tells. A document may define names of its own with the same prefixes. */
enum name_use { NAME_IS_USED, NAME_IS_DEFINED };
bool warn_of_private_name(struct troff *troff, const struct name *name, enum name_use use);

#endif
