/* Most lines mean nothing to a preprocessor, and are copied without being looked at one by one. */
#ifndef CROFF_BASE_PASSAGE_H
#define CROFF_BASE_PASSAGE_H

#include "base/output.h"
#include "base/reader.h"

/* Copy lines that do not start with a dot and the two letters of `name`, `other` or "lf", and
 * return how many. It may stop early. A '?' as the second letter stands for any. */
long passage_copy(struct reader *reader, struct output *output, const char *name,
                  const char *other);

#endif
