/* Counts given in options and commands. */
#ifndef CROFF_REFER_NUMBER_H
#define CROFF_REFER_NUMBER_H

#include "base/options.h"

#include <stddef.h>

/* Take any digits off the front of `*text`. An absurdly large number is capped. */
bool take_count(const char **text, size_t *count);
/* False unless `text` is all digits. */
bool read_count(const char *text, size_t *count);
/* The argument of the option just read. A usage error unless it is a number, `least` or more. */
size_t option_count(const struct options *options, int letter, size_t least);

#endif
